import { readFileSync } from 'node:fs'
import {
  type CompiledImport,
  defaultsForReactAlias,
  type HostDefaults,
  importKind,
  previousExportOf,
  scopeTest,
  showWarnings,
  SvgcastError,
} from '@svgcast/core/internal'
import { appReactPaths, reactAliasOf } from './app-react.js'
import { refuseSecondCompiler, reportAssetClash } from './clash.js'
import { addDependencies } from './dependencies.js'
import { compileForCache } from './disk-cache.js'
import { assetHostFor, drawingIn, markAsDroppable, takeDrawing } from './drawings.js'
import type { LoaderContext } from './host.js'
import { inlineImageExport, readableAsImage } from './inline-images.js'
import { asWarning, stackless } from './messages.js'
import { nextTurn } from './next-turn.js'
import { readableAsUrl } from './required-urls.js'
import { isAssetType } from './rules.js'
import { settingsOf } from './settings.js'
import { assetExport, imageExport, nextUrlExport, originalRequest } from './url-export.js'

type Output = string | Uint8Array

export type Loader = (this: unknown, input: Uint8Array) => Output | Promise<Output>

/** The loader for webpack, Rspack and Turbopack: turns an SVG file into a component module. */
export const loader: Loader = loaderWith(undefined)

/** @internal */
export function loaderWith(dropIn: HostDefaults | undefined): Loader {
  return function loader(input) {
    const context = this as LoaderContext
    const run = (): Output => {
      try {
        return load(context, input, dropIn)
      } catch (error) {
        throw error instanceof SvgcastError ? stackless(error.message) : error
      }
    }
    // Files compile sooner in a row than in turns with webpack's parser. Another loader that calls
    // this one gets its answer at once.
    const isBundlersCall = context.loaders?.[context.loaderIndex]?.normal === loader
    return isBundlersCall && context._compilation ? nextTurn().then(run) : run()
  }
}

function load(context: LoaderContext, input: Uint8Array, dropIn: HostDefaults | undefined): Output {
  const { resourcePath: filePath, resourceQuery } = context
  const kind = importKind(resourceQuery)
  const previousExport = previousExportOf(input)
  const source = previousExport ? readFileSync(filePath) : input

  const drawing = drawingIn(resourceQuery)
  if (drawing) {
    markAsDroppable(context)
    // With no asset, the file has changed since, and the component that asked is being built again.
    return takeDrawing(drawing) ?? compile(context, source, dropIn).asset?.content ?? source
  }

  const { importer, nextScope, oldTurbopack } = settingsOf(context)
  // CSS url(), new URL() and asset rules write out whatever the loaders return.
  if (isAssetType(context._module?.type)) {
    const isImport = importer !== 'document' && (kind === 'react' || resourceQuery === '')
    if (isImport) reportAssetClash(context)
    return source
  }
  if (importer === 'document') {
    if (previousExport) return input
    return `module.exports = require(${JSON.stringify(originalRequest(context))})`
  }
  if (kind === 'url') {
    return previousExport ?? (oldTurbopack ? inlineImageExport : assetExport)(context, source)
  }
  if (kind === 'raw') return `export default ${JSON.stringify(new TextDecoder().decode(source))}`
  if (previousExport) refuseSecondCompiler(context)
  if (nextScope && kind === 'bare' && !scopeTest(nextScope, context.rootContext)(filePath)) {
    return oldTurbopack ? inlineImageExport(context, source) : imageExport(context)
  }

  const { code, warnings, options } = compile(context, source, dropIn, previousExport)
  showWarnings(warnings, options, (line) => context.emitWarning(asWarning(line)), dropIn?.isDropIn)
  return code
}

function compile(
  context: LoaderContext,
  source: Uint8Array,
  dropIn: HostDefaults | undefined,
  previousExport?: string,
): CompiledImport {
  const { resourcePath: filePath, resourceQuery } = context
  const settings = settingsOf(context)
  const kind = importKind(resourceQuery)
  const isOnlyForScripts = settings.importer || previousExport || kind === 'react'
  const asUrl = isOnlyForScripts ? undefined : readableAsUrl(context)
  return compileForCache(context, source, {
    host: '@svgcast/webpack',
    filePath,
    kind,
    options: settings.options,
    previousExport,
    defaults: { ...dropIn, ...defaultsForReactAlias(reactAliasOf(context)) },
    assets: assetHostFor(context, settings),
    urlExport: () =>
      context.currentTraceSpan && !settings.oldTurbopack
        ? nextUrlExport(context)
        : assetExport(context, source),
    importPath: appReactPaths(context),
    exportDefault:
      settings.oldTurbopack === 'hides-queries' ? readableAsImage(context, source) : asUrl,
    watch: (dependencies) => addDependencies(context, dependencies),
  })
}
