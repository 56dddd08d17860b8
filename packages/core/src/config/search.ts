import os from 'node:os'
import path from 'node:path'
import { once } from '../base/once.js'
import { cached } from '../base/maps.js'
import { isObject } from '../options/plain-data.js'
import { configCache, configNamesIn, foldersUpFrom, isFile, readText } from './disk.js'
import { loadFile, type LoadedFile } from './load-file.js'

export interface FoundConfig extends LoadedFile {
  filePath: string
}

export interface Search {
  found: FoundConfig | undefined
  /** Files that were read but held no config, such as a package.json without the key. */
  passedOver: string[]
  /** Files that would win if they existed. */
  missing: string[]
}

const scripts = ['js', 'ts', 'cjs', 'mjs', 'cts', 'mts']
const withExtensions = (stem: string, extensions: string[]) =>
  extensions.map((end) => `${stem}.${end}`)
const rcNames = (stem: string) => [
  stem,
  ...withExtensions(stem, ['json', 'yaml', 'yml', 'js', 'ts', 'cjs', 'mjs']),
]

// In SVGR's order; the names that it did not know come last.
const candidates = {
  svgr: [
    'package.json',
    ...rcNames('.svgrrc'),
    ...rcNames('.config/svgrrc'),
    ...withExtensions('svgr.config', scripts),
  ],
  svgo: [
    'package.json',
    '.svgorc',
    ...withExtensions('.svgorc', ['js', 'json', 'yaml', 'yml']),
    ...withExtensions('svgo.config', ['js', 'cjs']),
    '.svgo.yml',
    ...withExtensions('svgo.config', ['mjs', 'ts']),
  ],
}

export type Tool = keyof typeof candidates

const searches = { svgr: configCache<string, Search>(), svgo: configCache<string, Search>() }
const homeFolder = once(() => os.homedir())

/** The folders that a search may look in: like SVGR's, it ends at the home folder. */
export function searchedFolders(folder: string): string[] {
  return foldersUpFrom(folder, homeFolder())
}

/** The config nearest to a folder. */
export function searchConfig(tool: Tool, folder: string): Search {
  return cached(searches[tool], folder, () => searchUncached(tool, folder))
}

/** A named config file; of a package.json, the tool's key. */
export function loadConfigFile(tool: string, filePath: string): FoundConfig {
  const { value, files } = loadFile(filePath)
  if (path.basename(filePath) !== 'package.json') return { filePath, value, files }
  return { filePath, files, value: isObject(value) ? value[tool] : undefined }
}

function searchUncached(tool: Tool, folder: string): Search {
  const names = configNamesIn(folder)
  const prefix = folder.endsWith(path.sep) ? folder : folder + path.sep
  const passedOver: string[] = []
  const missing = new Set<string>()

  for (const candidate of candidates[tool]) {
    const [name, inner] = candidate.split('/') as [string, string?]
    const file = inner ? prefix + name + path.sep + inner : prefix + name
    if (!names.has(name)) missing.add(prefix + name)
    else if (inner && !configNamesIn(prefix + name).has(inner)) missing.add(file)
    else if (isFile(file)) {
      // A package.json is not parsed, or blamed for its syntax, unless it may have the key.
      const mayHold = name !== 'package.json' || readText(file).includes(`"${tool}"`)
      const found = mayHold ? loadConfigFile(tool, file) : undefined
      if (found?.value != null) return { found, passedOver, missing: [...missing] }
      passedOver.push(file)
    }
  }

  const parent = path.dirname(folder)
  const above =
    parent === folder || folder === homeFolder() ? undefined : searchConfig(tool, parent)
  return {
    found: above?.found,
    passedOver: passedOver.concat(above?.passedOver ?? []),
    missing: [...missing].concat(above?.missing ?? []),
  }
}
