import path from 'node:path'
import { installationKey } from '@svgcast/core/internal'
import type { PluginOptions } from '@svgcast/webpack'

export interface Loader {
  loader: string
  options: object
}

/** These imports stay with Next.js, which gives an image with its width and height. */
export const urlQuery = /[?&]url(?:[&=]|$)/

/** Stands for a bare import, where the module needs a query to be told from the image. */
export const componentQuery = '?component'

/** Asks for a drawing that has left its component. */
export const drawingQuery = /[?&]svgcast-drawing=/

/** What the loader is told of the rules around it. Its own `RuleSettings` explains them. */
export type Surroundings =
  { nextAssetPrefix: string } | { oldTurbopack: 'passes-queries' | 'hides-queries' }

export function loaderFor(
  { include, exclude, ...options }: PluginOptions,
  surroundings: Surroundings,
): Loader {
  const scope = Object.entries({ include, exclude }).filter(([, patterns]) => patterns != null)
  const isScoped = scope.length > 0
  return {
    loader: require.resolve('@svgcast/webpack'),
    options: {
      ...options,
      installationKey: installationKey(),
      ...(isScoped && { nextScope: Object.fromEntries(scope) }),
      ...surroundings,
    },
  }
}

/** The loader for scripts that warns where a component is used as an image. */
export function imageCheckFor(options: PluginOptions): Loader {
  return { loader: path.join(__dirname, 'check-images.cjs'), options }
}
