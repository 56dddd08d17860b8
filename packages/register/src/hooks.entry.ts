// Node's hooks for `import`. They serve `registerHooks`, where `next` returns its result, and
// `register`, where it returns a promise.
import { fileURLToPath, pathToFileURL } from 'node:url'
import { moduleFor, svgName } from './module-for.js'

interface Context {
  parentURL?: string | undefined
  importAttributes?: { type?: string } | undefined
}

type Next<Result> = (request: string, context: Context) => Result

/** Under pnpm, a package that holds only SVG files has no React within reach. It gets the app's. */
export function resolve(specifier: string, context: Context, next: Next<unknown>): unknown {
  if (!isSvg(context.parentURL)) return next(specifier, context)
  const fromApp = () => next(specifier, { ...context, parentURL: pathToFileURL('index.js').href })
  try {
    const result = next(specifier, context)
    return result instanceof Promise ? result.catch(fromApp) : result
  } catch {
    return fromApp()
  }
}

export function load(url: string, context: Context, next: Next<unknown>): unknown {
  // An import that asks for a type, as `with { type: 'text' }` does, is Node's to answer.
  if (!isSvg(url) || context.importAttributes?.type) return next(url, context)
  const source = moduleFor(fileURLToPath(url), new URL(url).search, 'esm')
  return { format: 'module', source, shortCircuit: true }
}

function isSvg(url: string | undefined): boolean {
  return url?.startsWith('file:') === true && svgName.test(url.replace(/[?#].*/, ''))
}
