import { quoted, type Warn } from '../../base/errors.js'
import { Budget } from '../../css/budget.js'
import type { MatchedRule } from '../../css/cascade.js'
import { holdsCss, stylesheetsOf } from '../../css/edit.js'
import { type Item, parseStylesheet } from '../../css/rules.js'
import { selectorEngine } from '../../css/select.js'
import { specificityOf } from '../../css/selectors.js'
import { mapTokens, printTokens, splitAtCommas, type Token, tokenize } from '../../css/tokens.js'
import { type Element, textContent } from '../../tree/hast.js'

const holdsOnAnyDevice =
  /^((only )?(all|screen))?( ?and ?)?(\( ?prefers-color-scheme ?: ?light ?\))?$/

/** On the web a rule past the budget stays in a stylesheet. Here it is lost, so more work is allowed. */
const budgetFactor = 5

/** The rules of the file's stylesheets that hold on a device, with a warning for each other one. */
export function matchRules(root: Element, warn: Warn): MatchedRule[] {
  const rules: MatchedRule[] = []
  const budget = new Budget(root, budgetFactor)
  const select = selectorEngine(root, budget)
  let firstDropped: string | undefined
  const layers = new Map<string | symbol, number>()
  const layerOf = (name: string | symbol): number =>
    layers.get(name) ?? layers.set(name, layers.size).size - 1
  const applies = (media: string): boolean =>
    media.split(',').some((query) => holdsOnAnyDevice.test(query.trim().toLowerCase()))
  const drop = (what: string): void =>
    warn('dropped-style', `Dropped ${quoted(what.trim())}: React Native has no stylesheets.`)

  const visit = (items: Item[], selectors: Token[] | undefined, layer?: number): void => {
    const declarations = items.filter((item) => item.kind === 'declaration')
    for (const selector of selectors && declarations.length > 0 ? splitAtCommas(selectors) : []) {
      const elements = select(selector)
      const css = printTokens(selector)
      if (!budget.spendOnRule(elements?.length ?? 0, declarations.length)) {
        firstDropped ??= css
        return
      }
      // Nothing is hovered or pressed as far as the engine knows, which is right inside `:not()`.
      if (!elements || /:(hover|active|visited)\b/i.test(css)) {
        warn(
          'dropped-style',
          `Dropped the rule ${quoted(css)}: a build cannot tell when it applies.`,
        )
      }
      if (elements)
        rules.push({ elements, declarations, layer, specificity: specificityOf(selector) })
    }
    for (const item of items) {
      if (item.kind === 'declaration') continue
      const prelude = printTokens(item.prelude)
      if (item.kind === 'rule') visit(item.body, nest(item.prelude, selectors), layer)
      else if (item.name === 'layer') {
        const named = prelude.split(',').map((name) => layerOf(name.trim() || Symbol()))
        visit(item.body ?? [], selectors, named[0] ?? layer)
      } else if (item.name === 'media' && applies(prelude)) visit(item.body ?? [], selectors, layer)
      else if (item.name !== 'charset') drop(`@${item.name} ${prelude}`)
    }
  }
  for (const sheet of stylesheetsOf(root)) {
    const { media = '' } = sheet.properties
    if (!holdsCss(sheet)) continue
    if (applies(media)) visit(parseStylesheet(textContent(sheet)), undefined)
    else drop(`@media ${media}`)
  }
  if (firstDropped !== undefined) {
    const message = `Dropped the stylesheet from the rule ${quoted(firstDropped)} on: too many rules meet too many elements. Give each element a class or its own attributes.`
    warn('dropped-style', message)
  }
  return rules
}

// Each level of nesting can double a selector.
const longestSelector = 10_000

function nest(list: Token[], outer: Token[] | undefined): Token[] | undefined {
  if (!outer) return list
  const parent = `:is(${printTokens(outer)})`
  const selectors = splitAtCommas(list).map((selector) => {
    let isPlaced = false
    const placed = mapTokens(selector, ({ text }) =>
      text === '&' && (isPlaced = true) ? { type: 'raw', text: parent } : undefined,
    )
    return (isPlaced ? '' : `${parent} `) + printTokens(placed)
  })
  const css = selectors.join()
  return tokenize(css.length > longestSelector ? ':too-deeply-nested' : css)
}
