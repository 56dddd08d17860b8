import type { ImportRequest } from '@svgcast/core/internal'
import type { LoaderContext, Rule } from './host.js'
import { loadersOf, rulesIn } from './rules.js'
import { originalRequest } from './url-export.js'

// With `esModule: false`, css-loader and html-loader `require` a file and make text of the result.
// Under one plain rule they share the component's module with scripts, so that module must be both.

const answers = new WeakMap<object, boolean>()

/** A default export that also reads as the file's URL, if the config has such a loader. */
export function readableAsUrl(context: LoaderContext): ImportRequest['exportDefault'] {
  const compiler = context._compiler
  // Next.js has such a loader, but gives a stylesheet's files modules of their own.
  if (!compiler?.options?.module || context.currentTraceSpan) return undefined
  if (!answers.has(compiler)) answers.set(compiler, requiresUrls(compiler.options.module.rules))
  if (!answers.get(compiler)) return undefined

  return (component, { defaultExport }) => {
    if (!component || defaultExport === 'url') return undefined
    // css-loader reads the default export, and html-loader the module itself.
    return [
      `import svgcastUrl from ${JSON.stringify(originalRequest(context))}`,
      `const svgcastText = () => svgcastUrl`,
      `export { svgcastText as toString }`,
      `export default /*#__PURE__*/ Object.assign(${component}, { toString: svgcastText })`,
    ].join(';\n')
  }
}

function requiresUrls(rules: unknown[] | undefined): boolean {
  return rulesIn(rules).some(
    (rule) =>
      loadersOf(rule).some(isRequiring) || requiresUrls(rule.oneOf) || requiresUrls(rule.rules),
  )
}

function isRequiring({ loader = '', options }: Rule): boolean {
  if (!/(?:^|[\\/])(?:css|html)-loader\b/.test(loader)) return false
  return Object(options).esModule === false || /esModule\W+false/.test(loader)
}
