import { messageOf, SvgcastError } from '../base/errors.js'
import { type Limits, tooLarge } from './input.js'
import { describeBinary } from './sniff.js'

/** Unpacks and decodes a file as its own marks say, with line ends as XML reads them. */
export function decode(
  source: string | Uint8Array,
  limits: Limits,
  filePath: string | undefined,
): string {
  if (typeof source !== 'string' && !ArrayBuffer.isView(source)) {
    const reason = `The source must be a string or a Uint8Array, not ${source === null ? 'null' : typeof source}.`
    throw new SvgcastError('bad-usage', reason, { filePath })
  }
  const text = typeof source === 'string' ? source : decodeBytes(source, limits, filePath)
  if (text.length > limits.maxSize) {
    const place = { filePath, source: text, offset: limits.maxSize }
    throw new SvgcastError('too-large', tooLarge('The file', limits), place)
  }
  const bare = withoutPadding(text.charCodeAt(0) === 0xfeff ? text.replace(/^\uFEFF+/, '') : text)
  return bare.includes('\r') ? bare.replace(/\r\n?/g, '\n') : bare
}

/** Programs that write a C string or a fixed buffer leave zero bytes after the markup. */
function withoutPadding(text: string): string {
  if (!text.includes('\0')) return text
  const end = text.lastIndexOf('>') + 1
  return end > 0 ? text.slice(0, end) + text.slice(end).replaceAll('\0', '') : text
}

type SizeLimit = Pick<Limits, 'maxSize'>

/** UTF-16 takes two bytes a character; past that, the text is too long in any encoding it fits. */
function mostBytes({ maxSize }: SizeLimit): number {
  return maxSize * 2 + 4
}

/** Refuses a file by its size alone. */
export function checkByteCount(
  count: number,
  limits: SizeLimit,
  filePath: string | undefined,
): void {
  if (count <= mostBytes(limits)) return
  const place = { filePath, source: '', offset: 0 }
  throw new SvgcastError('too-large', tooLarge('The file', limits), place)
}

function decodeBytes(packed: Uint8Array, limits: Limits, filePath: string | undefined): string {
  const isGzip = packed[0] === 0x1f && packed[1] === 0x8b
  const whole = isGzip ? gunzip(packed, mostBytes(limits), limits, filePath) : packed
  checkByteCount(whole.length, limits, filePath)
  const format = describeBinary(whole)
  if (format) throw new SvgcastError('not-svg', `This is ${format}, not SVG.`, { filePath })

  const marked = markedEncoding(whole)
  const declared = marked ? undefined : declaredEncoding(whole)
  const encoding = marked ?? declared ?? 'utf-8'
  const decoder = decoderFor(encoding, filePath)
  try {
    const text = decoder.decode(whole)
    return decoder.encoding === 'windows-1252' ? withWindowsPunctuation(text) : text
  } catch (cause) {
    const source = new TextDecoder(encoding).decode(whole)
    const reason =
      marked || declared
        ? `These bytes are not valid ${encoding}, the encoding that the file declares. Save it again as UTF-8.`
        : 'These bytes are not UTF-8 and the file declares no encoding, so the text is ambiguous. Save it as UTF-8, or name its encoding, as in <?xml version="1.0" encoding="windows-1252"?>.'
    const offset = Math.max(0, source.indexOf('\uFFFD'))
    throw new SvgcastError('bad-encoding', reason, { filePath, source, offset }, { cause })
  }
}

function gunzip(
  bytes: Uint8Array,
  maxOutputLength: number,
  limits: Limits,
  filePath: string | undefined,
): Uint8Array {
  const zlib = globalThis.process?.getBuiltinModule?.('node:zlib')
  if (!zlib) throw new SvgcastError('not-svg', 'This file is gzipped: unpack it.', { filePath })
  try {
    return zlib.gunzipSync(bytes, { maxOutputLength: Math.min(maxOutputLength, 2 ** 31) })
  } catch (cause) {
    if ((cause as { code?: string }).code === 'ERR_BUFFER_TOO_LARGE') {
      const place = { filePath, source: '', offset: 0 }
      throw new SvgcastError('too-large', tooLarge('Unpacked, the file', limits), place)
    }
    const reason = `The gzip data is damaged: ${messageOf(cause)}.`
    throw new SvgcastError('bad-encoding', reason, { filePath }, { cause })
  }
}

/** A byte order mark, or the zero byte that UTF-16 puts beside the first character. */
function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8'
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return undefined
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = bytes.indexOf(0x3c)
  if (bytes[start + 1] !== 0x3f) return undefined
  const head = String.fromCharCode(...bytes.subarray(start, start + 200))
  const label = /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)["']/.exec(head)?.[1]
  // A declaration that reads as ASCII is not in UTF-16: the file was converted and it was left.
  return label && /^(utf-?(16|32)|ucs|unicode)/i.test(label) ? 'utf-8' : label
}

const utf8 = new TextDecoder('utf-8', { fatal: true })

function decoderFor(encoding: string, filePath: string | undefined): typeof utf8 {
  try {
    return encoding === 'utf-8' ? utf8 : new TextDecoder(encoding, { fatal: true })
  } catch (cause) {
    const reason = `The declared encoding "${encoding}" is unknown. Save the file as UTF-8.`
    throw new SvgcastError('bad-encoding', reason, { filePath, source: '', offset: 0 }, { cause })
  }
}

const windowsRow = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

// Some Node versions decode windows-1252 as Latin-1, which has control codes in this row.
function withWindowsPunctuation(text: string): string {
  return text.replace(/[\x80-\x9f]/g, (control) => windowsRow.charAt(control.charCodeAt(0) - 0x80))
}
