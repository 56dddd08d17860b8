import { messageOf, resolveOptions } from '@svgcast/core/internal'
import type { MarkingContext } from './marking/context.js'
import { editsFor } from './marking/edits.js'
import { findImports, type Import } from './marking/find-imports.js'
import { warnOfScript } from './script-warning.js'

/**
 * A loader for scripts under Turbopack, whose rules cannot tell an import from CSS `url()` or
 * `new URL()`. It adds a query to the SVG imports, and the rule for components takes only those.
 * So whatever is missed here stays an image, as it is without svgcast.
 */
export default function markImports(this: MarkingContext, code: string, map?: unknown): void {
  const done = this.async()
  marked(code, this).then((result) => done(null, result, map), done)
}

async function marked(code: string, context: MarkingContext): Promise<string> {
  const edits = await Promise.all(importsIn(code, context).map((each) => editsFor(each, context)))
  let result = ''
  let copied = 0
  for (const { start, end, text } of edits.flat().sort((one, other) => one.start - other.start)) {
    result += code.slice(copied, start) + text
    copied = end
  }
  return result + code.slice(copied)
}

function importsIn(code: string, context: MarkingContext): Import[] {
  try {
    return findImports(code, context.resourcePath)
  } catch (error) {
    if (!/\.svg/i.test(code)) return []
    const message = `svgcast cannot read this script, so its SVG imports need ?react: ${messageOf(error)}`
    const { warnings } = context.getOptions()
    const given = { options: { ...(warnings && { warnings }) }, filePath: context.resourcePath }
    warnOfScript(context, { code: 'unreadable-script', message }, resolveOptions(given).options)
    return []
  }
}
