import { createHash } from 'node:crypto'
import { realpathSync } from 'node:fs'
import path from 'node:path'
import type { Options } from '@svgcast/core'
import { cacheKey, resolveOptions } from '@svgcast/core/internal'
import { defaults } from './compile.js'
import type { WorkerSettings } from './config.js'

/** Changes with anything that changes what `withSvgcast` makes of a file. */
export function settingsKey({ projectRoot, watchFolders, options: all }: WorkerSettings): string {
  const { include, exclude, ...options } = all
  const roots = [...new Set([projectRoot, ...watchFolders])]
  const configs = roots
    .filter((root) => !root.endsWith('node_modules'))
    .map((root) => configKey(root, options))
  return [JSON.stringify([include, exclude]), ...configs].join('$')
}

/**
 * Metro asks for one key for all files, before it knows of any. So the key covers the config of
 * the project, and of every folder in it that has its own.
 */
export function configKey(projectRoot: string, options?: Options): string {
  const parts = configuredFolders(projectRoot).map((folder) => {
    try {
      // Metro knows a file by its real path, and the search for config files starts there.
      const filePath = path.join(realpathSync(path.join(projectRoot, folder)), 'any.svg')
      return [folder, cacheKey(resolveOptions({ options, defaults, filePath, revalidate: true }))]
    } catch {
      // It is reported by the files that it applies to, if the bundle has any.
      return [folder, 'broken']
    }
  })
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex')
}

function configuredFolders(projectRoot: string): string[] {
  const { globSync } = require('tinyglobby') as typeof import('tinyglobby')
  const files = globSync(
    ['**/{.svgr,svgr.,.svgo,svgo.}*', '**/.config/svgrrc*', '**/package.json'],
    {
      cwd: projectRoot,
      dot: true,
      // These are large, and hold none of the app's own files.
      ignore: [
        '**/{node_modules,.git,.hg,.yarn}/**',
        '**/{ios,android}/{Pods,build,.gradle,.cxx,app}/**',
      ],
    },
  )
  return [...new Set(['.', ...files.map((file) => path.posix.dirname(file))])].sort()
}
