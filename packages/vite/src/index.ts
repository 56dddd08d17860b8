import type { PluginOptions } from './options.js'
import { createPlugin, type SvgcastPlugin } from './plugin.js'

export type { PluginOptions, SvgcastPlugin }

/** The plugin for Vite, Vitest and Rollup: an imported SVG file becomes a React component. */
export default function svgcast(given: PluginOptions = {}): SvgcastPlugin {
  return createPlugin(given)
}
