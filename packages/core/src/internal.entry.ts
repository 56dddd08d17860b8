// What svgcast's own packages share; any release may change it. The main entry is a view of this
// bundle, so that `SvgcastError` and the config cache exist once.
import manifest from '../package.json'

export * from './building-blocks.js'
export * from './config/index.js'
export * from './host/index.js'
export * from './products/index.js'
export { cached } from './base/maps.js'
export { foldersUpFrom } from './config/disk.js'
export { loadConfigFile } from './config/search.js'
export { stages } from './deprecated.js'
export { format, formatFingerprint, formatSync, resolveFormatOptions } from './format/index.js'
export type { FormatRequest } from './format/index.js'
export { DEFAULT_CONFIG, loadConfig, resolveConfig, resolveConfigFile } from './svgr/load-config.js'
export { compileModule, convert, transform } from './transform.js'
export type { ModuleRequest } from './transform.js'

export const version: string = manifest.version
