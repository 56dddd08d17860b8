import { readSource, SvgcastError } from '../internal.entry.js'
import { fileError } from './error.js'

/** The bytes of a file to convert, or an error that names it. */
export function readFile(filePath: string, limits: { maxSize: number }): Buffer {
  try {
    return readSource(filePath, limits)
  } catch (cause) {
    throw cause instanceof SvgcastError ? cause : fileError('read', filePath, cause)
  }
}
