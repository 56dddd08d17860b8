import path from 'node:path'
import { messageOf, SvgcastError } from '../base/errors.js'
import { isObject, type PlainObject } from '../options/plain-data.js'
import { cacheVersion, configCache, configNamesIn, foldersUpFrom, readText } from './disk.js'
import { loadFile } from './load-file.js'

export interface PrettierFiles {
  options: PlainObject
  files: string[]
}

interface FolderConfig {
  files: string[]
  /** Set when the files are so plain that Prettier need not be loaded to read them. */
  plain: PlainObject | undefined
  /** The globs of `overrides` and of EditorConfig's sections; undefined if they are not known. */
  patterns: string[] | undefined
  /** The plugins of the config and of all its `overrides`; undefined if they are not known. */
  plugins: unknown[] | undefined
  results: Map<string, Promise<PlainObject>>
}

// In Prettier's order.
const prettierNames = [
  'package.json',
  'package.yaml',
  ...['', '.json', '.yml', '.yaml', '.json5'].map((extension) => `.prettierrc${extension}`),
  ...['js', 'ts', 'mjs', 'mts', 'cjs', 'cts'].flatMap((end) => [
    `.prettierrc.${end}`,
    `prettier.config.${end}`,
  ]),
  '.prettierrc.toml',
]

const folderConfigs = configCache<string, FolderConfig>()
let versionSeenByPrettier = 0

/** What the project's Prettier and EditorConfig files say about a file, which need not exist. */
export async function readPrettierFiles(target: string): Promise<PrettierFiles> {
  const { files, plain, patterns, results } = configFor(target)
  if (plain) return { options: plain, files }

  const key = patterns && sharedKey(path.basename(target), patterns)
  const result = (key && results.get(key)) || askPrettier(target, files)
  if (key) results.set(key, result)
  return { options: await result, files }
}

/** Data that changes whenever the options of any file beside `target` could. */
export async function describePrettierFiles(target: string): Promise<unknown> {
  const { files, patterns } = configFor(target)
  const texts = files.map((file) => [
    // Patterns are relative to the file that holds them.
    path.relative(path.dirname(file), path.dirname(target)).replaceAll(path.sep, '/'),
    isManifest(file) ? prettierKeyOf(file) : readText(file),
  ])
  // A script or a shared config can give other options from the same text.
  return patterns ? texts : [texts, (await readPrettierFiles(target)).options]
}

/** The plugins that the project's Prettier config names for files beside `target`. */
export async function prettierPluginsFor(target: string): Promise<unknown[]> {
  const { plugins } = configFor(target)
  return plugins ?? [(await readPrettierFiles(target)).options.plugins ?? []].flat()
}

/** Whether some folder's config is one that only Prettier can read, such as a shared one. */
export function hasUnreadPrettierConfig(): boolean {
  return [...folderConfigs.values()].some(({ patterns }) => !patterns)
}

function isManifest(file: string): boolean {
  return path.basename(file).startsWith('package.')
}

function configFor(target: string): FolderConfig {
  const folder = path.dirname(target)
  if (!folderConfigs.has(folder)) folderConfigs.set(folder, inspect(folder))
  return folderConfigs.get(folder)!
}

function inspect(folder: string): FolderConfig {
  const folders = foldersUpFrom(folder)
  const nearest = findPrettierConfig(folders)
  const editorConfigs = findEditorConfigs(folders)
  const { overrides = [], ...options } = nearest?.data ?? {}
  delete options.$schema

  const isKnown = (!nearest || nearest.data) && Array.isArray(overrides)
  const patterns = isKnown
    ? [
        ...overrides.flatMap((override) => [override?.files, override?.excludeFiles ?? []].flat()),
        ...editorConfigs.flatMap((file) => readText(file).match(/(?<=^\s*\[).*(?=\])/gm) ?? []),
      ].map(String)
    : undefined
  return {
    files: [...editorConfigs.toReversed(), ...(nearest ? [nearest.file] : [])],
    plain: patterns?.length === 0 && !options.plugins ? options : undefined,
    patterns,
    plugins: isKnown
      ? [options, ...overrides.map((each) => each?.options)].flatMap((each) => each?.plugins ?? [])
      : undefined,
    results: new Map(),
  }
}

/** `data` is the config where it is plain JSON or YAML. */
function findPrettierConfig(
  folders: string[],
): { file: string; data?: PlainObject | undefined } | undefined {
  for (const folder of folders) {
    for (const name of prettierNames) {
      if (!configNamesIn(folder).has(name)) continue
      const file = path.join(folder, name)
      if (isManifest(file)) {
        const value = prettierKeyOf(file)
        if (value) return { file, data: isObject(value) ? value : undefined }
      } else if (/rc(\.json|\.ya?ml)?$/.test(name)) {
        const value = loadFile(file).value ?? {}
        return { file, data: isObject(value) ? value : undefined }
      } else {
        // Read so that an edit is noticed.
        readText(file)
        return { file }
      }
    }
  }
  return undefined
}

function prettierKeyOf(manifest: string): unknown {
  try {
    return (loadFile(manifest).value as PlainObject).prettier
  } catch {
    // Prettier passes over a manifest that it cannot read.
    return undefined
  }
}

function findEditorConfigs(folders: string[]): string[] {
  const files: string[] = []
  for (const folder of folders) {
    const names = configNamesIn(folder)
    if (names.has('.editorconfig')) files.push(path.join(folder, '.editorconfig'))
    if (names.has('.git') || names.has('.hg')) break
  }
  return files
}

/** A key shared by the names in a folder that no pattern can tell apart, if there is one. */
function sharedKey(name: string, patterns: string[]): string | undefined {
  const [, stem, extension] = /^([^.]+)(\.\w+)$/.exec(name) ?? []
  if (!stem) return undefined
  const ignoresStem = (pattern: string) => {
    // What is left after `**/`, `*.` and a final `*` must be literal text, without the stem in it.
    const literal = pattern.replace(/(?<=^|[/{,])\*\*?(?=[/.,}]|$)/g, '')
    const words = literal.split(/[/{},.]/)
    return !/[*?[\]()!+@\\]|\.\.|\w\{|\}[\w{]/.test(literal) && !words.includes(stem)
  }
  return /^[\w-]+$/.test(stem) && patterns.every(ignoresStem) ? extension : undefined
}

async function askPrettier(target: string, files: string[]): Promise<PlainObject> {
  try {
    const prettier = await import('prettier')
    if (versionSeenByPrettier !== cacheVersion()) {
      versionSeenByPrettier = cacheVersion()
      await prettier.clearConfigCache()
    }
    return { ...(await prettier.resolveConfig(target, { editorconfig: true })) }
  } catch (cause) {
    const reason = `Prettier cannot read its config: ${messageOf(cause)}`
    throw new SvgcastError('bad-config', reason, { filePath: files.at(-1) }, { cause })
  }
}
