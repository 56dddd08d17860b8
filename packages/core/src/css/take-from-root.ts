import { type Element, text, textContent } from '../tree/hast.js'
import { cascadeOf, type MatchedRule } from './cascade.js'
import { holdsCss, removeEmptyStylesheets, stylesheetsOf } from './edit.js'
import {
  type Declaration,
  type Item,
  parseDeclarations,
  parseStylesheet,
  printItems,
} from './rules.js'
import { selectorEngine } from './select.js'
import { specificityOf } from './selectors.js'
import { joinWithCommas, splitAtCommas, tokenize } from './tokens.js'

/**
 * Takes some properties off the root, out of its `style` and out of the rules that always match it,
 * and gives their declarations, weakest first. Other elements keep them.
 */
export function takeFromRoot(root: Element, isWanted: (name: string) => boolean): Declaration[] {
  const isTaken = (item: Item): boolean => item.kind === 'declaration' && isWanted(item.name)
  // Each has its own budget, so that searching the whole file cannot hide a later rule for the root.
  const [select, selectRoot] = [selectorEngine(root), selectorEngine(root)]
  const matched: MatchedRule[] = []

  const withoutRoot = (item: Item): Item[] => {
    if (item.kind !== 'rule' || !item.body.some(isTaken)) return [item]
    const selectors = splitAtCommas(item.prelude)
    const matchesRoot = selectors.map((selector) => selectRoot(selector, [root])?.length === 1)
    if (!matchesRoot.includes(true)) return [item]
    const declarations = item.body.filter(isTaken) as Declaration[]
    const others = selectors.flatMap((selector, index) => {
      if (!matchesRoot[index]) return [selector]
      matched.push({ elements: [root], declarations, specificity: specificityOf(selector) })
      return select(selector)?.length === 1
        ? []
        : [[...selector, ...tokenize(':where(:not(:root))')]]
    })
    return [
      { ...item, body: item.body.filter((inner) => !isTaken(inner)) },
      { ...item, prelude: joinWithCommas(others), body: others.length > 0 ? declarations : [] },
    ].filter(({ body }) => body.length > 0)
  }
  for (const sheet of stylesheetsOf(root)) {
    if (!holdsCss(sheet) || sheet.properties.media) continue
    sheet.children = [text(printItems(parseStylesheet(textContent(sheet)).flatMap(withoutRoot)))]
  }
  if (matched.length > 0) removeEmptyStylesheets(root)

  const taken = cascadeOf(matched)(root).filter(isTaken)
  const { properties } = root
  if (properties.style !== undefined && taken.length > 0) {
    properties.style = printItems(
      parseDeclarations(properties.style).filter((item) => !isTaken(item)),
    )
  }
  return taken
}
