/** What an import asks for: `bare` when its query names none of the others. `?external` is `react`. */
export type ImportKind = 'bare' | 'react' | 'url' | 'raw'

export interface SvgSpecifier {
  /** The specifier without its query and fragment. */
  path: string
  /** With its `?`, or empty. */
  query: string
  kind: ImportKind
}

// A folder may be called `a.svg`, and a name may hold `#`.
const svgSpecifier = /^([^]*?\.svgz?)(\?[^#]*)?(?:#[^/\\.]*)?$/i

/** Splits an import such as `./a.svg?react&x`. Gives nothing unless it names an SVG file. */
export function parseSpecifier(specifier: string): SvgSpecifier | undefined {
  const [, path, query = ''] = svgSpecifier.exec(specifier) ?? []
  // In `a.js?icon=b.svg` the file is a script.
  if (path === undefined || /\?[^/\\]*=/.test(path)) return undefined
  return { path, query, kind: importKind(query) }
}

/** Reads a query such as `?react&x`. Names are matched whole, so `?curly` is not `?url`. */
export function importKind(query: string): ImportKind {
  if (!query) return 'bare'
  const names = new URLSearchParams(query)
  const named = (['url', 'raw', 'react'] as const).find((kind) => names.has(kind))
  return named ?? (names.has('external') ? 'react' : 'bare')
}
