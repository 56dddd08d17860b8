import { decode, defaultOptions, tooLarge } from '@svgcast/core/internal'
import { read as readHtml } from '../../../html/src/read.js'
import { type Bytes, gunzip } from '../gzip.js'
import type { Input, SourceFile } from '../messages.js'
import { outcomeOf } from './outcome.js'

/** Each file's text, read as the command line would read it. */
export async function decodeFiles(files: Input<'decode'>): Promise<SourceFile[]> {
  const decoded: SourceFile[] = []
  for (const { path, bytes } of files) {
    const outcome = await outcomeOf(() => decodeFile(path, bytes))
    decoded.push('value' in outcome ? outcome.value : { path, text: '', error: outcome.error })
  }
  return decoded
}

async function decodeFile(path: string, bytes: Bytes | undefined): Promise<SourceFile> {
  if (!bytes) throw new Error('This is not a file that can be read.')
  if (/\.html?$/i.test(path)) {
    const { text, doubt } = readHtml(bytes, defaultOptions, path)
    return { path, text, warnings: doubt ? [{ message: doubt }] : undefined }
  }
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b
  const plain = isGzip ? await gunzip(bytes, defaultOptions.maxSize) : bytes
  if (!plain) throw new Error(tooLarge('Unpacked, the file', defaultOptions))
  return { path, text: decode(plain, defaultOptions, path) }
}
