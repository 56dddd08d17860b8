import { type ResolvedOptions, stages, SvgcastError } from '@svgcast/core'
import { decodeHtml } from './decode.js'

const { describeBinary, tooLarge } = stages.read

/** The source as text, if it is text and within the size limit. */
export function read(
  source: string | Uint8Array,
  options: ResolvedOptions,
  filePath: string | undefined,
): string {
  const isText = typeof source === 'string'
  if (!isText && !ArrayBuffer.isView(source)) {
    const kind = source === null ? 'null' : typeof source
    const reason = `The HTML must be a string or a Uint8Array, not ${kind}.`
    throw new SvgcastError('bad-usage', reason, { filePath })
  }
  const format = isText ? undefined : describeBinary(source)
  if (format) throw new SvgcastError('bad-encoding', `This is ${format}, not HTML.`, { filePath })
  if (source.length > options.maxSize) {
    throw new SvgcastError('too-large', tooLarge('The file', options), { filePath })
  }
  return isText ? source.replace(/^\uFEFF/, '') : decodeHtml(source)
}
