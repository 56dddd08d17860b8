import type { PluginOptions } from '@svgcast/webpack'
import { type TurbopackSettings, withTurbopackRules } from './turbopack.js'
import { writeTypesFor } from './types.js'
import { addWebpackRules, type WebpackConfig, type WebpackContext } from './webpack.js'

export type NextOptions = PluginOptions

interface NextConfig extends TurbopackSettings {
  webpack?: ((config: WebpackConfig, context: WebpackContext) => WebpackConfig) | null
}

/** Makes SVG imports components in Next.js. The config may be an object, a promise or a function. */
export function withSvgcast<Config extends object = object>(
  nextConfig?: Config,
  given: NextOptions = {},
): Config {
  if (typeof nextConfig === 'function') {
    const configFor = nextConfig as (...values: unknown[]) => object
    return ((...values: unknown[]) => withSvgcast(configFor(...values), given)) as Config
  }
  if (nextConfig instanceof Promise) {
    return nextConfig.then((config: object) => withSvgcast(config, given)) as Config
  }

  const { types, ...options } = given
  if (types) writeTypesFor(given)
  const config: NextConfig = nextConfig ?? {}
  return {
    ...withTurbopackRules(config, options),
    webpack(stock: WebpackConfig, context: WebpackContext) {
      const own = config.webpack ? config.webpack(stock, context) : stock
      // Next.js has its own message for a function that returns nothing.
      return own && addWebpackRules(own, options, config.assetPrefix ?? '', context)
    },
  } as Config
}
