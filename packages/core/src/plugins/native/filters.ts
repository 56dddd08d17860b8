import { childElements, element, type Element, walk } from '../../tree/hast.js'
import type { BuiltInPlugin } from '../../options/compilation.js'
import { words } from '../../base/vocabulary.js'
import { nativeElements } from './elements.js'
import type { Warn } from '../../base/errors.js'
import { warnOfElement } from './warnings.js'

/** These adjust their input, which can stand in for the result. The others make a new picture. */
const adjustments = words('feComponentTransfer feConvolveMatrix feDisplacementMap feMorphology')
const sharedAttributes = words('in result x y width height')

/** Keeps each filter that still makes sense with the primitives that react-native-svg has. */
export const filters: BuiltInPlugin = {
  name: 'native-filters',
  run(root, { warn }) {
    walk(root, (node) => {
      if (node.tagName === 'filter') adapt(node, warn)
    })
  },
}

function adapt(filter: Element, warn: Warn): void {
  const primitives = childElements(filter)
  const missing = primitives.filter(({ tagName }) => !nativeElements.has(tagName))
  const essential = missing.filter(({ tagName }) => !adjustments.has(tagName))
  for (const { tagName } of essential) warnOfElement(warn, tagName, ' Its filter is dropped too.')
  // The links plugin removes such a filter, with the references to it.
  if (essential.length > 0) return

  for (const node of missing) {
    warnOfElement(warn, node.tagName, ' Its filter skips that step.')
    // An offset of nothing, so that later steps still find the result by its name.
    const kept = Object.entries(node.properties).filter(([name]) => sharedAttributes.has(name))
    Object.assign(node, element('feOffset', Object.fromEntries(kept)))
  }
  for (const { tagName, properties } of primitives) {
    // These are 2 in SVG, and 0 in react-native-svg.
    if (tagName === 'feDropShadow')
      for (const name of ['dx', 'dy', 'stdDeviation']) properties[name] ??= '2'
  }
}
