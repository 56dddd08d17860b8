import { readFileSync } from 'node:fs'
import type { Options, Scope } from '@svgcast/core'
import {
  compileImport,
  formatWarning,
  importKind,
  previousExportOf,
  scopeTest,
  SvgcastError,
} from '@svgcast/core/internal'
import { refuseSecondCompiler, reportAssetClash } from './clash.js'
import { addDependencies } from './dependencies.js'
import type { LoaderContext } from './host.js'
import { parseInlineQuery } from './inline-query.js'
import { stackless } from './messages.js'
import { isAssetType } from './rules.js'
import { assetExport, imageExport, nextUrlExport } from './url-export.js'

/** The loader for webpack, Rspack and Turbopack: turns an SVG file into a component module. */
export function loader(this: unknown, input: Uint8Array): string | Uint8Array {
  try {
    return load(this as LoaderContext, input)
  } catch (error) {
    throw error instanceof SvgcastError ? stackless(error.message) : error
  }
}

function load(context: LoaderContext, input: Uint8Array): string | Uint8Array {
  const { resourcePath: filePath, resourceQuery } = context
  const kind = importKind(resourceQuery)
  const previousExport = previousExportOf(input)
  const source = previousExport ? readFileSync(filePath) : input

  // CSS url(), new URL() and asset rules write out whatever the loaders return.
  if (isAssetType(context._module?.type)) {
    if (kind === 'react' || resourceQuery === '') reportAssetClash(context)
    return source
  }
  if (kind === 'url') return previousExport ?? assetExport(context, source)
  if (kind === 'raw') return `export default ${JSON.stringify(new TextDecoder().decode(source))}`
  if (previousExport) refuseSecondCompiler(context)

  const { nextScope, ...options } = optionsOf(context)
  if (nextScope && kind === 'bare' && !scopeTest(nextScope, context.rootContext)(filePath)) {
    return imageExport(context)
  }

  const { code, warnings } = compileImport(source, {
    host: '@svgcast/webpack',
    filePath,
    kind,
    options,
    previousExport,
    urlExport: () =>
      context.currentTraceSpan ? nextUrlExport(context) : assetExport(context, source),
    watch: (dependencies) => addDependencies(context, dependencies),
  })
  for (const warning of warnings) context.emitWarning(stackless(formatWarning(warning)))
  return code
}

/** `nextScope` comes from `withSvgcast`, as Turbopack's rules cannot name the project's folders. */
function optionsOf(context: LoaderContext): Options & { nextScope?: Scope } {
  // The hosts' own parsers read `svgo=false` as a string, and drop `-svgo,+ref`.
  return typeof context.query === 'string' ? parseInlineQuery(context.query) : context.getOptions()
}
