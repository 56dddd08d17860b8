import {
  convert,
  convertIcon,
  type Conversion,
  type Drawing,
  type IconRequest,
  type ResolvedOptions,
  type State,
} from '@svgcast/core/internal'
import type { HtmlOptions } from '@svgcast/html'

export interface Converted extends Pick<Conversion, 'code' | 'warnings'> {
  componentName?: string | undefined
  /** The `.d.ts`, under `library`. */
  declaration?: string
}

/** The options that mean something for HTML. */
// prettier-ignore
const htmlOptions = [
  'typescript', 'jsxRuntime', 'exportType', 'namedExport', 'memo', 'displayName', 'prettier',
  'prettierConfig', 'runtimeConfig', 'maxSize', 'maxDepth', 'warnings', 'onWarning',
  'keepWhitespace',
] satisfies (keyof HtmlOptions)[]

/** One file's code, from SVG or from HTML. */
export async function convertSource(
  bytes: Uint8Array,
  options: ResolvedOptions,
  state: State,
  isHtml: boolean,
): Promise<Converted> {
  if (isHtml) return convertPage(bytes, options, state)
  return withLineEnd(await convert(bytes, options, state))
}

/** The code of a component that has variants, or is for a library. */
export async function convertDrawings(
  drawings: Drawing[],
  request: IconRequest,
): Promise<Converted> {
  return withLineEnd(await convertIcon(drawings, request))
}

/** Whether a user's code decides what a component's module looks like. */
export function hasUserShape({ template, plugins, jsx }: ResolvedOptions): boolean {
  const isUsers = (plugin: unknown) =>
    typeof plugin !== 'string' || !plugin.startsWith('@svgr/plugin-')
  return Boolean(template ?? jsx?.babelConfig ?? plugins?.some(isUsers))
}

function withLineEnd<Result extends Converted>(result: Result): Result {
  return result.code.endsWith('\n') ? result : { ...result, code: `${result.code}\n` }
}

async function convertPage(
  bytes: Uint8Array,
  options: ResolvedOptions,
  { filePath, outputPath, componentName = options.componentName }: State,
): Promise<Converted> {
  const { convertHtml } = require('@svgcast/html') as typeof import('@svgcast/html')
  const shared = Object.fromEntries(htmlOptions.map((name) => [name, options[name]]))
  const converted = await convertHtml(bytes, { ...shared, filePath, outputPath, componentName })
  const warnings = converted.warnings.map((warning) => ({ filePath, ...warning }))
  return withLineEnd({ code: converted.code, warnings, componentName })
}
