import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import type { Options } from '@svgcast/core'
import {
  compileImport,
  dataUrlOf,
  formatWarning,
  parseSpecifier,
  SvgcastError,
} from '@svgcast/core/internal'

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
    const filePath = locate(svg.path, importer)
    // A package can be called `two.svg`.
    if (!parseSpecifier(filePath) || (svg.kind === 'bare' && !isInScope(filePath))) return undefined

    dependOn(filePath)
    const bytes = readFileSync(filePath)
    if (svg.kind === 'url') return textModule(dataUrlOf(bytes, filePath), format)
    if (svg.kind === 'raw') return textModule(bytes.toString(), format)
    const { code, warnings } = compileImport(bytes, {
      host: '@svgcast/babel-plugin',
      filePath,
      kind: svg.kind,
      options,
      overrides: { babel: true },
      format,
      urlExport: () => textModule(dataUrlOf(bytes, filePath), 'esm'),
      watch: ({ files }) => files.forEach(dependOn),
    })
    for (const warning of warnings) console.warn(`svgcast: ${formatWarning(warning)}`)
    return code
  }
}

function textModule(text: string, format: Format): string {
  const start = format === 'esm' ? 'export default' : 'exports.__esModule = true; exports.default ='
  return `${start} ${JSON.stringify(text)}`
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
