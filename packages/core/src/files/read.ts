import { readWithStats, SvgcastError } from '../internal.entry.js'
import { fileError } from './error.js'
import { hashOf, type Seen, settledStamp } from './stamps.js'

interface Limits {
  maxSize: number
}

/** The bytes of a file to convert, or an error that names it. */
export function readFile(filePath: string, limits: Limits): Buffer {
  return readOrExplain(filePath, limits).bytes
}

/** The same, with what a cache needs in order to know the file again. */
export function readSeen(filePath: string, limits: Limits): { bytes: Buffer; seen: Seen } {
  const readAt = Date.now()
  const { bytes, stats } = readOrExplain(filePath, limits)
  return { bytes, seen: { hash: hashOf(bytes), stamp: settledStamp(stats, readAt) } }
}

function readOrExplain(filePath: string, limits: Limits): ReturnType<typeof readWithStats> {
  try {
    return readWithStats(filePath, limits)
  } catch (cause) {
    throw cause instanceof SvgcastError ? cause : fileError('read', filePath, cause)
  }
}
