import { createHash, randomUUID } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { deserialize, serialize } from 'node:v8'
import { gunzipSync, gzipSync } from 'node:zlib'
import { mismatch } from './pictures.mjs'

const cache = fileURLToPath(new URL('../../node_modules/.cache/fidelity', import.meta.url))

// The code that a reference picture depends on.
const harness = [
  'grid.mjs',
  'pictures.mjs',
  'references.mjs',
  'stage.mjs',
  'page/layout.mjs',
  'page/scenes.mjs',
  'page/settle.mjs',
]
  .map((name) => readFileSync(new URL(name, import.meta.url), 'utf8'))
  .join()

/**
 * Gives `{ picture, layout }` for each file that can be judged, and `{ notJudged }` with the reason
 * for any other. At most one grid of files.
 */
export async function referencesOf(files, stage) {
  const entries = files.map((file) => {
    const hash = createHash('sha256').update(harness).update(stage.version).update(file.bytes)
    // The picture of a file that uses other files depends on more than its own bytes.
    const path = file.usesOtherFiles ? undefined : join(cache, hash.digest('hex'))
    return { url: file.url, path, reference: path && load(path) }
  })
  const missing = entries.filter(({ reference }) => !reference)
  if (missing.length > 0) {
    const drawn = await draw(missing, stage)
    for (const [index, entry] of missing.entries()) {
      entry.reference = drawn[index]
      if (entry.path) store(entry.path, entry.reference)
    }
  }
  return entries.map(({ reference }) => reference)
}

async function draw(files, stage) {
  const urls = files.map(({ url }) => url)
  const { result, pictures } = await stage.draw('files', urls)
  const shown = result.map(({ layout }, index) => ({ url: urls[index], layout }))
  const readable = shown.filter(({ layout }) => layout)
  const inlined = readable.length > 0 ? (await stage.draw('inlined', readable)).pictures : []
  return shown.map((item, index) => {
    if (!item.layout) return { notJudged: 'the browser cannot read it as SVG' }
    const picture = pictures[index]
    return mismatch(picture, inlined[readable.indexOf(item)])
      ? { notJudged: 'it looks different when inlined with plain DOM calls' }
      : { picture, layout: item.layout }
  })
}

function load(path) {
  if (!existsSync(path)) return undefined
  const reference = deserialize(gunzipSync(readFileSync(path)))
  // Copied, as pixelmatch needs bytes that start at a multiple of four.
  return reference.picture ? { ...reference, picture: Buffer.from(reference.picture) } : reference
}

function store(path, reference) {
  mkdirSync(cache, { recursive: true })
  const staging = `${path}.${randomUUID()}`
  writeFileSync(staging, gzipSync(serialize(reference), { level: 1 }))
  renameSync(staging, path)
}
