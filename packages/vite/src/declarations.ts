import type { Options } from '@svgcast/core'
import {
  compileDeclaration,
  compileImport,
  type ImportKind,
  parseSpecifier,
} from '@svgcast/core/internal'
import type { Context, Loaded, Resolved } from './hooks.js'
import type { ComponentFilter } from './options.js'

// tsdown bundles a library's declarations in the same build as its code. An SVG file that the
// library exports again must be a declaration there, or its users would get no types for it.

const declarationFile = /\.d\.[cm]?ts$/

/** The ids that `resolveDeclaration` gives. */
export const declarationId = /^(.+\.svgz?)\.(bare|react|url|raw)\.d\.ts$/i

/** What a declaration file's import of an SVG file resolves to. Nothing for any other import. */
export async function resolveDeclaration(
  context: Context,
  source: string,
  importer: string | undefined,
  componentOf: ComponentFilter,
): Promise<Resolved | null> {
  const svg = importer && declarationFile.test(importer) ? parseSpecifier(source) : undefined
  const file = svg && (await context.resolve(svg.path, importer, { skipSelf: true }))
  if (!file || file.external) return null
  // The resolver for declarations gives the one beside the file, if there is one.
  const filePath = file.id.replace(/\.d(\.svgz?)?\.ts$/i, '$1')
  if (filePath !== file.id && svg.kind === 'bare') return file
  const isImage = svg.kind === 'bare' && !componentOf(filePath + svg.query)
  return { id: `${filePath}.${isImage ? 'url' : svg.kind}.d.ts` }
}

/** The declaration behind an id that matches `declarationId`. */
export function loadDeclaration(id: string, options: Options): Pick<Loaded, 'code'> {
  const [, filePath = '', kind] = declarationId.exec(id)!
  const text = 'declare const text: string;\nexport default text;\n'
  if (kind === 'url' || kind === 'raw') return { code: text }

  const request = { host: '@svgcast/vite', filePath, kind: kind as ImportKind, options }
  const compiled = compileImport(undefined, request)
  if (kind === 'react' || compiled.options.defaultExport !== 'url') {
    return { code: compileDeclaration(compiled, compiled.options) }
  }
  return { code: compileDeclaration(compiled, { ...compiled.options, exportType: 'named' }) + text }
}
