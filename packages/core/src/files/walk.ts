import fs from 'node:fs'
import path from 'node:path'
import { fileError } from './error.js'
import { statOf } from './look.js'
import { isSkipped } from './names.js'

/** A folder that was entered, a file, or a link that leads nowhere. */
export interface Walked {
  filePath: string
  name: string
  /** The folder that holds it, relative to the one where the walk began. */
  subfolder: string
  isFolder: boolean
}

export interface WalkSettings {
  enters?(folder: string): boolean
  onLink?(filePath: string): void
  skipsUnreadable?: boolean
}

/** A folder and all that is in and below it, in the order of the names. Links are followed. */
export function walk(folder: string, settings: WalkSettings = {}): Generator<Walked> {
  return walkBelow(folder, '', [], settings)
}

function* walkBelow(
  folder: string,
  subfolder: string,
  above: string[],
  settings: WalkSettings,
): Generator<Walked> {
  let entries: fs.Dirent[]
  let realPath: string
  try {
    realPath = fs.realpathSync.native(folder)
    entries = fs.readdirSync(folder, { withFileTypes: true })
  } catch (cause) {
    if (settings.skipsUnreadable) return
    throw fileError('read', folder, cause)
  }
  // A link may lead back to a folder above.
  if (above.includes(realPath)) return
  const holder = path.dirname(subfolder)
  yield { filePath: folder, name: path.basename(folder), subfolder: holder, isFolder: true }

  const prefix = path.join(folder, '_').slice(0, -1)
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const { name } = entry
    if (isSkipped(name)) continue
    const filePath = prefix + name
    if (entry.isSymbolicLink()) settings.onLink?.(filePath)
    const target = entry.isSymbolicLink() ? statOf(filePath) : entry
    if (!target || target.isFile()) yield { filePath, name, subfolder, isFolder: false }
    else if (target.isDirectory() && (settings.enters?.(filePath) ?? true)) {
      yield* walkBelow(filePath, path.join(subfolder, name), [...above, realPath], settings)
    }
  }
}
