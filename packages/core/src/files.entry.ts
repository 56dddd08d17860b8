// Walking, watching, writing and remembering files. A bundler's adapter loads none of it unless
// it writes declarations.
export * from './files/cache.js'
export { cacheFolder, userCacheFolder } from './files/cache-file.js'
export * from './files/changes.js'
export * from './files/disk.js'
export * from './files/error.js'
export * from './files/look.js'
export * from './files/names.js'
export * from './files/read.js'
export * from './files/stamps.js'
export * from './files/tsconfigs.js'
export * from './files/walk.js'
