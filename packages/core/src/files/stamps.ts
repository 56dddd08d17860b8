import type { Stats } from 'node:fs'
import { once } from '../internal.entry.js'
import { statOf } from './look.js'

// Printing one file needs no hash, and the module takes milliseconds to load.
const loadCrypto = once(() => require('node:crypto') as typeof import('node:crypto'))

/** A file's content as once seen: its hash, and a stamp that saves reading it while it holds. */
export interface Seen {
  hash: string
  stamp: string
}

export function hashOf(content: string | Uint8Array): string {
  return loadCrypto().hash('sha256', content, 'base64url').slice(0, 22)
}

/** Changes with any write. The change time is there because tools can set the other one back. */
export function stampOf(stats: Stats | undefined): string {
  return stats ? `${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}:${stats.ino}` : ''
}

// How long a file's times can stand still, in milliseconds. FAT, HFS+ and exFAT have coarse clocks.
const fineTick = 20
const coarseTick = 2000

/** No stamp if the file was so new when the read began that another edit could leave the same. */
export function settledStamp(stats: Stats, readAt: number): string {
  const isCoarse = Number.isInteger(stats.ctimeMs / 10)
  return readAt - stats.ctimeMs > (isCoarse ? coarseTick : fineTick) ? stampOf(stats) : ''
}

export function hasStamp(file: string, stamp: string): boolean {
  return stamp !== '' && stampOf(statOf(file)) === stamp
}
