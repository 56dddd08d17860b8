import fs from 'node:fs'
import { hashOf, replaceFile, type Seen, stampOf } from '@svgcast/core/internal/files'
import { fileError } from '../base/errors.js'
import { statOf } from '../base/paths.js'
import { isMarked } from '../emit/marker.js'
import { keepUnlessOwn } from './copies.js'

/** `stale` is what `written` would have been without `--check`. `held` is a guard's veto. */
export type Status = 'written' | 'stale' | 'unchanged' | 'held' | 'failed'

export interface Put {
  status: Status
  /** Missing unless the file now holds the text. */
  seen?: Seen | undefined
  /** Nothing had this name before. */
  isNew?: boolean | undefined
  /** Why the file that is there must stay. */
  refusal?: string | undefined
  /** The folder that has a copy of what was there. */
  copiedTo?: string | undefined
}

export interface Guard {
  check?: boolean | undefined
  force?: boolean | undefined
  /** Where a copy may go. */
  copies: string[]
  /** The hash of what an earlier run wrote there, which is the only proof that it did. */
  lastHash?: string | undefined
  /** Whether the text that is there is a converter's. It is asked only if nothing cheaper tells. */
  isOutput(text: string): boolean
  /** Sees a converter's text before it is replaced, under `--check` too, and may forbid that. */
  mayReplace?: ((old: string) => boolean) | undefined
  /** Whether a config rules out the CRLF line ends that Git gives files on Windows. */
  wantsLf?(): Promise<boolean>
}

const ownerMayWrite = 0o200

/** Makes a file hold this text. It is not touched if it does already, or if it is a person's. */
export async function putFile(file: string, text: string, guard: Guard): Promise<Put> {
  try {
    const entry = entryAt(file)
    const before = entry?.isSymbolicLink() ? statOf(file) : entry
    const old = before?.isFile() ? fs.readFileSync(file) : undefined
    const isCrlfTwin = old?.includes('\r\n') && old.toString().replaceAll('\r\n', '\n') === text
    if (old && (old.equals(Buffer.from(text)) || (isCrlfTwin && !(await guard.wantsLf?.())))) {
      return { status: 'unchanged', seen: { hash: hashOf(old), stamp: stampOf(before) } }
    }
    const refusal = guard.force ? undefined : refusalFor(entry, before, old, guard)
    const isHeld = old?.length && !refusal && guard.mayReplace?.(old.toString()) === false
    if (guard.check) return { status: 'stale', refusal, isNew: !before }
    if (refusal) return { status: 'failed', refusal }
    if (isHeld) return { status: 'held' }
    const copiedTo = old && keepUnlessOwn(file, { old, fresh: text }, guard)
    replaceFile(file, text, before)
    const seen = { hash: hashOf(text), stamp: stampOf(statOf(file)) }
    return { status: 'written', seen, isNew: !before, copiedTo }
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
