import type { Asset, AssetHost, NoAssetHost } from '@svgcast/core/internal'
import type { LoaderContext } from './host.js'
import { assetRequest, relativeChain } from './requests.js'
import type { RuleSettings } from './settings.js'
import { ownRequest } from './url-export.js'

// A drawing that leaves its component is an asset module, so that the host names, emits and serves
// it like any image. That module is the same file through the same loader, with one more parameter.

const parameter = 'svgcast-drawing'

/** Spares the second compilation, where both modules are built in one process. */
const handedOver = new Map<string, string>()

/** The name of the drawing that a query asks for. */
export function drawingIn(query: string): string | null {
  return query ? new URLSearchParams(query).get(parameter) : null
}

export function takeDrawing(name: string): string | undefined {
  const content = handedOver.get(name)
  handedOver.delete(name)
  return content
}

/** The bundlers take an asset to have side effects, and would emit it for an unused component too. */
export function markAsDroppable({ _module: module }: LoaderContext): void {
  if (module) module.factoryMeta = { ...module.factoryMeta, sideEffectFree: true }
}

/** In Next.js, serving a drawing takes a rule of ours. */
export function assetHostFor(
  context: LoaderContext,
  { nextAssetPrefix }: RuleSettings,
): AssetHost | NoAssetHost {
  const isNext = nextAssetPrefix !== undefined
  const query = context.resourceQuery
  if (!isNext && (context.currentTraceSpan || !context._compiler)) {
    return { query, whyInline: 'serving it takes withSvgcast and, for Turbopack, Next.js 16.2' }
  }
  return {
    query,
    publicPath: nextAssetPrefix ?? publicPathOf(context),
    declareUrl(variable, asset) {
      if (!drawingIn(query)) handedOver.set(asset.hashedName, asset.content)
      const file = `${ownRequest(context)}${query ? `${query}&` : '?'}${parameter}=${asset.hashedName}`
      const request = isNext ? file : drawingRequest(context, asset, file)
      return `import ${variable} from ${JSON.stringify(request)}`
    },
  }
}

/** No rule applies to this request, so none can make it a `data:` URL. */
function drawingRequest(context: LoaderContext, asset: Asset, file: string): string {
  const loaders = context.loaders.slice(context.loaderIndex).map(({ request }) => request)
  const chain = relativeChain(context, loaders.join('!'))
  return assetRequest(context, `./${asset.hashedName}`, `${chain}!${file}`)
}

function publicPathOf({ _compiler: compiler }: LoaderContext): string | undefined {
  const { module, output } = compiler?.options ?? {}
  const generator = { ...module?.generator?.asset, ...module?.generator?.['asset/resource'] }
  const publicPath = generator.publicPath ?? output?.publicPath
  // A function may answer with any origin.
  return typeof publicPath === 'function' ? '//' : publicPath
}
