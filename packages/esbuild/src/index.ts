import { readFileSync } from 'node:fs'
import type { Options, Scope } from '@svgcast/core'
import {
  compileImport,
  dataUrlOf,
  defaultsForReactAlias,
  formatWarning,
  importKind,
  parseSpecifier,
  scopeTest,
  SvgcastError,
} from '@svgcast/core/internal'
import type { OnLoadArgs, OnLoadResult, OnResolveArgs, Plugin, PluginBuild } from 'esbuild'

import { addAppReact } from './app-react.js'
import { reExportWarnings } from './re-exports.js'
import { setUpBun } from './bun.js'
import { addDrawings, assetHostFor, buildsLibrary, writesFiles } from './drawings.js'

export type PluginOptions = Options & Scope

// esbuild tells modules apart by path and suffix, and writes an image's suffix into its URL. So the
// image is the plain module, and the component of a bare import gets this suffix.
const componentSuffix = '?component'
const asImage = Symbol('image')
const resolving = Symbol('resolving')

/** The plugin for esbuild and Bun: an imported SVG file becomes a React component. */
export default function svgcast({ include, exclude, ...options }: PluginOptions = {}): Plugin {
  return {
    name: 'svgcast',
    setup(build) {
      const { initialOptions: settings } = build
      // Bun's runtime gives its plugins no options.
      const root = settings?.absWorkingDir ?? process.cwd()
      const isInScope = scopeTest({ include, exclude }, root)
      if (!build.esbuild?.version) return setUpBun(build, options, isInScope)

      const image = writesFiles(settings) ? 'file' : 'dataurl'
      settings.loader = { '.svg': image, '.svgz': image, ...settings.loader }

      // esbuild reads each watched path as often as it is named, and a folder's files share them.
      const watched = new Set<object>()
      build.onStart(() => watched.clear())

      addDrawings(build)
      addAppReact(build, root)

      // Older versions pass no flags on to Go's regular expressions.
      build.onResolve({ filter: /\.[sS][vV][gG][zZ]?([?#]|$)/ }, (request) =>
        asksForType(request) ? undefined : resolve(build, request, isInScope, options),
      )
      build.onLoad({ filter: /\.[sS][vV][gG][zZ]?$/, namespace: 'file' }, (request) => {
        const { path, suffix, pluginData } = request
        if (pluginData === asImage || asksForType(request)) return undefined
        const kind = importKind(suffix)
        if (kind === 'url') return { contents: dataUrlOf(readFileSync(path), path), loader: 'text' }
        if (kind === 'raw') return { contents: readFileSync(path), loader: 'text' }
        // With no suffix, the import did not name the file: it came through an alias or `exports`.
        const isComponent = suffix === componentSuffix || (suffix === '' && isInScope(path))
        return kind === 'react' || isComponent ? load(build, request, options, watched) : undefined
      })
    },
  }
}

async function resolve(
  build: PluginBuild,
  { path: specifier, pluginData, ...request }: OnResolveArgs,
  isInScope: (file: string) => boolean,
  options: Options,
) {
  const svg = pluginData === resolving ? undefined : parseSpecifier(specifier)
  if (!svg) return undefined
  const found = await build.resolve(svg.path, { ...request, pluginData: resolving })
  // esbuild has its own ways with these, and its own messages.
  if (found.errors.length > 0 || found.external || found.namespace !== 'file') return undefined

  const { path, sideEffects } = found
  const rest = specifier.slice(svg.path.length)
  const isLibrary = buildsLibrary(build.initialOptions)
  const warnings =
    isLibrary && request.namespace === 'file'
      ? reExportWarnings(specifier, request.importer, options)
      : []
  const module = (suffix: string, data?: symbol) => ({
    path,
    sideEffects,
    suffix,
    pluginData: data,
    warnings,
  })
  if (request.kind === 'url-token') return module(rest, asImage)
  if (svg.kind === 'url') {
    // In a library the file's URL would be relative to the page of an app that does not have it.
    const isInline = isLibrary && rest === svg.query
    return isInline ? module('?url') : module(rest.slice(svg.query.length), asImage)
  }
  if (svg.kind === 'react' && asksExternal(svg.query)) return module('?external')
  if (svg.kind !== 'bare') return module(`?${svg.kind}`)
  if (rest !== '') return undefined
  return isInScope(path) ? module(componentSuffix) : module('', asImage)
}

/** As in `with { type: 'text' }`, which is esbuild's to answer. Before 0.19.7 there is no `with`. */
function asksForType(request: { with?: Record<string, string> }): boolean {
  return request.with?.type !== undefined
}

function asksExternal(query: string): boolean {
  return new URLSearchParams(query).has('external')
}

function load(
  build: PluginBuild,
  { path, suffix }: OnLoadArgs,
  options: Options,
  watched: Set<object>,
): OnLoadResult {
  const watchFiles = [path]
  const { initialOptions: settings } = build
  try {
    const result = compileImport(undefined, {
      host: '@svgcast/esbuild',
      filePath: path,
      kind: importKind(suffix),
      options,
      defaults: defaultsForReactAlias(settings.alias?.react),
      assets: assetHostFor(settings, suffix),
      watch(dependencies) {
        if (!watched.has(dependencies)) {
          watchFiles.push(...dependencies.files, ...dependencies.missing)
        }
        watched.add(dependencies)
      },
    })
    const { babel, typescript } = result.options
    return {
      contents: result.code,
      pluginData: result.asset,
      loader: babel ? 'js' : typescript ? 'tsx' : 'jsx',
      warnings: result.warnings.map((warning) => ({ text: formatWarning(warning) })),
      watchFiles,
    }
  } catch (error) {
    if (!(error instanceof SvgcastError)) throw error
    return { errors: [{ text: error.message }], watchFiles }
  }
}
