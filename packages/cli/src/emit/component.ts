import { convert, type Conversion, type ResolvedOptions, type State } from '@svgcast/core'
import type { HtmlOptions } from '@svgcast/html'

type Converted = Pick<Conversion, 'code' | 'warnings'>

/** The options that mean something for HTML. */
// prettier-ignore
const htmlOptions = [
  'typescript', 'jsxRuntime', 'exportType', 'namedExport', 'memo', 'displayName', 'prettier',
  'prettierConfig', 'runtimeConfig', 'maxSize', 'maxDepth', 'onWarning',
] satisfies (keyof HtmlOptions)[]

/** One file's code, from SVG or from HTML. */
export async function convertSource(
  bytes: Uint8Array,
  options: ResolvedOptions,
  { isHtml, ...state }: State & { isHtml: boolean },
): Promise<Converted> {
  const { code, warnings } = await (isHtml ? convertPage : convert)(bytes, options, state)
  return { code: code.endsWith('\n') ? code : `${code}\n`, warnings }
}

async function convertPage(
  bytes: Uint8Array,
  options: ResolvedOptions,
  { filePath, outputPath, componentName = options.componentName }: State,
): Promise<Converted> {
  const { convertHtml } = require('@svgcast/html') as typeof import('@svgcast/html')
  const shared = Object.fromEntries(htmlOptions.map((name) => [name, options[name]]))
  const converted = await convertHtml(bytes, { ...shared, filePath, outputPath, componentName })
  const warnings = converted.warnings.map(({ code, message, line, column }) => ({
    code,
    message,
    filePath: line ? `${filePath ?? '<input>'}:${line}:${column}` : filePath,
  }))
  return { code: converted.code, warnings }
}
