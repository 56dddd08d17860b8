import fs from 'node:fs'
import path from 'node:path'
import { fileError } from '../base/errors.js'
import { statOf } from '../base/paths.js'
import { isMarked } from '../emit/marker.js'
import { hashOf, type Seen, stampOf } from './stamps.js'

/** `stale` is what `written` would have been without `--check`. */
export type Status = 'written' | 'stale' | 'unchanged' | 'failed'

export interface Put {
  status: Status
  /** Missing unless the file now holds the text. */
  seen?: Seen | undefined
  /** Nothing had this name before. */
  isNew?: boolean | undefined
  /** Why the file that is there must stay. */
  refusal?: string | undefined
}

export interface Guard {
  check?: boolean | undefined
  force?: boolean | undefined
  /** The hash of what an earlier run wrote there. */
  lastHash?: string | undefined
  /** Whether the text that is there is a converter's. It is asked only if nothing cheaper tells. */
  isOutput(text: string): boolean
}

const ownerMayWrite = 0o200
const temporaryName = /^\.svgcast-(\d+)-\w+\.tmp$/
// The random part tells this thread from the others.
const temporary = `.svgcast-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`

/** Makes a file hold this text. It is not touched if it does already, or if it is a person's. */
export function putFile(file: string, text: string, guard: Guard): Put {
  try {
    const bytes = Buffer.from(text)
    const entry = entryAt(file)
    const before = entry?.isSymbolicLink() ? statOf(file) : entry
    const old = before?.isFile() ? fs.readFileSync(file) : undefined
    const seenWith = (stats: fs.Stats | undefined) => ({
      hash: hashOf(bytes),
      stamp: stampOf(stats),
    })
    if (old?.equals(bytes)) return { status: 'unchanged', seen: seenWith(before) }
    const refusal = guard.force ? undefined : refusalFor(entry, before, old, guard)
    if (guard.check) return { status: 'stale', refusal }
    if (refusal) return { status: 'failed', refusal }
    replace(file, bytes, before)
    return { status: 'written', seen: seenWith(statOf(file)), isNew: !before }
  } catch (cause) {
    throw fileError('write', file, cause)
  }
}

function entryAt(file: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(file, { throwIfNoEntry: false })
  } catch {
    // Writing will fail with a better message.
    return undefined
  }
}

function refusalFor(
  entry: fs.Stats | undefined,
  before: fs.Stats | undefined,
  old: Buffer | undefined,
  guard: Guard,
): string | undefined {
  if (!before) return entry && 'is a link to a file that is not there'
  if (!old) return undefined
  if (!(before.mode & ownerMayWrite)) return 'is read-only'
  if (hashOf(old) === guard.lastHash) return undefined
  const isOutput = (text: string) => text.trim() === '' || isMarked(text) || guard.isOutput(text)
  return sidesOf(old.toString()).every(isOutput) ? undefined : 'was not written by svgcast or SVGR'
}

/** Both versions of a file with merge conflicts, which running the command again should settle. */
function sidesOf(text: string): string[] {
  const conflict = /^<{7}.*\r?\n([^]*?)(?:^\|{7}[^]*?)?^={7}\r?\n([^]*?)^>{7}.*$/gm
  return [...new Set([text.replace(conflict, '$1'), text.replace(conflict, '$2')])]
}

/** Writes beside the file and renames, so that a reader sees the old content or the new. */
function replace(file: string, bytes: Buffer, before: fs.Stats | undefined): void {
  const target = before ? fs.realpathSync.native(file) : file
  // Renaming over a device or a pipe would destroy it.
  if (before && !before.isFile()) return fs.writeFileSync(target, bytes)
  const folder = path.dirname(target)
  const draft = folder + path.sep + temporary
  try {
    try {
      fs.writeFileSync(draft, bytes)
    } catch {
      fs.mkdirSync(folder, { recursive: true })
      fs.writeFileSync(draft, bytes)
    }
    if (before) fs.chmodSync(draft, before.mode)
    fs.renameSync(draft, target)
  } catch (error) {
    if (statOf(draft)) fs.unlinkSync(draft)
    throw error
  }
}

/** Removes the drafts that a killed run left in a folder. */
export function sweepDrafts(folder: string): void {
  try {
    for (const name of fs.readdirSync(folder)) {
      const owner = temporaryName.exec(name)?.[1]
      if (owner && !isRunning(Number(owner))) fs.rmSync(path.join(folder, name), { force: true })
    }
  } catch {
    // The folder is not there yet, or writing to it is about to fail with a better message.
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}
