import path from 'node:path'
import { messageOf, type ResolvedOptions, SvgcastError } from '@svgcast/core/internal'
import type { Item } from '../plan/plan.js'

type Template = NonNullable<ResolvedOptions['indexTemplate']>

/** The text that a user's index template gives, whichever version of SVGR it was written for. */
export function runIndexTemplate(
  template: Template,
  entries: { item: Item; exportName: string }[],
): string {
  const given = entries.map(({ item, exportName }) => {
    const entry = { path: item.outputPath, originalPath: path.normalize(item.filePath), exportName }
    // Up to SVGR 6 an entry is the path itself, which a template may put straight into its text.
    return Object.defineProperty(entry, 'toString', { value: () => entry.path })
  })
  try {
    const code: unknown = template(given)
    if (typeof code !== 'string') throw new Error('It must return a string.')
    return code
  } catch (cause) {
    const paths = entries.map(({ item }) => item.outputPath)
    const code = cause instanceof TypeError && withPaths(template, paths)
    if (code) return code
    const reason = `The index template failed: ${messageOf(cause)}`
    throw new SvgcastError('template-failed', reason, {}, { cause })
  }
}

/** Runs it as SVGR 5 and 6 did. A newer template that reads fields of a string writes `undefined`. */
function withPaths(template: Template, paths: string[]): string | undefined {
  try {
    const code: unknown = template(paths as never)
    if (typeof code !== 'string') return undefined
    return code.includes('undefined') && !paths.join().includes('undefined') ? undefined : code
  } catch {
    return undefined
  }
}
