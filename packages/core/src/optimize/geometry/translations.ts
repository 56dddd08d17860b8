import { shapeElements } from '../../base/vocabulary.js'
import type { XastElement } from '../../tree/xast.js'
import { hasUnknownCss } from '../unknown-css.js'
import { someElement } from '../work.js'
import { toPathData } from './paths.js'
import { readLength, sum, writeNumber } from '../../svg/numbers.js'
import type { Precision } from './precision.js'
import { readNumbers, readPath } from '../../svg/path.js'
import { mapPoints, type Point } from '../../svg/segments.js'
import { readTransforms, translationOf } from '../../svg/transform.js'

/**
 * Adds translations to the coordinates below them. Other transforms stay: they also shape the
 * stroke, which may come from a prop. A path is rounded as it moves, and so leaves `precisions`.
 */
export function applyTranslations(
  parent: XastElement,
  precisions: Map<XastElement, Precision>,
): void {
  // A gradient or pattern that is inherited would not move along.
  if (['fill', 'stroke', 'style'].some((name) => /url\(/i.test(parent.attributes[name] ?? '')))
    return
  for (const node of parent.children) {
    if (node.type !== 'element') continue
    if ('transform' in node.attributes && !someElement(node, isFixed))
      move(node, { x: 0, y: 0 }, precisions)
    else if (node.children.length > 0) applyTranslations(node, precisions)
  }
}

function isFixed(node: XastElement): boolean {
  const { name, attributes } = node
  if (name !== 'g' && !shapeElements.has(name)) return true
  if (hasUnknownCss(node)) return true
  if ('clip-path' in attributes || /clip-path/i.test(attributes.style ?? '')) return true
  return !offsetOf(node) || Object.values(attributes).some((value) => /url\(/i.test(value))
}

function offsetOf({ attributes: { transform } }: XastElement): Point | undefined {
  const transforms = transform === undefined ? [] : readTransforms(transform)
  return transforms && translationOf(transforms)
}

function move(node: XastElement, outer: Point, precisions: Map<XastElement, Precision>): void {
  const own = offsetOf(node) as Point
  const offset = { x: sum(outer.x, own.x), y: sum(outer.y, own.y) }
  delete node.attributes.transform
  if (node.name === 'g') {
    for (const child of node.children) if (child.type === 'element') move(child, offset, precisions)
    return
  }
  const moved =
    node.name === 'path' ? movedPath(node, offset, precisions) : movedShape(node, offset)
  Object.assign(node.attributes, moved ?? { transform: `translate(${offset.x} ${offset.y})` })
}

type Attributes = Record<string, string>

function movedPath(
  node: XastElement,
  offset: Point,
  precisions: Map<XastElement, Precision>,
): Attributes | undefined {
  const precision = precisions.get(node)
  const segments = readPath(node.attributes.d ?? '')?.map((segment) =>
    mapPoints(segment, ({ x, y }) => ({ x: x + offset.x, y: y + offset.y })),
  )
  const d = precision && toPathData(segments, precision)
  if (d === undefined) return undefined
  precisions.delete(node)
  return { d }
}

const positions: Record<string, string[] | undefined> = {
  rect: ['x', 'y'],
  circle: ['cx', 'cy'],
  ellipse: ['cx', 'cy'],
  line: ['x1', 'y1', 'x2', 'y2'],
}

function movedShape({ name, attributes }: XastElement, offset: Point): Attributes | undefined {
  const keys = positions[name]
  const numbers =
    keys?.map((key) => readLength(attributes[key] ?? '0')) ?? readNumbers(attributes.points ?? '')
  if (!numbers || numbers.some(Number.isNaN)) return undefined
  const moved = numbers.map((number, index) =>
    writeNumber(sum(number, index % 2 ? offset.y : offset.x)),
  )
  return keys
    ? Object.fromEntries(keys.map((key, index) => [key, moved[index] as string]))
    : { points: moved.join(' ') }
}
