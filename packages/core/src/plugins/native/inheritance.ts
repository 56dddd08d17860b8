import { childElements, type Element } from '../../tree/hast.js'
import type { BuiltInPlugin } from '../../options/compilation.js'
import { markerProperties, nativeElements, textElements } from './elements.js'
import { indexIds, targetOf } from './ids.js'
import { joinTransforms } from './transform.js'
import type { Warn } from '../../base/errors.js'
import { warnOfFeature } from './warnings.js'

type Properties = Element['properties']

const handedDown = [
  ...markerProperties,
  'clip-rule',
  'dominant-baseline',
  'color-interpolation-filters',
]

/** Writes inherited properties, and defaults, on the very elements where devices look for them. */
export const inheritance: BuiltInPlugin = {
  name: 'native-inheritance',
  run(root, { warn }) {
    const ids = indexIds(root)
    const clipped: Element[] = []
    const visit = (node: Element, inherited: Properties, parent: Element | undefined): void => {
      const { tagName, properties } = node
      // A marker's shapes must not get that same marker.
      const state = tagName === 'marker' ? {} : { ...inherited }
      for (const name of [...handedDown, 'stroke-dasharray']) {
        if (properties[name] !== undefined) state[name] = properties[name]
      }
      for (const name of handedDown) delete properties[name]
      const take = (name: string, isWorthSaying: (value: string) => boolean, as = name): void => {
        const value = state[name]
        if (value !== undefined && isWorthSaying(value)) properties[as] ??= value
      }

      for (const name of markerProperties) {
        if (nativeElements.get(tagName)?.has(name)) take(name, (value) => value !== 'none')
      }
      if (properties['stroke-dashoffset']) take('stroke-dasharray', (value) => value !== 'none')
      if (textElements.has(tagName)) {
        take('dominant-baseline', (value) => value !== 'baseline', 'alignment-baseline')
      }
      if (tagName === 'filter' || parent?.tagName === 'filter') {
        const name = 'color-interpolation-filters'
        take(name, (value) => value !== ((tagName !== 'filter' && inherited[name]) || 'linearRGB'))
      }
      if (parent?.tagName === 'clipPath') take('clip-rule', (value) => value !== 'nonzero')
      if (properties['clip-path']) clipped.push(node)
      addDefaults(node)
      if (tagName === 'clipPath') emptyClipPath(node, warn)
      for (const child of childElements(node)) visit(child, state, node)
    }
    visit(root, {}, undefined)

    // Devices take the rule from the clipped element, and there it defaults to evenodd.
    for (const { properties } of clipped) {
      const [first] = targetOf(ids, properties['clip-path'])?.children ?? []
      if (first?.type === 'element')
        properties['clip-rule'] ??= first.properties['clip-rule'] ?? 'nonzero'
    }
  },
}

/** Where react-native-svg's defaults are not SVG's. */
function addDefaults({ tagName, properties }: Element): void {
  if (tagName === 'mask') {
    for (const name of ['x', 'y']) properties[name] ??= '-10%'
    for (const name of ['width', 'height']) properties[name] ??= '120%'
  } else if (tagName === 'ellipse') {
    const radius = properties.rx ?? properties.ry
    if (radius) for (const name of ['rx', 'ry']) properties[name] ??= radius
  }
}

/** ClipPath takes no prop but its id. */
function emptyClipPath(node: Element, warn: Warn): void {
  const { transform, 'clip-path': clip } = node.properties
  if (clip) warnOfFeature(warn, 'the clip-path of a <clipPath>')
  for (const { properties } of transform ? childElements(node) : []) {
    properties.transform = joinTransforms(transform, properties.transform)
  }
  delete node.properties.clipPathUnits
}
