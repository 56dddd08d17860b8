import { cached } from '../base/maps.js'
import { type Element, textContent, walk } from '../tree/hast.js'
import { colourKey } from '../svg/colour.js'
import { type Item, parseDeclarations, parseStylesheet } from './rules.js'
import { selectorEngine } from './select.js'
import { printTokens, splitAtCommas } from './tokens.js'

/** The value that each property falls back on. */
type Fallbacks = Map<string, string>

const wideGamut = /\b(color|(ok)?l(ab|ch))\(/i

/**
 * `colourKey` for the values of one file. Editors write a wide-gamut colour after an sRGB one, which
 * older browsers fall back on: `fill:#1c1c1c;fill:color(display-p3 …)`. Such twins get one key.
 */
export function colourKeysIn(root: Element): (css: string) => string | undefined {
  const twins = new Map<string, string>()
  const select = selectorEngine(root)
  const bySelector = new Map<string, Fallbacks>()

  const note = (items: readonly Item[], fallbacks: Fallbacks): void => {
    for (const item of items) {
      if (item.kind === 'declaration') {
        const css = printTokens(item.value)
        const key = colourKey(fallbacks.get(item.name) ?? '')
        if (!wideGamut.test(css)) fallbacks.set(item.name, css)
        else if (key && item.value.length === 1) twins.set(css, key)
      } else if (item.kind === 'rule') {
        // The sRGB colour may be in an earlier rule for the same elements, or in their attribute.
        const ofFirstMatch = (): Fallbacks =>
          attributesOf(select(splitAtCommas(item.prelude)[0] ?? [])?.[0])
        note(item.body, cached(bySelector, printTokens(item.prelude), ofFirstMatch))
      } else {
        // Under another condition, such as a dark theme, the same rule may well give another colour.
        const testsGamut = item.name === 'supports' || /gamut/i.test(printTokens(item.prelude))
        if (testsGamut) note(item.body ?? [], fallbacks)
        else
          for (const rule of item.body ?? []) if (rule.kind === 'rule') note(rule.body, new Map())
      }
    }
  }

  walk(root, (node) => {
    const { style = '' } = node.properties
    if (wideGamut.test(style)) note(parseDeclarations(style), attributesOf(node))
    const css = node.tagName === 'style' ? textContent(node) : ''
    if (wideGamut.test(css)) note(parseStylesheet(css), new Map())
  })
  return (css) => colourKey(css) ?? twins.get(css)
}

function attributesOf(node: Element | undefined): Fallbacks {
  return new Map(Object.entries(node?.properties ?? {}))
}
