import fs from 'node:fs'
import path from 'node:path'
import { messageOf, SvgcastError } from '../base/errors.js'
import { cached } from '../base/maps.js'

interface Folder {
  /** Only the entries that could be config files: an icon folder may hold thousands of others. */
  listing?: { names: Set<string>; modified: number | undefined }
  texts: Map<string, string>
  checkedInRound: number
}

export const configLike = /^(package\.|\.?(svgr|svgo|prettier)|\.(config|editorconfig|git|hg)$)/
// File times are coarser than the clock, so a change this soon after another may not show in them.
const timestampBlur = 50
const roundLength = 100

const folders = new Map<string, Folder>()
const derivedCaches: { clear(): void }[] = []
const askedThisBuild = new Set<string | undefined>()
let round = 0
let roundStart = 0
let clearings = 0

/** A map that is emptied whenever a config file turns out to have changed. */
export function configCache<Key, Value>(): Map<Key, Value> {
  const cache = new Map<Key, Value>()
  derivedCaches.push(cache)
  return cache
}

/** Forgets every config file and template, so that the next call reads them again. */
export function clearConfigCache(): void {
  folders.clear()
  for (const cache of derivedCaches) cache.clear()
  clearings++
}

/** Changes whenever the cache is cleared; caches kept elsewhere compare it. */
export function cacheVersion(): number {
  return clearings
}

/** The names in a folder that could be config files. An unreadable folder has none. */
export function configNamesIn(folder: string): ReadonlySet<string> {
  return (recordOf(folder).listing ??= list(folder)).names
}

export function readText(file: string): string {
  const { texts } = recordOf(path.dirname(file))
  try {
    if (!texts.has(file)) texts.set(file, read(file))
    return texts.get(file)!
  } catch (cause) {
    const isMissing = (cause as NodeJS.ErrnoException).code === 'ENOENT'
    const reason = isMissing ? 'No such file' : `Cannot read the file: ${messageOf(cause)}`
    throw new SvgcastError('bad-config', reason, { filePath: file }, { cause })
  }
}

export function isFile(target: string): boolean {
  return stat(target)?.isFile() ?? false
}

export function isFolder(target: string): boolean {
  return stat(target)?.isDirectory() ?? false
}

/** A folder and those above it, nearest first, ending at `last` or at the root. */
export function foldersUpFrom(folder: string, last?: string): string[] {
  const parent = path.dirname(folder)
  return folder === last || parent === folder ? [folder] : [folder, ...foldersUpFrom(parent, last)]
}

/**
 * Starts a new round of checks when time has passed or a file is asked for again. A build asks for
 * each file once, so a repeat means a rebuild, however soon it comes.
 */
export function noteRequest(filePath: string | undefined): void {
  const now = performance.now()
  const isRebuild = askedThisBuild.has(filePath)
  if (isRebuild) askedThisBuild.clear()
  askedThisBuild.add(filePath)
  if (!isRebuild && now - roundStart < roundLength) return
  round++
  roundStart = now
}

/** Clears the cache if a config in one of these folders changed. Looks once per round. */
export function revalidateFolders(paths: Iterable<string>): void {
  for (const folder of paths) {
    const record = folders.get(folder)
    if (!record || record.checkedInRound === round) continue
    record.checkedInRound = round
    if (hasChanged(folder, record)) return clearConfigCache()
  }
}

/** Every folder that has been looked at. */
export function knownFolders(): Iterable<string> {
  return folders.keys()
}

/** The config-like names of each folder that has been listed, and the files that have been read. */
export function everythingSeen(): { listings: [string, string[]][]; files: string[] } {
  const records = [...folders]
  return {
    listings: records.flatMap(([folder, { listing }]) =>
      listing ? [[folder, [...listing.names]]] : [],
    ),
    files: records.flatMap(([, { texts }]) => [...texts.keys()]),
  }
}

function recordOf(folder: string): Folder {
  return cached(folders, folder, () => ({ texts: new Map(), checkedInRound: round }))
}

function hasChanged(folder: string, record: Folder): boolean {
  const before = record.listing
  if (before && before.modified !== (stat(folder)?.mtimeMs ?? 0)) {
    record.listing = list(folder)
    const { names } = record.listing
    if (names.size !== before.names.size) return true
    if ([...names].some((name) => !before.names.has(name))) return true
  }
  try {
    return [...record.texts].some(([file, text]) => read(file) !== text)
  } catch {
    return true
  }
}

function list(folder: string): NonNullable<Folder['listing']> {
  const time = stat(folder)?.mtimeMs ?? 0
  const modified = Math.abs(Date.now() - time) < timestampBlur ? undefined : time
  try {
    return {
      names: new Set(fs.readdirSync(folder).filter((name) => configLike.test(name))),
      modified,
    }
  } catch {
    return { names: new Set(), modified }
  }
}

function read(file: string): string {
  const bytes = fs.readFileSync(file)
  // Windows PowerShell's `>` writes UTF-16.
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf16le' : 'utf8'
  return bytes.toString(encoding).replace(/^\uFEFF/, '')
}

function stat(target: string): fs.Stats | undefined {
  try {
    return fs.statSync(target, { throwIfNoEntry: false })
  } catch {
    return undefined
  }
}
