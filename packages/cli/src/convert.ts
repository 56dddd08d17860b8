import { convert, type ResolvedOptions, type Warning } from '@svgcast/core'
import type { HtmlOptions } from '@svgcast/html'

export interface Request {
  filePath: string | undefined
  isHtml: boolean
  outputPath?: string | undefined
  componentName?: string | undefined
}

interface Converted {
  code: string
  warnings: Warning[]
}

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
  { isHtml, ...state }: Request,
): Promise<Converted> {
  const { code, warnings } = await (isHtml ? convertPage : convert)(bytes, options, state)
  return { code: code.endsWith('\n') ? code : `${code}\n`, warnings }
}

async function convertPage(
  bytes: Uint8Array,
  options: ResolvedOptions,
  { filePath, outputPath, componentName = options.componentName }: Omit<Request, 'isHtml'>,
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
