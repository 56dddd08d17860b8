import path from 'node:path'
import { parseSpecifier, slashed, type SvgSpecifier } from '@svgcast/core/internal'
import { library, resolveLibrary } from './app-react.js'
import { resolveFragment } from './fragments.js'
import type { Context, Resolved, ViteConfig } from './hooks.js'
import { type ComponentFilter, ownQuery } from './options.js'

// The imports that Vite, or a framework's plugin, would resolve to the wrong thing.

export interface ResolveRequest {
  source: string
  importer: string | undefined
  vite: ViteConfig
  componentOf: ComponentFilter
}

export function resolveInVite(context: Context, request: ResolveRequest) {
  const { source, importer, vite } = request
  if (library.test(source)) return resolveLibrary(context, source, importer, vite)
  const svg = parseSpecifier(source)
  if (!svg) return null
  const rest = source.slice(svg.path.length)
  if (rest.startsWith('#')) return resolveFragment(context, svg, rest.slice(1), importer)
  // A module of ours asks for a plain URL, whatever a framework makes of images.
  if (rest.startsWith('?no-inline') && importer && parseSpecifier(importer)) {
    return { id: slashed(path.resolve(path.dirname(importer), svg.path)) + rest }
  }
  const has = (plugin: string) => vite.plugins.some(({ name }) => name === plugin)
  if (has('vite-plugin-storybook-nextjs-image')) return pastStorybook(context, svg, request)
  if (has('astro:assets:esm') && rest === '' && /\.[jt]sx(?:\?|$)/.test(importer ?? '')) {
    return pastAstro(context, request)
  }
  return null
}

/** Storybook's Next.js plugin makes an image of every SVG import but `?ignore`. */
async function pastStorybook(
  context: Context,
  svg: SvgSpecifier,
  { source, importer, componentOf }: ResolveRequest,
): Promise<Resolved | null> {
  if (svg.query === '?ignore') return null
  const found = await context.resolve(`${svg.path}?ignore`, importer, { skipSelf: true })
  const id = found?.id.replace(/\?.*/, '') + source.slice(svg.path.length)
  return found && componentOf(id) ? { ...found, id } : null
}

/** Astro loads every id that has no query as a component of its own, which React cannot render. */
async function pastAstro(
  context: Context,
  { source, importer, componentOf }: ResolveRequest,
): Promise<Resolved | null> {
  const found = await context.resolve(source, importer, { skipSelf: true })
  if (!found || !componentOf(found.id) || found.id.includes('?')) return found
  return { ...found, id: `${found.id}?${ownQuery}` }
}
