import path from 'node:path'
import { renameWithRetries } from '@svgcast/core/internal'
import { fileError } from '../base/errors.js'
import { folded } from '../base/file-names.js'
import { namesIn } from '../base/paths.js'
import type { Outcome, Run } from './run.js'
import { failure } from './write.js'

/**
 * On a disk that ignores case, writing `bell.js` leaves the name `Bell.js`, and the index then fails
 * on Linux. This renames such files, and their folders below `root`.
 */
export function correctSpellings(outcomes: Outcome[], root: string, { command }: Run): void {
  const below = path.join(root, path.sep)
  const listings = new Map<string, Set<string>>()
  /** Whether the path was spelt otherwise. */
  const correct = (file: string): boolean => {
    const folder = path.dirname(file)
    if (!listings.has(folder)) listings.set(folder, new Set(namesIn(folder)))
    const names = listings.get(folder)!
    const name = path.basename(file)
    if (names.has(name)) return false
    const other = [...names].find((each) => folded(each) === folded(name))
    // Some disks store accents in a form of their own, which no renaming changes.
    if (!other || other.normalize() === name.normalize()) return false
    if (command.check) return true
    renameWithRetries(path.join(folder, other), file)
    names.add(name)
    return true
  }

  for (const outcome of outcomes) {
    const { file, status } = outcome
    if (status !== 'written' && status !== 'unchanged') continue
    try {
      for (let each = file; each.startsWith(below) && each !== below; each = path.dirname(each)) {
        if (correct(each)) outcome.status = command.check ? 'stale' : 'written'
      }
    } catch (cause) {
      Object.assign(outcome, failure(file, fileError('write', file, cause)))
    }
  }
}
