import path from 'node:path'
import { scopeTest } from '@svgcast/core/internal'
import { settingsKey } from './cache-key.js'
import { compile, svgFile } from './compile.js'
import type { WorkerSettings } from './config.js'

// Metro's `transformerPath`. Unlike a Babel transformer, it gets a file's bytes and our options.

interface Settings {
  svgcast: WorkerSettings
}

interface Worker {
  transform: typeof transform
  getCacheKey?(settings: object, request?: object): string
}

export function transform(
  settings: Settings,
  projectRoot: string,
  filename: string,
  data: Uint8Array,
  request: { type: string },
): unknown {
  const worker = upstreamOf(settings)
  const { include, exclude, ...options } = settings.svgcast.options
  const filePath = path.resolve(projectRoot, filename)
  if (!svgFile.test(filename) || !scopeTest({ include, exclude }, projectRoot)(filePath)) {
    return worker.transform(settings, projectRoot, filename, data, request)
  }
  const code = Buffer.from(compile(data, filePath, options))
  return worker.transform(settings, projectRoot, filename, code, { ...request, type: 'module' })
}

export function getCacheKey(settings: Settings, request?: object): string {
  const { svgcast, ...others } = settings
  // Our paths stay out of the key, so that machines can share a cache.
  return [upstreamOf(settings).getCacheKey?.(others, request), settingsKey(svgcast)].join('$')
}

function upstreamOf({ svgcast }: Settings): Worker {
  return require(require.resolve(svgcast.upstream, { paths: [svgcast.projectRoot, __dirname] }))
}
