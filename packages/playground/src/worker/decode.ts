import { decode, defaultOptions, tooLarge } from '@svgcast/core/internal'
import { read as readHtml } from '../../../html/src/read.js'

/** A file's text, read as the command line would read it. */
export async function decodeFile(bytes: Uint8Array<ArrayBuffer>, name: string): Promise<string> {
  if (/\.html?$/i.test(name)) return readHtml(bytes, defaultOptions, name).text
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b
  return decode(isGzip ? await gunzip(bytes) : bytes, defaultOptions, name)
}

async function gunzip(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip')).getReader()
  const chunks: Uint8Array<ArrayBuffer>[] = []
  for (let length = 0; length <= defaultOptions.maxSize;) {
    const { value } = await reader.read().catch((cause: unknown) => {
      throw new Error('The gzip data is damaged.', { cause })
    })
    if (!value) return new Uint8Array(await new Blob(chunks).arrayBuffer())
    chunks.push(value)
    length += value.length
  }
  await reader.cancel()
  throw new Error(tooLarge('Unpacked, the file', defaultOptions))
}
