import os from 'node:os'
import path from 'node:path'
import type { Warning } from '../base/errors.js'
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
  /** Config files in the same folder as the one that was found, which it hides. */
  hidden: string[]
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
  const hidden: string[] = []
  let found: FoundConfig | undefined

  for (const candidate of candidates[tool]) {
    const [name, inner] = candidate.split('/') as [string, string?]
    const file = inner ? prefix + name + path.sep + inner : prefix + name
    if (found) {
      if (names.has(name) && isFile(file)) hidden.push(file)
    } else if (!names.has(name)) missing.add(prefix + name)
    else if (inner && !configNamesIn(prefix + name).has(inner)) missing.add(file)
    else if (isFile(file)) {
      // A package.json is not parsed, or blamed for its syntax, unless it may have the key.
      const mayHold = name !== 'package.json' || readText(file).includes(`"${tool}"`)
      const config = mayHold ? loadConfigFile(tool, file) : undefined
      if (config?.value == null) passedOver.push(file)
      else found = config
    }
  }
  if (found) return { found, passedOver, missing: [...missing], hidden }

  const parent = path.dirname(folder)
  const above =
    parent === folder || folder === homeFolder() ? undefined : searchConfig(tool, parent)
  return {
    found: above?.found,
    passedOver: passedOver.concat(above?.passedOver ?? []),
    missing: [...missing].concat(above?.missing ?? []),
    hidden: above?.hidden ?? [],
  }
}

/** A warning for each SVGR config file that the one in use hides, unless that config loads it. */
export function warningsOfHidden({ found, hidden }: Search): Warning[] {
  if (!found) return []
  const name = path.basename(found.filePath)
  const used = name === 'package.json' ? 'the "svgr" key in package.json' : name
  const message = `This file is not read, because ${used} comes first. Keep one of the two.`
  return hidden
    .filter((filePath) => !found.files.includes(filePath))
    .map((filePath) => ({ code: 'shadowed-config', message, filePath }))
}
