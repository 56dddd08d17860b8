import { guarded, startJob, toTree } from './compile.js'
import type { Warning } from './errors.js'
import { attributeOf } from './jsx/attribute-names.js'
import type { ResolvedOptions, State } from './options/types.js'
import type { Element } from './parse/tree.js'
import type { Source } from './read/index.js'

/**
 * The SVG that a file's component draws when given no props, for use outside React: optimised,
 * sanitised, and with ids and styles confined to this file. `toMarkup` prints it.
 */
export function compileTree(
  source: Source,
  options: ResolvedOptions,
  state: State,
): { root: Element; warnings: Warning[] } {
  const isText = (value: unknown): boolean => !/^\{.*\}$/s.test(String(value))
  const replacements = Object.entries(options.replaceAttrValues ?? {})
  const withoutProps: ResolvedOptions = {
    ...options,
    idScope: options.idScope === 'none' ? 'none' : 'file',
    replaceAttrValues: Object.fromEntries(replacements.filter(([, value]) => isText(value))),
    title: options.title ?? (options.titleProp || options.a11y || undefined),
    native: false,
    sizeProp: false,
    titleProp: false,
    descProp: false,
    a11y: false,
  }
  const job = startJob(withoutProps, state)
  const { root } = guarded(job, () => toTree(source, job))
  for (const [prop, value] of Object.entries(options.svgProps ?? {})) {
    const attribute = attributeOf(prop)
    if (attribute && isText(value)) root.properties[attribute] = String(value)
  }
  return { root, warnings: job.warnings }
}
