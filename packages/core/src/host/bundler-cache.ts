import { hash, serializeWithPaths } from '../config/fingerprint.js'

/** The part of a webpack or Rspack config that sets up its cache. */
export interface CacheSettings {
  cache?: unknown
  /** Rspack 1 has the option here. */
  experiments?: { cache?: unknown } | undefined
}

/** The settings of the bundler's cache on disk, if it has one. */
export function diskCacheOf(config: CacheSettings | undefined): { version?: string } | undefined {
  const caches = [config?.cache, config?.experiments?.cache].map((cache) => Object(cache))
  return caches.find(({ type }) => type === 'filesystem' || type === 'persistent')
}

/**
 * Makes a loader's options part of the cache's version. The bundlers follow only the config's file,
 * so they would miss a value that comes from the environment.
 */
export function addToCacheVersion(config: CacheSettings, options: object): void {
  const cache = diskCacheOf(config)
  if (cache) cache.version = `${cache.version ?? ''}|svgcast-${hash(serializeWithPaths(options))}`
}
