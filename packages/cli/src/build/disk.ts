import fs from 'node:fs'
import path from 'node:path'
import { fileError } from '../base/errors.js'
import { statOf } from '../base/paths.js'
import { hashOf, type Seen, stampOf } from './stamps.js'

/** `stale` is what `written` would have been without `--check`. */
export type Status = 'written' | 'stale' | 'unchanged'

const temporaryName = /^\.svgcast-(\d+)-\w+\.tmp$/
// The random part tells this thread from the others.
const temporary = `.svgcast-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`

/** Makes a file hold this text, and touches it only if it does not. */
export function putFile(file: string, text: string, check = false): { status: Status; seen: Seen } {
  try {
    const bytes = Buffer.from(text)
    const before = statOf(file)
    const isSame =
      before?.size === bytes.length && before.isFile() && fs.readFileSync(file).equals(bytes)
    if (!isSame && !check) replace(file, bytes, before)
    const status = isSame ? 'unchanged' : check ? 'stale' : 'written'
    const stamp = status === 'stale' ? '' : stampOf(isSame ? before : statOf(file))
    return { status, seen: { hash: hashOf(bytes), stamp } }
  } catch (cause) {
    throw fileError('write', file, cause)
  }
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
