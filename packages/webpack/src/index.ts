export { loader as default } from './loader.js'
export { SvgcastPlugin } from './plugin.js'
export type { PluginOptions } from './plugin.js'

/** Asks the bundler for bytes, since it would take any encoding for UTF-8. */
export const raw = true
