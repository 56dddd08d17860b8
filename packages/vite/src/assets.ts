import type { Asset, AssetHost, SvgSpecifier } from '@svgcast/core/internal'
import type { ViteDevServer } from 'vite'
import type { Context, ViteConfig } from './hooks.js'

// Where a drawing goes when it leaves its module. It is never imported, since Vite would make a
// `data:` URL of a small one.

const devFolder = '@svgcast/'

/** The drawings that the dev server gives out, under names that change with their content. */
export class DevAssets {
  /** By the SVG file's path, so that an edit replaces the drawing. */
  private readonly drawings = new Map<string, Asset>()

  serveFrom({ middlewares }: ViteDevServer): void {
    middlewares.use((request, response, next) => {
      // A framework may have taken the base off the URL already.
      const [, name] = (request.url ?? '').split(`/${devFolder}`)
      const drawing = name && [...this.drawings.values()].find((each) => each.hashedName === name)
      if (!drawing) return next()
      response.setHeader('Content-Type', 'image/svg+xml')
      response.setHeader('Cache-Control', 'max-age=31536000, immutable')
      response.end(drawing.content)
    })
  }

  hostFor({ path, query }: SvgSpecifier, { base, server }: ViteConfig): AssetHost {
    const publicPath = (server.origin ?? '') + base
    return hostOf(query, publicPath, (drawing) => {
      this.drawings.set(path, drawing)
      return JSON.stringify(publicPath + devFolder + drawing.hashedName)
    })
  }
}

export function viteBuildAssets(context: Context, query: string, vite: ViteConfig): AssetHost {
  // `renderBuiltUrl` answers only once the files have names, so it is taken to name another origin.
  const publicPath = vite.experimental?.renderBuiltUrl ? '//' : vite.base
  // Unlike Rollup's placeholder, Vite's follows `base`, and is the same on the server.
  return hostOf(query, publicPath, (asset) => `"__VITE_ASSET__${emit(context, asset)}__"`)
}

export function rollupAssets(context: Context, query: string): AssetHost {
  return hostOf(query, '', (asset) => `import.meta.ROLLUP_FILE_URL_${emit(context, asset)}`)
}

function hostOf(query: string, publicPath: string, urlCode: (asset: Asset) => string): AssetHost {
  return { query, publicPath, declareUrl: (name, asset) => `const ${name} = ${urlCode(asset)};` }
}

function emit(context: Context, { name, content }: Asset): string {
  return context.emitFile({ type: 'asset', name, source: content })
}
