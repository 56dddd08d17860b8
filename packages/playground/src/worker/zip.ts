import { format, normalizeOptions } from '@svgcast/core/internal'
import { strToU8, zipSync } from 'fflate'
import { indexCode } from '../../../cli/src/emit/index-file.js'
import type { Bytes } from '../gzip.js'
import type { Input } from '../messages.js'
import { groupBy } from './group-by.js'

/** The components and their indexes, as the content of the output folder. */
export async function zip({ components, ...request }: Input<'zip'>): Promise<Bytes> {
  const options = normalizeOptions(request.options)
  const files = components.map(({ outputPath, code }) => ({ path: outputPath, code }))
  const listings = components.flatMap((component) => component.listings)
  for (const [path, listed] of groupBy(listings, ({ index }) => index)) {
    const entries = listed.map((listing) => ({ ...listing, options }))
    const code = indexCode(entries, options)
    const formatting = { options, filePath: path, typescript: options.typescript, isOwnCode: true }
    files.push({ path, code: options.prettier ? await format(code, formatting) : code })
  }
  const entries = files.map(({ path, code }) => [path, strToU8(`${code.trimEnd()}\n`)])
  return zipSync(Object.fromEntries(entries)) as Bytes
}
