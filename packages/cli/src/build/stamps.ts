import { hash } from 'node:crypto'
import type { Stats } from 'node:fs'
import { statOf } from '../paths.js'

/** A file's content as once seen: its hash, and a stamp that saves reading it while it holds. */
export interface Seen {
  hash: string
  stamp: string
}

export function hashOf(content: string | Uint8Array): string {
  return hash('sha256', content, 'base64url').slice(0, 22)
}

/** Changes with any write. The change time is there because tools can set the other one back. */
export function stampOf(stats: Stats | undefined): string {
  return stats ? `${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}:${stats.ino}` : ''
}

/** For a file read after `time`: no stamp if an edit since then could have left the same one. */
export function settledStamp(file: string, time = Date.now()): string {
  const stats = statOf(file)
  if (!stats) return ''
  const tick = stats.ctimeMs % 10 === 0 ? 2000 : 20
  return time - stats.ctimeMs > tick ? stampOf(stats) : ''
}

export function hasStamp(file: string, stamp: string): boolean {
  return stamp !== '' && stampOf(statOf(file)) === stamp
}
