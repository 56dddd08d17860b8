import type { Options, Scope } from '@svgcast/core'
import { parseSpecifier, scopeTest, type SvgSpecifier } from '@svgcast/core/internal'

/** Core's options, and those of vite-plugin-svgr. */
export interface PluginOptions extends Options {
  /** Core's options again; those given beside it win. */
  svgrOptions?: Options | undefined
  /** The imports to take, as folders, globs or regular expressions; they may name a query. */
  include?: Scope['include']
  exclude?: Scope['exclude']
  /** Folders in which each SVG file gets a declaration with its exact types. */
  types?: readonly string[] | undefined
  /** Leaves the JSX to Vite's own compiler, with these options: Oxc from Vite 8, esbuild before. */
  oxcOptions?: object | undefined
  esbuildOptions?: object | undefined
}

/** A query that keeps a bare import from a plugin that would take it. */
export const ownQuery = 'svgcast'

/** The query of a plain import whose script asks for the component by name, beside the URL. */
export const namedQuery = 'svgcast-named'

export function isAskedByName({ query }: SvgSpecifier): boolean {
  return query !== '' && new URLSearchParams(query).has(namedQuery)
}

// Vite adds the others to the ids of its own accord.
const bookkeeping = new Set([ownQuery, namedQuery, 'import', 't', 'v', 'used'])

export type ComponentFilter = (id: string) => SvgSpecifier | undefined

/** Gives a function that parses a module's id if the plugin is to make it a component. */
export function componentFilter(
  { include, exclude }: PluginOptions,
  isDropIn = false,
): ComponentFilter {
  const hasInclude = [include ?? []].flat().length > 0
  const isIncluded = scopeTest({ include: hasInclude ? include : undefined }, process.cwd())
  const isSpared = scopeTest({ exclude }, process.cwd())

  return (id) => {
    const svg = id.startsWith('\0') ? undefined : parseSpecifier(id)
    if (!svg || svg.kind === 'url' || svg.kind === 'raw') return undefined
    const { path, query, kind } = svg
    // `sprite.svg#icon` is an address.
    if (id !== path + query) return undefined

    const plain = kind === 'react' ? `${path}?react` : path
    if (!isSpared(id) || !isSpared(plain)) return undefined
    const isForeign =
      kind === 'bare' && [...new URLSearchParams(query).keys()].some((key) => !bookkeeping.has(key))
    // `?inline` is Vite's and `?sprite` another plugin's, unless `include` names that very query.
    if (isForeign) return isIncluded(id) && !isIncluded(path) ? svg : undefined
    // Under vite-plugin-svgr, `a.svg?react` is a URL if `include` matches only `a.svg`.
    if (isDropIn && new URLSearchParams(query).has('react'))
      return [id, plain].some(isIncluded) ? svg : undefined
    return [id, plain, path].some(isIncluded) ? svg : undefined
  }
}
