import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import type { Options } from '@svgcast/core'
import { parseSpecifier, selfContainedModule, SvgcastError } from '@svgcast/core/internal'

export type Format = 'esm' | 'cjs'

/**
 * Gives a function from an import to its module's code, or to nothing if it is to stay an import.
 * Every file that is read is added to `dependencies`.
 */
export function svgLoader(
  options: Options,
  isInScope: (file: string) => boolean,
  dependencies: string[],
) {
  const known = new Set<string>()
  const dependOn = (file: string) => {
    if (!known.has(file)) dependencies.push(file)
    known.add(file)
  }

  return (specifier: string, importer: string | undefined, format: Format): string | undefined => {
    const svg = parseSpecifier(specifier)
    if (!svg || (svg.kind === 'bare' && svg.path !== specifier)) return undefined
    // Parcel's `url:./a.svg` and the like ask another tool for the file.
    if (/^[\w-]{2,}:/.test(specifier)) return undefined
    const filePath = locate(svg.path, importer)
    // A package can be called `two.svg`.
    if (!parseSpecifier(filePath) || (svg.kind === 'bare' && !isInScope(filePath))) return undefined

    dependOn(filePath)
    const watch = ({ files }: { files: string[] }) => files.forEach(dependOn)
    return selfContainedModule(
      { host: '@svgcast/babel-plugin', filePath, kind: svg.kind, options, format, watch },
      console.warn,
    )
  }
}

function locate(specifier: string, importer: string | undefined): string {
  if (!importer) {
    const reason = `Babel needs its "filename" option to find ${specifier}.`
    throw new SvgcastError('bad-usage', reason)
  }
  const beside = path.resolve(path.dirname(importer), specifier)
  if (specifier.startsWith('.') && existsSync(beside)) return beside
  try {
    return createRequire(importer).resolve(specifier)
  } catch (cause) {
    throw new SvgcastError('io-failed', `Cannot find ${specifier}.`, {}, { cause })
  }
}
