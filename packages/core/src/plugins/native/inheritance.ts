import { shapeElements } from '../../base/vocabulary.js'
import { allElements, childElements, type Element } from '../../tree/hast.js'
import type { BuiltInPlugin } from '../../picture/builder.js'
import { markerProperties, nativeElements, paintProperties, textElements } from './elements.js'
import { indexIds, targetOf } from './ids.js'
import { joinTransforms } from './transform.js'
import type { Warn } from '../../base/errors.js'
import { warnOfFeature, warnOfValue } from './warnings.js'

type Properties = Element['properties']

const handedDown = [
  ...markerProperties,
  'clip-rule',
  'dominant-baseline',
  'color-interpolation-filters',
]

const sizeAttributes: Record<string, string[] | undefined> = {
  rect: ['width', 'height'],
  circle: ['r'],
  ellipse: ['rx', 'ry'],
}

/** Writes inherited properties, and defaults, on the very elements where devices look for them. */
export const inheritance: BuiltInPlugin = {
  name: 'native-inheritance',
  run(root, { warn }) {
    const ids = indexIds(root)
    const clipped: Element[] = []
    const visit = (node: Element, inherited: Properties, ancestors: Element[]): void => {
      const { tagName, properties } = node
      const parent = ancestors.at(-1)
      const isInMarker = ancestors.some((ancestor) => ancestor.tagName === 'marker')
      // A marker's shapes must not get that same marker.
      const state = { ...inherited }
      if (tagName === 'marker') for (const name of markerProperties) delete state[name]
      if (!isInMarker && tagName !== 'marker') dropContextPaint(properties, warn)
      for (const name of [...handedDown, ...paintProperties]) {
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
      if (tagName === 'use' && [...markerProperties].some((name) => state[name]?.startsWith('url')))
        warnOfFeature(warn, 'the markers that a <use> hands down')
      // An offset reaches a device only beside a list of dashes.
      if (properties['stroke-dashoffset']) take('stroke-dasharray', (value) => value !== 'none')
      if (properties['stroke-dasharray']) take('stroke-dashoffset', (value) => value !== '0')
      if (properties['flood-color'] === 'currentColor' && state.color)
        properties['flood-color'] = state.color
      if (/^(marker|pattern|mask)$/.test(tagName)) inheritPaint(node, state)
      if (textElements.has(tagName)) {
        take('dominant-baseline', (value) => value !== 'baseline', 'alignment-baseline')
      }
      if (tagName === 'filter' || parent?.tagName === 'filter') {
        const name = 'color-interpolation-filters'
        take(name, (value) => value !== ((tagName !== 'filter' && inherited[name]) || 'linearRGB'))
      }
      if (parent?.tagName === 'clipPath') take('clip-rule', (value) => value !== 'nonzero')
      if (properties['clip-path']) clipped.push(node)
      adaptShape(node, state)
      if (tagName === 'clipPath') emptyClipPath(node, warn)
      for (const child of childElements(node)) visit(child, state, [...ancestors, node])
    }
    visit(root, {}, [])

    // Devices take the rule from the clipped element, and there it defaults to evenodd.
    for (const { properties } of clipped) {
      const [first] = targetOf(ids, properties['clip-path'])?.children ?? []
      if (first?.type === 'element')
        properties['clip-rule'] ??= first.properties['clip-rule'] ?? 'nonzero'
    }
  },
}

/** Devices draw what these elements hold without the paint of their ancestors. */
function inheritPaint(node: Element, inherited: Properties): void {
  const painted = allElements(node).filter(
    ({ tagName }) => shapeElements.has(tagName) || tagName === 'text',
  )
  for (const name of paintProperties) {
    const value = inherited[name]
    // A reference could lead back to this element.
    if (value === undefined || value.startsWith('url(')) continue
    if (painted.some(({ properties }) => !(name in properties))) node.properties[name] = value
  }
}

/** Devices know this paint only in a marker. On a shape that has markers, Android recurses for ever. */
function dropContextPaint(properties: Properties, warn: Warn): void {
  for (const name of ['fill', 'stroke']) {
    const value = properties[name]
    if (!value?.startsWith('context-')) continue
    warnOfValue(warn, name, value)
    delete properties[name]
  }
}

function adaptShape({ tagName, properties }: Element, { stroke = 'none' }: Properties): void {
  const radius = tagName === 'ellipse' && (properties.rx ?? properties.ry)
  if (radius) for (const name of ['rx', 'ry']) properties[name] ??= radius
  // Browsers draw nothing for a shape with no area, and devices draw its stroke.
  const isFlat = sizeAttributes[tagName]?.some((name) => parseFloat(properties[name] ?? '0') === 0)
  if (isFlat && stroke !== 'none') properties.stroke = 'none'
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
