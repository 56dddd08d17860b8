import {
  describeBinary,
  type ResolvedOptions,
  SvgcastError,
  tooLarge,
} from '@svgcast/core/internal'
import { type Decoded, decodeHtml } from './decode.js'
import type { Page } from './page.js'

/** The source as text, if it is text and within the size limit. */
export function read(
  source: string | Uint8Array,
  options: ResolvedOptions,
  filePath: string | undefined,
): Decoded {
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
  return isText ? { text: source.replace(/^\uFEFF/, '') } : decodeHtml(source)
}

/** Warns where the text may not be what the file's author wrote. */
export function reportDecoding({ text, doubt }: Decoded, page: Page): void {
  if (doubt) page.warnAtOriginal('doubtful-encoding', doubt, text.search(/[^\0-\x7f]/))
  for (const { index } of text.matchAll(/\uFFFD+/g)) {
    const message =
      "A character is lost: U+FFFD stands for bytes that are not in the file's encoding."
    page.warnAtOriginal('bad-character', message, index)
  }
}
