import type { Source } from '../read/index.js'

const utf8 = new TextDecoder()
const moduleStart = /^\s*(?:(?:export|import|const|let|var)\s|module\.exports\s*=)/
const commonJsExport = /^\s*module\.exports\s*=\s*/

/**
 * When an earlier loader or plugin has turned the file into a module, gives that module as ESM, for
 * `previousExport`; the host then reads the SVG again. Gives nothing for the SVG itself.
 */
export function previousExportOf(input: Source): string | undefined {
  const textOf = (part: Source) => (typeof part === 'string' ? part : utf8.decode(part))
  if (!moduleStart.test(textOf(input.slice(0, 64)))) return undefined
  return textOf(input).replace(commonJsExport, 'export default ')
}
