import type { Asset, AssetHost } from '@svgcast/core/internal'
import type { BuildOptions, PluginBuild } from 'esbuild'

// A drawing that leaves its component is a module of its own, handed on as the `pluginData`.
const namespace = 'svgcast-drawing'

export function writesFiles({ outdir, outfile }: BuildOptions): boolean {
  return Boolean(outdir || outfile)
}

export function assetHostFor(settings: BuildOptions, query: string): AssetHost | undefined {
  if (!writesFiles(settings)) return undefined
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
