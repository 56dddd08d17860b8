import { createHash } from 'node:crypto'
import { realpathSync } from 'node:fs'
import path from 'node:path'
import type { Options } from '@svgcast/core'
import {
  cacheKey,
  compileImport,
  dataUrlOf,
  formatWarning,
  resolveOptions,
} from '@svgcast/core/internal'

export const svgFile = /\.svgz?$/i

const defaults: Options = { native: true }

/** The module for an SVG file, as plain JavaScript that Metro's Babel step then reads. */
export function compile(bytes: Uint8Array, filePath: string, options?: Options): string {
  const { code, warnings } = compileImport(bytes, {
    host: '@svgcast/metro',
    filePath,
    options,
    defaults,
    overrides: { babel: true },
    urlExport: () => `export default ${JSON.stringify(dataUrlOf(bytes, filePath))}`,
  })
  for (const warning of warnings) console.warn(`svgcast: ${formatWarning(warning)}`)
  return code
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
