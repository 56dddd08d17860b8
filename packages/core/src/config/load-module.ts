import { realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import vm from 'node:vm'
import type { Jiti } from 'jiti'
import { messageOf } from '../base/errors.js'
import { once } from '../base/once.js'
import { isObject } from '../options/plain-data.js'
import { configCache, isFile, readText } from './disk.js'

interface LocalModule {
  exports: unknown
  dependencies: Set<string>
}

// Node's own cache can neither forget an ES module nor tell what it imported. So a project's own
// files are evaluated here, and only installed packages are left to Node.
const modules = configCache<string, LocalModule>()

const parameters = [
  'exports',
  'require',
  'module',
  '__filename',
  '__dirname',
  'jitiImport',
  'jitiESMResolve',
]
const loadJiti = once(() => require('jiti') as typeof import('jiti'))

/** A CommonJS, ES or TypeScript module's default export, and the project's files it is made of. */
export function loadModule(file: string): { value: unknown; files: string[] } {
  const { exports } = evaluate(file)
  const files = new Set([file])
  for (const each of files) modules.get(each)?.dependencies.forEach((next) => files.add(next))
  return { value: defaultExport(exports), files: [...files] }
}

/** The file that `specifier` means in `folder`; TypeScript extensions may be left out too. */
export function resolveModule(specifier: string, folder: string): string {
  // Node remembers what a path resolved to, even after the file has been renamed.
  const local = isPath(specifier) && findFile(path.resolve(folder, specifier))
  if (local) return local
  const importer = path.join(folder, 'index.js')
  try {
    return createRequire(importer).resolve(specifier)
  } catch (error) {
    try {
      return jitiAt(importer).resolve(specifier)
    } catch {
      throw error
    }
  }
}

function findFile(target: string): string | undefined {
  const extensions = ['', '.js', '.json', '.ts', '.cjs', '.mjs', '.cts', '.mts']
  const names = [...extensions.map((end) => target + end), target.replace(/js$/, 'ts')]
  return names.find(isFile)
}

export function isPath(specifier: string): boolean {
  return /^\.\.?([/\\]|$)/.test(specifier) || path.isAbsolute(specifier)
}

/** An installed package's exports, whichever module format it has. */
export function requirePackage(specifier: string, folder: string): unknown {
  const importer = path.join(folder, 'index.js')
  try {
    return createRequire(importer)(specifier)
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    const mayLoad =
      error instanceof SyntaxError ||
      /^ERR_(REQUIRE_ESM|PACKAGE_PATH|UNSUPPORTED_NODE)/.test(code ?? '')
    if (!mayLoad) throw error
    return jitiAt(importer)(specifier)
  }
}

export function defaultExport(exports: unknown): unknown {
  if (!isObject(exports)) return exports
  return 'default' in exports ? exports.default : exports
}

function evaluate(file: string): LocalModule {
  const known = modules.get(file)
  if (known) return known
  const module: LocalModule = { exports: {}, dependencies: new Set() }
  // Registered first, for modules that require each other.
  modules.set(file, module)
  try {
    if (file.endsWith('.json')) module.exports = JSON.parse(readText(file))
    else run(file, module)
  } catch (error) {
    modules.delete(file)
    throw error
  }
  return module
}

function run(file: string, module: LocalModule): void {
  // As in Node, a linked file imports from where it really is.
  const realFile = realpathSync(file)
  const folder = path.dirname(realFile)
  const load = (specifier: string) => {
    if (!isPath(specifier) || /\bnode_modules\b|\.node$/.test(specifier)) {
      return requirePackage(specifier, folder)
    }
    const dependency = resolveModule(specifier, folder)
    module.dependencies.add(dependency)
    return evaluate(dependency).exports
  }
  compile(file).call(
    module.exports,
    module.exports,
    Object.assign(load, createRequire(realFile)),
    module,
    realFile,
    folder,
    async (specifier: string) => load(specifier),
    (specifier: string) => jitiAt(file).esmResolve(specifier),
  )
}

function compile(filename: string) {
  const source = readText(filename)
  const importModuleDynamically = vm.constants.USE_MAIN_CONTEXT_DEFAULT_LOADER
  const asCommonJs = (code: string) =>
    vm.compileFunction(code, parameters, { filename, importModuleDynamically })
  const ts = /\.[cm]?tsx?$/.test(filename)
  if (!ts && !filename.endsWith('.mjs')) {
    try {
      return asCommonJs(source)
    } catch {
      // An ES module, or a syntax error that jiti will report with its position.
    }
  }
  const code = transpile(source, filename, ts)
  try {
    return asCommonJs(code)
  } catch (cause) {
    if (!/\bawait\b/.test(code)) throw cause
    throw new Error('top-level await is not supported, since config is read synchronously', {
      cause,
    })
  }
}

/** Code that has no effect, and that jiti keeps only if it could read the whole file. */
const endMark = 'svgcast: end of file'

function transpile(source: string, filename: string, ts: boolean): string {
  const jiti = jitiAt(filename)
  const options = { filename, ts, retainLines: true }
  const code = jiti.transform({ ...options, source: `${source}\n;void '${endMark}'` })
  if (code.includes(endMark)) return code
  // For a syntax error, jiti gives code that makes its own loader throw the message.
  try {
    jiti.evalModule(jiti.transform({ ...options, source }), { filename })
  } catch (cause) {
    throw new SyntaxError(messageOf(cause).replace(/\s*\n\s*/, ' at '), { cause })
  }
  throw new SyntaxError(`${path.basename(filename)} could not be read as a module`)
}

function jitiAt(file: string): Jiti {
  return loadJiti().createJiti(file)
}
