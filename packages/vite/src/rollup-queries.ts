import { readFileSync } from 'node:fs'
import path from 'node:path'
import { dataUrlOf, parseSpecifier, type SvgSpecifier } from '@svgcast/core/internal'
import { type Context, type Loaded, loaded } from './hooks.js'

// Vite understands queries by itself; to Rollup they are part of the file's name.

export async function resolveQuery(context: Context, source: string, importer: string | undefined) {
  const svg = parseSpecifier(source)
  if (!svg || svg.kind === 'bare') return null
  const file = await context.resolve(svg.path, importer, { skipSelf: true })
  return file && { ...file, id: file.id + svg.query }
}

/** As in `with { type: 'text' }`, which is for another plugin to answer. */
export function asksForType(context: Context, id: string): boolean {
  const module = context.getModuleInfo(id)
  return (module?.attributes ?? module?.assertions)?.type !== undefined
}

/** The module behind `?url` or `?raw`. */
export function loadAsset(
  context: Context,
  { path: file, kind }: SvgSpecifier,
  isLibrary: boolean,
): Loaded {
  context.addWatchFile(file)
  const source = readFileSync(file)
  if (kind === 'raw') return loaded(`export default ${JSON.stringify(source.toString())}`)
  // As under Vite's `build.lib`, since the app may not serve a library's files.
  if (isLibrary) return loaded(`export default ${JSON.stringify(dataUrlOf(source, file))}`)
  const reference = context.emitFile({ type: 'asset', name: path.basename(file), source })
  return loaded(`export default import.meta.ROLLUP_FILE_URL_${reference}`)
}
