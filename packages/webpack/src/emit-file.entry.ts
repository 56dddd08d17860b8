import { createHash } from 'node:crypto'
import type { LoaderContext } from './host.js'

/** A loader that does an asset module's work, for a webpack in which no request can ask for one. */
export default function emitFile(this: LoaderContext, content: Uint8Array): string {
  const given = this._compiler!.options.output.assetModuleFilename
  const hash = createHash('sha256').update(content).digest('hex')
  // webpack fills in a content hash only for a module or a chunk.
  const template = (typeof given === 'string' ? given : '[hash][ext]').replace(
    /\[(?:content)?hash(?::(\d+))?\]/g,
    (_, length = 20) => hash.slice(0, Number(length)),
  )
  const filename = new URLSearchParams(String(this.query)).get('name')!.replace(/[?#]/g, '_')
  const name = this._compilation!.getAssetPath(template, { filename })
  this.emitFile(name, content)
  return `module.exports = __webpack_public_path__ + ${JSON.stringify(name)}`
}

export const raw = true
