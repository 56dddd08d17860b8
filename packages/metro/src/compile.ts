import type { Options } from '@svgcast/core'
import { compileImport, dataUrlOf, formatWarning } from '@svgcast/core/internal'

export const svgFile = /\.svgz?$/i

export const defaults: Options = { native: true }

/** The module for an SVG file, as plain JavaScript that Metro's Babel step then reads. */
export function compile(bytes: Uint8Array, filePath: string, options?: Options): string {
  const { code, warnings } = compileImport(bytes, {
    host: '@svgcast/metro',
    filePath,
    options,
    defaults,
    overrides: { babel: true },
    urlExport: () => `export default ${JSON.stringify(dataUrlOf(bytes, filePath))}`,
  })
  for (const warning of warnings) console.warn(`svgcast: ${formatWarning(warning)}`)
  return code
}
