import { animationElements, shapeElements } from '../../base/vocabulary.js'
import { familyOf } from '../../css/shorthands.js'
import { initialInherited } from '../../svg/initial-values.js'
import { allElements, type Element, textContent } from '../../tree/hast.js'

const notInherited = { opacity: '1', 'stop-opacity': '1', display: 'inline', overflow: 'visible' }

/** Colours, widths, caps and joins are not here, since a page often sets those for all its icons. */
const inherited = Object.entries(initialInherited).filter(([name]) =>
  /-opacity|fill-rule|miterlimit|dash|marker/.test(name),
)

/** On these, `overflow` and `display` have no value of their own from the browser. */
const cleaned = new Set([...shapeElements, 'g', 'stop'])

/**
 * Inkscape lists every property in each `style`, most at their default. Once they are attributes,
 * this removes those that the element would have anyway.
 */
export function removeSpeltOutDefaults(root: Element): void {
  const all = allElements(root)
  const parents = all.filter(({ tagName, children }) => children.length > 0 || tagName === 'use')
  const css = all.map(unsettledIn).join(';').toLowerCase()
  const isNeverPassedOn = ([name, value]: [string, string | undefined]): boolean =>
    !css.includes(familyOf(name)) &&
    parents.every(({ properties }) => (properties[name] ?? value) === value)
  const defaults = new Map([...Object.entries(notInherited), ...inherited.filter(isNeverPassedOn)])
  for (const { tagName, properties } of all) {
    if (!cleaned.has(tagName)) continue
    for (const name in properties) {
      if (properties[name] === defaults.get(name)) delete properties[name]
    }
  }
}

/** The text in which an element may still set properties, other than by their attributes. */
function unsettledIn(node: Element): string {
  if (node.tagName === 'style') return textContent(node)
  const { attributeName = '', style = '' } = node.properties
  return animationElements.has(node.tagName) ? attributeName : style
}
