import { holdsExpression } from '../../ast/expressions.js'
import type { Warn } from '../../base/errors.js'
import { append } from '../../base/maps.js'
import type { BuiltInPlugin } from '../../picture/builder.js'
import {
  allElements,
  childElements,
  element,
  type Element,
  removeElements,
  walk,
} from '../../tree/hast.js'
import { viewBoxOf } from '../../tree/lengths.js'
import { undrawn } from '../../svg/elements.js'
import { markerProperties } from './elements.js'
import { addId, indexIds, targetOf } from './ids.js'
import { print } from './numbers.js'
import { turnArcs } from './path-data.js'
import { warnOfDevices } from './warnings.js'

/** Leaves markers, and the paths that carry them, in a form that devices can place. */
export const markers: BuiltInPlugin = {
  name: 'native-markers',
  run(root, { warn }) {
    const ids = indexIds(root)
    const parents = new Map<Element, Element>()
    const marked: Element[] = []
    walk(root, (node, parent = root) => {
      if (node.tagName === 'marker') parents.set(node, parent)
      if ([...markerProperties].some((name) => node.properties[name])) marked.push(node)
    })

    const starts = new Map<Element, Element[]>()
    for (const shape of marked) {
      adaptShape(shape)
      for (const name of markerProperties) {
        const marker = targetOf(ids, shape.properties[name])
        if (marker) warnOfFixedAngle(marker, warn)
        if (name === 'marker-start' && marker?.properties.orient === 'auto-start-reverse')
          append(starts, marker, shape)
      }
    }
    for (const { properties } of parents.keys()) {
      // Android throws on this value, and iOS reads it as 0.
      if (properties.orient === 'auto-start-reverse') properties.orient = 'auto'
    }
    for (const [marker, shapes] of starts) {
      const copy = turnedCopy(marker)
      const id = addId(ids, `${marker.properties.id?.replace(/\W/g, '_')}_start`, copy)
      parents.get(marker)?.children.push(copy)
      for (const { properties } of shapes) properties['marker-start'] = `url(#${id})`
    }
  },
}

function adaptShape({ tagName, properties }: Element): void {
  const { d, points } = properties
  if (d && !holdsExpression(d)) properties.d = turnArcs(d)
  // Android crashes when it looks for the direction of an empty path.
  const isEmpty = tagName !== 'line' && !(tagName === 'path' ? d : points)?.trim()
  if (isEmpty) for (const name of markerProperties) delete properties[name]
}

/** The marker with its content turned about the middle of its box, so that the box still holds it. */
function turnedCopy(marker: Element): Element {
  const copy = structuredClone(marker)
  removeElements(copy, ({ tagName }) => undrawn.has(tagName))
  for (const { properties } of allElements(copy)) delete properties.id

  const { viewBox, markerWidth = 3, markerHeight = 3, refX = 0, refY = 0 } = copy.properties
  const [x = 0, y = 0, width = Number(markerWidth), height = Number(markerHeight)] =
    viewBoxOf(viewBox)
  const [across, down] = [2 * x + width || 0, 2 * y + height || 0]
  copy.properties.refX = print(across - (Number(refX) || 0))
  copy.properties.refY = print(down - (Number(refY) || 0))
  const transform = `matrix(-1 0 0 -1 ${print(across)} ${print(down)})`
  copy.children = [element('g', { transform }, copy.children)]
  return copy
}

/** Both platforms add 180 degrees to every angle, which is right only for the ones they work out. */
function warnOfFixedAngle(marker: Element, warn: Warn): void {
  const { orient = '0', refX = '0', refY = '0' } = marker.properties
  const isCentredDot = ({ tagName, properties: { cx = '0', cy = '0', transform } }: Element) =>
    tagName === 'circle' && cx === refX && cy === refY && !transform
  if (orient.startsWith('auto') || childElements(marker).every(isCentredDot)) return
  warnOfDevices(warn, 'iOS and Android draw a <marker> upside down unless its orient is "auto"')
}
