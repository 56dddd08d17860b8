import { existsSync } from 'node:fs'
import path from 'node:path'
import { parseSpecifier, type SvgSpecifier } from '@svgcast/core/internal'
import { type Context, type Loaded, loaded, type Resolved } from './hooks.js'

// `./sprite.svg#icon` is an address. A browser keeps the fragment from the dev server, which would
// see a bare import, so it travels as a query.

const parameter = 'svgcast-fragment'

export async function resolveFragment(
  context: Context,
  { path: file }: SvgSpecifier,
  fragment: string,
  importer: string | undefined,
): Promise<Resolved | null> {
  const found = await context.resolve(`${file}?ignore`, importer, { skipSelf: true })
  const onDisk = found && parseSpecifier(found.id)?.path
  if (!onDisk || !existsSync(onDisk)) return null
  return { id: `${onDisk}?${new URLSearchParams({ [parameter]: fragment })}` }
}

export function loadFragment(id: string): Loaded | undefined {
  const svg = parseSpecifier(id)
  const fragment = new URLSearchParams(svg?.query).get(parameter)
  if (!svg || fragment === null) return undefined
  // Before Vite 6, only a fragment keeps a small file from becoming a `data:` URL.
  const file = `./${path.basename(svg.path)}?no-inline#${fragment}`
  return loaded(`import url from ${JSON.stringify(file)}
export default url.split("#")[0] + ${JSON.stringify(`#${fragment}`)}`)
}
