import { holdsExpression } from '../ast/expressions.js'
import { guarded, toPicture } from '../compile.js'
import { isCode } from '../options/code-values.js'
import { requestFor } from '../options/request.js'
import type { Picture } from '../picture/picture.js'
import type { Warning } from '../base/errors.js'
import { attributeOf } from '../tree/prop-names.js'
import type { ResolvedOptions, State } from '../options/types.js'
import { allElements, type Element } from '../tree/hast.js'
import type { Source } from '../read/index.js'

/**
 * The SVG that a file's component draws when given no props, for use outside React: optimised,
 * sanitised, and with ids and styles confined to this file. `toMarkup` prints it.
 */
export function compileTree(
  source: Source,
  options: ResolvedOptions,
  state: State,
): { root: Element; warnings: Warning[] } {
  const idScope = options.idScope === 'none' ? 'none' : 'file'
  const { root, request } = compileWithoutProps(source, { ...options, idScope }, state)
  removeAttributes(root, (_, value) => holdsExpression(value))
  return { root, warnings: request.warnings }
}

/** The picture without what the options make of props. A plugin's code, and a nonce, stay. */
export function compileWithoutProps(
  source: Source,
  options: ResolvedOptions,
  state: State,
): Picture {
  const replacements = Object.entries(options.replaceAttrValues ?? {})
  const withoutProps: ResolvedOptions = {
    ...options,
    template: undefined,
    replaceAttrValues: Object.fromEntries(replacements.filter(([, value]) => !isCode(value))),
    title: options.title ?? (options.titleProp || options.a11y || undefined),
    valueProps: undefined,
    native: false,
    dimensions: options.dimensions !== false,
    sizeProp: false,
    titleProp: false,
    descProp: false,
    a11y: false,
  }
  const request = { ...requestFor(withoutProps, state), keepsLayerTitle: options.title === true }
  const picture = guarded(request, () => toPicture(source, request))
  for (const [prop, value] of Object.entries(request.options.svgProps ?? {})) {
    const attribute = attributeOf(prop)
    if (attribute && !isCode(value)) picture.root.properties[attribute] = String(value)
  }
  return picture
}

export function removeAttributes(
  root: Element,
  isUnwanted: (name: string, value: string) => boolean,
): void {
  for (const { properties } of allElements(root)) {
    for (const entry of Object.entries(properties))
      if (isUnwanted(...entry)) delete properties[entry[0]]
  }
}
