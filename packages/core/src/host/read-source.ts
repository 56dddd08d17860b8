import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs'
import { checkByteCount } from '../read/decode.js'
import type { Limits } from '../read/input.js'

/** The bytes of a file to convert. One that is far over `maxSize` is refused unread. */
export function readSource(filePath: string, limits: Pick<Limits, 'maxSize'>): Buffer {
  const descriptor = openSync(filePath, 'r')
  try {
    const { size } = fstatSync(descriptor)
    checkByteCount(size, limits, filePath)
    // `readFileSync` would ask for the size again. It is left with pipes, which have none.
    const bytes = Buffer.allocUnsafe(size)
    const isWhole = size > 0 && readSync(descriptor, bytes, 0, size, 0) === size
    return isWhole ? bytes : readFileSync(descriptor)
  } finally {
    closeSync(descriptor)
  }
}
