import { cached } from '../base/maps.js'
import { type Element, textContent, walk } from '../tree/hast.js'
import { colourKey } from './colour.js'
import { type Declaration, parseDeclarations, parseStylesheet, walkItems } from './rules.js'
import { printTokens } from './tokens.js'

const wideGamut = /\b(color|(ok)?l(ab|ch))\(/i

/**
 * `colourKey` for the values of one file. Editors write a wide-gamut colour after an sRGB one, which
 * older browsers fall back on: `fill:#1c1c1c;fill:color(display-p3 …)`. Such twins get one key.
 */
export function colourKeysIn(root: Element): (css: string) => string | undefined {
  const twins = new Map<string, string>()
  /** `earlier` has the value that each property falls back on. */
  const note = ({ name, value }: Declaration, earlier: Map<string, string>): void => {
    const css = printTokens(value)
    if (!wideGamut.test(css)) earlier.set(name, css)
    else if (value.length === 1) {
      const key = colourKey(earlier.get(name) ?? '')
      if (key) twins.set(css, key)
    }
  }
  walk(root, (node) => {
    const { style = '' } = node.properties
    if (wideGamut.test(style)) {
      const earlier = new Map(Object.entries(node.properties))
      for (const declaration of parseDeclarations(style)) note(declaration, earlier)
    }
    if (node.tagName !== 'style' || !wideGamut.test(textContent(node))) return
    // The twin may be in a second rule with the same selector, inside `@supports`.
    const bySelector = new Map<string, Map<string, string>>()
    walkItems(parseStylesheet(textContent(node)), (item) => {
      if (item.kind !== 'rule') return
      const earlier = cached(bySelector, printTokens(item.prelude), () => new Map())
      for (const inner of item.body) if (inner.kind === 'declaration') note(inner, earlier)
    })
  })
  return (css) => colourKey(css) ?? twins.get(css)
}
