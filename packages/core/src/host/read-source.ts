import { closeSync, fstatSync, openSync, readFileSync, readSync, type Stats } from 'node:fs'
import { checkByteCount } from '../read/decode.js'
import type { Limits } from '../read/input.js'

/**
 * The bytes of a file to convert, and its state from just before they were read. One that is far
 * over `maxSize` is refused unread.
 */
export function readWithStats(
  filePath: string,
  limits: Pick<Limits, 'maxSize'>,
): { bytes: Buffer; stats: Stats } {
  const descriptor = openSync(filePath, 'r')
  try {
    const stats = fstatSync(descriptor)
    const { size } = stats
    checkByteCount(size, limits, filePath)
    // `readFileSync` would ask for the size again. It is left with pipes, which have none.
    const bytes = Buffer.allocUnsafe(size)
    const isWhole = size > 0 && readSync(descriptor, bytes, 0, size, 0) === size
    return { bytes: isWhole ? bytes : readFileSync(descriptor), stats }
  } finally {
    closeSync(descriptor)
  }
}
