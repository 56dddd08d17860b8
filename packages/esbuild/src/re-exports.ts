import { readFileSync } from 'node:fs'
import type { Options } from '@svgcast/core'
import { formatWarning, reportWarnings, resolveOptions } from '@svgcast/core/internal'
import type { PartialMessage } from 'esbuild'

const typescriptFile = /\.[cm]?tsx?$/

/**
 * A warning if a library's TypeScript file exports an SVG import as it is. Declarations are written
 * by a tool that runs no esbuild plugin, and tsup's fails with a message that names no cause.
 */
export function reExportWarnings(
  path: string,
  importer: string,
  options: Options,
): PartialMessage[] {
  if (!typescriptFile.test(importer) || !exportsAsItIs(readFileSync(importer, 'utf8'), path))
    return []
  const message =
    `A declaration file cannot take its types from ${path}, so building one for this export fails. ` +
    `Import the file, and export it with a type: "export const Icon: FC<SVGProps<SVGSVGElement>> = icon".`
  const resolved = resolveOptions({ options, filePath: importer }).options
  const shown = reportWarnings([{ code: 'untyped-export', filePath: importer, message }], resolved)
  return shown.map((warning) => ({ text: formatWarning(warning) }))
}

function exportsAsItIs(code: string, specifier: string): boolean {
  const statements = code.matchAll(
    /\b(import|export)\s+([\w$]+|\{[^}]*\}|\*)\s*from\s*(['"])(.*?)\3/g,
  )
  const exported = [
    ...code.matchAll(/\bexport\s*(?:\{([^}]*)\}(?!\s*from)|default\s+([\w$]+)\s*;?\s*$)/gm),
  ]
    .flatMap(([, list, only]) => (list ?? only)!.split(','))
    .map((entry) => entry.trim().split(/\s/)[0])
  return [...statements].some(
    ([, keyword, name, , source]) =>
      source === specifier && (keyword === 'export' || exported.includes(name)),
  )
}
