import fs from 'node:fs'
import path from 'node:path'
import { renameWithRetries } from '../internal.entry.js'
import { statOf } from './look.js'

const temporaryName = /^\.svgcast-(\d+)-\w+\.tmp$/
// The random part tells this thread from the others.
const temporary = `.svgcast-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`

/** Writes beside the file and renames, so that a reader sees the old content or the new. */
export function replaceFile(file: string, text: string, before?: fs.Stats): void {
  const target = before ? fs.realpathSync.native(file) : file
  // Renaming over a device or a pipe would destroy it.
  if (before && !before.isFile()) return fs.writeFileSync(target, text)
  const folder = path.dirname(target)
  const draft = folder + path.sep + temporary
  try {
    try {
      fs.writeFileSync(draft, text)
    } catch {
      fs.mkdirSync(folder, { recursive: true })
      fs.writeFileSync(draft, text)
    }
    if (before) fs.chmodSync(draft, before.mode)
    renameWithRetries(draft, target)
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
