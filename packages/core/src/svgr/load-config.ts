import path from 'node:path'
import { usableValues } from '../options/normalize.js'
import { isObject } from '../options/plain-data.js'
import { defaultOptions } from '../options/table.js'
import type { Options, ResolvedOptions, State } from '../options/types.js'
import { isFolder } from '../config/disk.js'
import { loadReferences } from '../config/references.js'
import { resolveOptions } from '../config/resolve.js'
import { loadConfigFile, searchConfig, type FoundConfig } from '../config/search.js'

// SVGR's API has `index` off; only its CLI turns it on.
const defaults = { index: false }

/** The default of every option. */
export const DEFAULT_CONFIG: Readonly<ResolvedOptions> = Object.freeze({
  ...defaultOptions,
  ...defaults,
})

/** The given options over the defaults, and over both the config file nearest `state.filePath`. */
export const loadConfig = withSync((options?: Options, state: State = {}): ResolvedOptions => {
  // SVGR's own CLI passes a folder here.
  const filePath = state.filePath && path.join(folderOf(state.filePath), 'icon.svg')
  return { ...resolveOptions({ defaults, options, filePath }).options }
})

/** What the nearest config file holds, or `configFile` if given; null without one. */
export const resolveConfig = withSync(
  (searchFrom?: string, configFile?: string): Options | null => {
    const found = configFile
      ? loadConfigFile('svgr', path.resolve(configFile))
      : nearest(searchFrom)
    if (!found || !isObject(found.value)) return null
    const layer = { values: found.value, source: found.filePath, filePath: found.filePath }
    // People hand the result to `transform`, which would refuse the faults.
    return usableValues(loadReferences(layer, '.', new Set(), [])) as Options
  },
)

/** The path of the nearest config file, or null. */
export const resolveConfigFile = withSync(
  (searchFrom?: string): string | null => nearest(searchFrom)?.filePath ?? null,
)

function nearest(searchFrom = '.'): FoundConfig | undefined {
  return searchConfig('svgr', folderOf(searchFrom)).found
}

function folderOf(target: string): string {
  return path.resolve(isFolder(target) ? target : path.dirname(target))
}

function withSync<Arguments extends unknown[], Result>(sync: (...values: Arguments) => Result) {
  return Object.assign(async (...values: Arguments) => sync(...values), { sync })
}
