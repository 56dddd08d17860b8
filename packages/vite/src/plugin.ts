import { existsSync } from 'node:fs'
import path from 'node:path'
import {
  compileImport,
  defaultsForReactAlias,
  formatWarning,
  type HostDefaults,
  type ImportRequest,
  inlineInLibrary,
  isInside,
  parseSpecifier,
  previousExportOf,
  reportWarnings,
  resolveOptions,
  showWarnings,
  slashed,
  SvgcastError,
  type SvgSpecifier,
  usesAsUrl,
  type Warning,
} from '@svgcast/core/internal'
import type { ViteDevServer } from 'vite'
import { dedupeLibrary, library, reactAliasOf } from './app-react.js'
import { DevAssets, rollupAssets, viteBuildAssets } from './assets.js'
import { ConfigWatch, watchOutsideRoot } from './config-watch.js'
import { declarationId, loadDeclaration, resolveDeclaration } from './declarations.js'
import { loadFragment } from './fragments.js'
import {
  type Context,
  forSvgIds,
  type GraphNode,
  type Loaded,
  loaded,
  type ModuleGraph,
  type ViteConfig,
} from './hooks.js'
import { fitOldRollup } from './old-rollup.js'
import {
  type ComponentFilter,
  componentFilter,
  isAskedByName,
  namedQuery,
  type PluginOptions,
} from './options.js'
import { keepingJsx } from './rollup-jsx.js'
import { buildsLibrary, type RollupInput } from './rollup-library.js'
import { asksForType, loadAsset, resolveQuery } from './rollup-queries.js'
import { isServingAllowed } from './serving-allowed.js'
import { TypeWriter } from './types.js'
import { compileJsx, jsxOptionsFor } from './vite-jsx.js'
import { resolveInVite } from './vite-resolve.js'

/** Fits the `plugins` of Vite, Vitest and Rollup, and needs the types of none of them. */
export interface SvgcastPlugin {
  name: string
  enforce: 'pre'
}

/** @internal What the stand-in for vite-plugin-svgr does differently. */
export interface DropIn {
  defaults: HostDefaults
  /** About the plugin's options. */
  warnings: Warning[]
  /** Whether the default export of a plain import is the component. */
  takesPlainImports: boolean
  /** Whether a script's plain import is to give the URL, and the component by name. */
  asksByName(specifier: string, importer: string): boolean
}

const jsxFile = /\.[jt]sx(?:\?|$)/

/** @internal */
export function createPlugin(given: PluginOptions, dropIn?: DropIn): SvgcastPlugin {
  const { svgrOptions, types, include, exclude, oxcOptions, esbuildOptions, ...direct } = given
  const defined = Object.entries(direct).filter(([, value]) => value !== undefined)
  const options = { ...svgrOptions, ...Object.fromEntries(defined) }
  const inScope = componentFilter({ include, exclude }, dropIn !== undefined)
  const componentOf: ComponentFilter = (id) => {
    const svg = inScope(id)
    const staysUrl =
      dropIn?.takesPlainImports === false && svg?.kind === 'bare' && !isAskedByName(svg)
    return staysUrl ? undefined : svg
  }
  const jsxSettings = { oxcOptions, esbuildOptions }
  const configs = new ConfigWatch()
  const devAssets = new DevAssets()
  // Neither is set under Rollup.
  let vite: ViteConfig | undefined
  let server: ViteDevServer | undefined
  let isLibrary = false
  const typeWriter = types
    ? new TypeWriter(() => ({
        host: '@svgcast/vite',
        root: vite?.root ?? process.cwd(),
        folders: types,
        options,
        defaults: defaults(),
        plainImport: (file) =>
          componentOf(slashed(file)) ? 'component' : inScope(slashed(file)) ? 'both' : 'image',
      }))
    : undefined

  function defaults(): HostDefaults {
    return { ...dropIn?.defaults, ...defaultsForReactAlias(vite && reactAliasOf(vite)) }
  }

  function assetsFor(context: Context, svg: SvgSpecifier): ImportRequest['assets'] {
    if (vite?.command === 'serve') return devAssets.hostFor(svg, vite)
    const { query } = svg
    if (isLibrary) return { query, whyInline: inlineInLibrary }
    return vite ? viteBuildAssets(context, query, vite) : rollupAssets(context, query)
  }

  function compile(
    context: Context,
    id: string,
    svg: SvgSpecifier,
    extra: Pick<ImportRequest, 'previousExport' | 'overrides'> = {},
    isRenderedByServer = false,
  ): Loaded {
    const { path: filePath, kind } = svg
    // The dev server ties a module to the file in its id by itself.
    if (server && id.startsWith(filePath)) watchOutsideRoot(server, filePath)
    else context.addWatchFile(filePath)
    try {
      const result = compileImport(undefined, {
        host: '@svgcast/vite',
        filePath,
        kind,
        options,
        defaults: defaults(),
        assets: assetsFor(context, svg),
        ...extra,
        watch: (dependencies) =>
          server
            ? configs.track(context, id, dependencies)
            : configs.watch(context, vite?.root ?? process.cwd(), dependencies),
      })
      showWarnings(result.warnings, result.options, (line) => context.warn(line))
      if (isRenderedByServer) dedupeLibrary(context, filePath, result.options, vite!)
      const { babel, typescript } = result.options
      return loaded(result.code, babel ? 'js' : typescript ? 'tsx' : 'jsx')
    } catch (error) {
      if (!(error instanceof SvgcastError)) throw error
      return context.error({ message: error.message, id, stack: '' })
    }
  }

  async function loadInVite(context: Context, id: string, isSsr: boolean): Promise<Loaded | null> {
    const named = componentOf(id)
    const svg = named && onDisk(named, vite!)
    if (!svg) return loadFragment(id) ?? null
    // Vite keeps `.svg` files outside `server.fs.allow` from the browser, but not `.svgz` or `.SVG`.
    if (server && !isSsr && !svg.path.endsWith('.svg')) {
      if (!(await isServingAllowed(svg.path, server))) return null
    }
    const overrides = {
      ...(jsxOptionsFor(context, jsxSettings) && { babel: false }),
      ...(isAskedByName(svg) && { defaultExport: 'url' as const }),
    }
    const module = compile(context, id, svg, { overrides }, server && isSsr)
    return module.moduleType === 'js' ? module : compileJsx(context, module, id, jsxSettings)
  }

  async function resolveByName(context: Context, source: string, importer: string) {
    const found = await context.resolve(source, importer, { skipSelf: true })
    const svg = found && !found.external && inScope(found.id)
    // A file in `public` is not a module.
    if (!svg || svg.query !== '' || !existsSync(svg.path)) return found
    return { ...found, id: `${found.id}?${namedQuery}` }
  }

  async function warnOfUrls(context: Context, code: string, id: string) {
    let logged = ''
    for (const { specifier, index, message } of usesAsUrl(code)) {
      const found = await context.resolve(specifier, id, { skipSelf: false })
      const named = found && componentOf(found.id)
      const filePath = named && onDisk(named, vite!)?.path
      const resolved = filePath && resolveOptions({ options, filePath }).options
      if (!resolved || resolved.defaultExport === 'url') continue
      // Vite adds the script's name, and the place in it.
      for (const warning of reportWarnings([{ code: 'used-as-url', message }], resolved)) {
        context.warn(formatWarning(warning), index)
        logged += `\nconsole.error(${JSON.stringify(`svgcast: ${message}`)})`
      }
    }
    // Whoever sees the broken image looks in the browser's console first.
    return server && logged ? { code: code + logged, map: null } : null
  }

  async function resolveInRollup(context: Context, source: string, importer: string | undefined) {
    const declaration = await resolveDeclaration(context, source, importer, componentOf)
    return declaration ?? resolveQuery(context, source, importer)
  }

  function loadInRollup(context: Context, id: string) {
    if (declarationId.test(id)) return loadDeclaration(id, options)
    const svg = id.startsWith('\0') ? undefined : parseSpecifier(id)
    if (svg?.kind === 'url' || svg?.kind === 'raw') return loadAsset(context, svg, isLibrary)
    return svg?.query && componentOf(id) ? compile(context, id, svg) : null
  }

  // A bare import waits for `transform` in Rollup, so that a URL plugin can load the file first.
  const transformedInRollup = (id: string) => {
    const svg = vite ? undefined : componentOf(id)
    return svg?.query === '' ? svg : undefined
  }

  const plugin = {
    name: 'svgcast',
    enforce: 'pre' as const,
    config: typeWriter?.config,
    configResolved(config: ViteConfig) {
      vite = config
      isLibrary = config.command === 'build' && Boolean(config.build.lib)
    },
    configureServer(devServer: ViteDevServer) {
      server = devServer
      devAssets.serveFrom(server)
      typeWriter?.follow(server)
    },
    options(this: Context, input: { jsx?: unknown }) {
      fitOldRollup(plugin, this, vite)
      return vite ? null : keepingJsx(this, input, options)
    },
    buildStart(this: Context, input: RollupInput) {
      if (dropIn?.warnings.length) {
        const settings = resolveOptions({
          options,
          defaults: dropIn.defaults,
          filePath: 'index.svg',
        }).options
        showWarnings(reportWarnings(dropIn.warnings, settings), settings, (line) => this.warn(line))
      }
      if (!vite) isLibrary = buildsLibrary(input)
      configs.startBuild()
      if (!server) typeWriter?.write()
    },
    buildEnd() {
      typeWriter?.stop()
    },
    resolveId: {
      // Ahead of a framework's own plugins, wherever the user lists this one.
      order: 'pre',
      ...forSvgIds(function (this: Context, source: string, importer?: string) {
        if (vite && importer && source.endsWith('.svg') && dropIn?.asksByName(source, importer)) {
          return resolveByName(this, source, importer)
        }
        return vite
          ? resolveInVite(this, { source, importer, vite, componentOf })
          : resolveInRollup(this, source, importer)
      }, library),
    },
    load: forSvgIds(function (this: Context, id: string, request?: { ssr?: boolean }) {
      return vite ? loadInVite(this, id, request?.ssr ?? false) : loadInRollup(this, id)
    }, declarationId),
    transform: forSvgIds(function (this: Context, code: string, id: string) {
      if (jsxFile.test(id)) return vite && !dropIn ? warnOfUrls(this, code, id) : null
      const svg = transformedInRollup(id)
      if (!svg || asksForType(this, id)) return null
      return compile(this, id, svg, { previousExport: previousExportOf(code) })
    }, jsxFile),
    // Rollup's cache compares the file as UTF-8 text, and knows nothing of the config.
    shouldTransformCachedModule: ({ id }: { id: string }) =>
      transformedInRollup(id) ? true : null,
    hotUpdate<Module extends GraphNode>(
      this: { environment: { moduleGraph: ModuleGraph<Module> } },
      { file, modules }: { file: string; modules: Module[] },
    ) {
      return configs.withStale(file, modules, this.environment.moduleGraph)
    },
    // Before Vite 6.
    handleHotUpdate({ file, modules }: { file: string; modules: GraphNode[] }) {
      return configs.withStale(file, modules, server!.moduleGraph)
    },
  }
  return plugin
}

/** A file in `public` has its URL for an id. It stays a URL unless `?react` asks otherwise. */
function onDisk(svg: SvgSpecifier, { publicDir }: ViteConfig): SvgSpecifier | undefined {
  if (existsSync(svg.path)) return svg
  const file = path.join(publicDir, svg.path)
  const isPublic = publicDir && isInside(publicDir, file) && existsSync(file)
  return isPublic && svg.kind === 'react' ? { ...svg, path: file } : undefined
}
