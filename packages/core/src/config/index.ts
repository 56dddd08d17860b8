export { clearConfigCache } from './disk.js'
export { resolveOptions } from './resolve.js'
export type { Resolution, ResolveRequest } from './resolve.js'
export { DEFAULT_CONFIG, loadConfig, resolveConfig, resolveConfigFile } from './svgr-api.js'
