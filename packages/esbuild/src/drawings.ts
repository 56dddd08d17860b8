import {
  type Asset,
  type AssetHost,
  inlineInLibrary,
  isLibraryPackage,
  type NoAssetHost,
} from '@svgcast/core/internal'
import type { BuildOptions, PluginBuild } from 'esbuild'

// A drawing that leaves its component is a module of its own, handed on as the `pluginData`.
const namespace = 'svgcast-drawing'

export function writesFiles({ outdir, outfile }: BuildOptions): boolean {
  return Boolean(outdir || outfile)
}

/** Whether another app will bundle the result, so that no URL of an emitted file would hold. */
export function buildsLibrary({ publicPath, define, absWorkingDir }: BuildOptions): boolean {
  if (publicPath) return false
  return define?.TSUP_FORMAT !== undefined || isLibraryPackage(absWorkingDir ?? '.')
}

export function assetHostFor(settings: BuildOptions, query: string): AssetHost | NoAssetHost {
  if (!writesFiles(settings)) return { query, whyInline: 'the build has no outdir or outfile' }
  if (buildsLibrary(settings)) return { query, whyInline: inlineInLibrary }
  return {
    query,
    publicPath: settings.publicPath,
    declareUrl: (variable) => `import ${variable} from "${namespace}"`,
  }
}

/** Always emits a file, whatever the user's loader for `.svg` is: a `<use>` refuses `data:`. */
export function addDrawings(build: PluginBuild): void {
  build.onResolve({ filter: new RegExp(`^${namespace}$`) }, ({ pluginData }) => ({
    path: (pluginData as Asset).hashedName,
    namespace,
    sideEffects: false,
    pluginData,
  }))
  build.onLoad({ filter: /^/, namespace }, ({ pluginData }) => ({
    contents: (pluginData as Asset).content,
    loader: 'file',
  }))
}
