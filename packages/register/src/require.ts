import Module, { createRequire } from 'node:module'
import path from 'node:path'
import { compileFunction } from 'node:vm'
import { moduleFor } from './module-for.js'

const withQuery = /^(.+\.svgz?)(\?.*)$/i

/** Makes `require` give components, and understand the queries that `import` does. */
export function hookRequire(): void {
  const { extensions } = createRequire(__filename)
  const load = (module: Module, file: string) => void (module.exports = evaluate(file, ''))
  for (const extension of ['.svg', '.svgz', '.SVG']) {
    // Node tries every listed extension, so `require('./Logo')` could find Logo.svg before Logo.tsx.
    Object.defineProperty(extensions, extension, {
      value: load,
      writable: true,
      configurable: true,
    })
  }

  // Node would take a query for part of the file's name.
  const loaded = new Map<string, unknown>()
  const plainRequire = Module.prototype.require
  Module.prototype.require = function (this: Module, specifier: string) {
    const [, name, query] = withQuery.exec(specifier) ?? []
    if (!name || !query) return plainRequire.call(this, specifier)
    const file = createRequire(this.filename ?? path.resolve('index.js')).resolve(name)
    if (!loaded.has(file + query)) loaded.set(file + query, evaluate(file, query))
    return loaded.get(file + query)
  } as Module['require']
}

function evaluate(file: string, query: string): unknown {
  const module = { exports: {} }
  const code = moduleFor(file, query, 'cjs')
  const run = compileFunction(code, ['exports', 'require', 'module'], { filename: file })
  run(module.exports, requireFrom(file), module)
  return module.exports
}

/** As with `import`, what the file's own package lacks comes from the app. */
function requireFrom(file: string): (specifier: string) => unknown {
  const own = createRequire(file)
  return (specifier) => own(own.resolve(specifier, { paths: [path.dirname(file), process.cwd()] }))
}
