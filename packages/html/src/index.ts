import {
  format,
  guarded,
  normalizeOptions,
  reportWarnings,
  SvgcastError,
} from '@svgcast/core/internal'
import { adaptElements } from './elements.js'
import type { Change, HtmlOptions, HtmlWarning } from './options.js'
import { Page } from './page.js'
import { parse } from './parse.js'
import { printJsx, printModule } from './print.js'
import { read, reportDecoding } from './read.js'
import { maskTemplates } from './templates.js'
import { collapseWhitespace } from './whitespace.js'

export type { Change, HtmlOptions, HtmlWarning }

export interface HtmlConversion {
  code: string
  changes: Change[]
  warnings: HtmlWarning[]
}

/** Converts HTML to JSX, or with `componentName` to a module that exports it as a component. */
export async function htmlToJsx(
  html: string | Uint8Array,
  options?: HtmlOptions | null,
): Promise<string> {
  return (await convertHtml(html, options)).code
}

/** `htmlToJsx`, with the list of what it changed and its warnings. */
export async function convertHtml(
  html: string | Uint8Array,
  given?: HtmlOptions | null,
): Promise<HtmlConversion> {
  const { filePath, outputPath, keepWhitespace, ...shared } = given ?? {}
  if (keepWhitespace != null && typeof keepWhitespace !== 'boolean') {
    throw new SvgcastError('bad-option', 'Option "keepWhitespace" must be true or false')
  }
  const options = normalizeOptions(shared)
  const decoded = read(html, options, filePath)
  const page = new Page(maskTemplates(decoded.text), options, filePath)
  const unformatted = guarded(page.builder, () => {
    reportDecoding(decoded, page)
    parse(page)
    if (!keepWhitespace) collapseWhitespace(page)
    adaptElements(page)
    return options.componentName ? printModule(page) : printJsx(page)
  })
  const warnings = reportWarnings(page.warnings(), options)

  let code = unformatted
  if (options.prettier) {
    const { typescript } = options
    // Prettier's overrides for `*.html` are about the source, not about the code.
    const stem = (filePath ?? 'Component').replace(/\.x?html?$/i, '')
    const target = outputPath ?? `${stem}.${typescript ? 'tsx' : 'jsx'}`
    code = await format(code, {
      options,
      filePath,
      outputPath: target,
      typescript,
      isOwnCode: false,
    })
    // Prettier sees bare JSX as a statement, and gives it a semicolon at one end or the other.
    if (!options.componentName) code = code.replace(/^;|;(?=\s*$)/g, '')
  }
  return { code, changes: page.changes(), warnings }
}
