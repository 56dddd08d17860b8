import { append, cached } from '../base/maps.js'
import type { Element } from '../tree/hast.js'
import { type Declaration, parseDeclarations } from './rules.js'

/** One selector of a rule, with what it matches. */
export interface MatchedRule {
  elements: readonly Element[]
  declarations: readonly Declaration[]
  specificity: number
  /** The position of its cascade layer, if it is in one. */
  layer?: number | undefined
}

const unlayered = Number.MAX_SAFE_INTEGER

/**
 * Takes rules in the order of the file. The result gives an element's declarations, those of its
 * `style` attribute included, weakest first.
 */
export function cascadeOf(rules: readonly MatchedRule[]): (node: Element) => Declaration[] {
  const normal = new Map<Element, Declaration[]>()
  const important = new Map<Element, Declaration[]>()
  const collect = (target: typeof normal, isImportant: boolean): void => {
    // Among important declarations, the order of layers is reversed.
    const direction = isImportant ? -1 : 1
    const sorted = rules.toSorted(
      (
        { layer: a = unlayered, specificity: first },
        { layer: b = unlayered, specificity: second },
      ) => direction * (a - b) || first - second,
    )
    for (const { elements, declarations } of sorted) {
      for (const declaration of declarations) {
        if (declaration.important !== isImportant) continue
        for (const node of elements) append(target, node, declaration)
      }
    }
  }
  collect(normal, false)
  collect(important, true)

  // Editors repeat one long `style` on many elements.
  const parsed = new Map<string, Declaration[]>()
  return (node) => {
    const { style } = node.properties
    const own = style ? cached(parsed, style, () => parseDeclarations(style)) : []
    return [
      ...(normal.get(node) ?? []),
      ...own.filter((declaration) => !declaration.important),
      ...(important.get(node) ?? []),
      ...own.filter((declaration) => declaration.important),
    ]
  }
}
