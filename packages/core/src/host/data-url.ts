import { messageOf, SvgcastError } from '../base/errors.js'
import { defaultOptions } from '../options/table.js'

/** The file as a `data:` URL, for hosts that cannot emit one. */
export function dataUrlOf(bytes: Uint8Array, filePath: string): string {
  // Browsers unpack `.svgz` only when a server's header says so.
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b
  const image = Buffer.from(isGzip ? unpack(bytes, filePath) : bytes)
  return `data:image/svg+xml;base64,${image.toString('base64')}`
}

function unpack(bytes: Uint8Array, filePath: string): Uint8Array {
  try {
    const { gunzipSync } = process.getBuiltinModule('node:zlib')
    return gunzipSync(bytes, { maxOutputLength: defaultOptions.maxSize })
  } catch (cause) {
    const reason = `The gzip data cannot be unpacked: ${messageOf(cause)}.`
    throw new SvgcastError('bad-encoding', reason, { filePath }, { cause })
  }
}
