import type { XastElement } from '../../tree/xast.js'
import type { Bounds } from '../../svg/rectangle.js'
import { boundsOf } from './bounds.js'
import { readLength, roundTo, writeNumber } from '../../svg/numbers.js'
import { mostDigits, type Precision } from './precision.js'
import { readNumbers, readPath } from '../../svg/path.js'
import type { Segment } from '../../svg/segments.js'

/** The attributes that place a shape, in pairs whose errors add up as one x and one y do. */
const measures = new Map(
  Object.entries({
    rect: [
      ['x', 'y'],
      ['width', 'height'],
      ['rx', 'ry'],
    ],
    circle: [['cx', 'cy'], ['r']],
    ellipse: [
      ['cx', 'cy'],
      ['rx', 'ry'],
    ],
    line: [
      ['x1', 'y1'],
      ['x2', 'y2'],
    ],
  }),
)

/** The elements that `roundShape` may change. */
export const basicShapes = [...measures.keys()]

const sizes = new Set(['width', 'height', 'r', 'rx', 'ry'])
const wholeNumber = /^(0|[1-9]\d{0,4})$/

/** Rounds the measures of a basic shape, with more digits where their errors add up to too much. */
export function roundShape({ name, attributes }: XastElement, precision: Precision): void {
  const keys = measures.get(name)
  if (!keys || keys.every((pair) => pair.every((key) => wholeNumber.test(attributes[key] ?? '0'))))
    return
  const pairs = keys.map((pair) =>
    pair
      .map((key) => ({ key, length: readLength(attributes[key] ?? '') }))
      .filter(({ length }) => !Number.isNaN(length)),
  )
  for (let digits = precision.digits; digits <= mostDigits; digits++) {
    let error = 0
    for (const pair of pairs) {
      error += Math.hypot(...pair.map(({ key, length }) => errorOf(key, length, digits)))
    }
    if (error > precision.tolerance) continue
    for (const { key, length } of pairs.flat())
      attributes[key] = writeNumber(roundTo(length, digits))
    return
  }
}

function errorOf(key: string, length: number, digits: number): number {
  const rounded = roundTo(length, digits)
  // A shape of no size is not drawn, not even its stroke.
  return sizes.has(key) && rounded === 0 && length !== 0 ? Infinity : rounded - length
}

export const outlineAttributes = new Set('x y width height x1 y1 x2 y2 points'.split(' '))

/** The path that draws the same as a shape of straight lines. Undefined for any other. */
export function outlineOf({ name, attributes }: XastElement): Segment[] | undefined {
  const lengths = (...keys: string[]): number[] =>
    keys.map((key) => readLength(attributes[key] ?? '0'))
  let numbers: number[] | undefined
  if (name === 'line') numbers = lengths('x1', 'y1', 'x2', 'y2')
  else if (name === 'polyline' || name === 'polygon') numbers = readNumbers(attributes.points ?? '')
  else if (name === 'rect' && !('rx' in attributes || 'ry' in attributes)) {
    const [x = 0, y = 0, width = 0, height = 0] = lengths('x', 'y', 'width', 'height')
    if (width > 0 && height > 0)
      numbers = [x, y, x + width, y, x + width, y + height, x, y + height]
  }
  if (!numbers || numbers.length < 4 || numbers.length % 2 === 1 || numbers.some(Number.isNaN)) {
    return undefined
  }
  const segments: Segment[] = []
  for (let index = 0; index < numbers.length; index += 2) {
    const kind = index === 0 ? 'move' : 'line'
    segments.push({ kind, x: numbers[index] as number, y: numbers[index + 1] as number })
  }
  if (name === 'rect' || name === 'polygon')
    segments.push({ ...(segments[0] as Segment), kind: 'close' })
  return segments
}

/** A box that holds a shape's outline. Undefined, or NaN, where its measures cannot be read. */
export function shapeBounds(node: XastElement): Bounds | undefined {
  const { name, attributes } = node
  const read = (key: string, fallback = '0'): number => readLength(attributes[key] ?? fallback)
  if (name === 'rect') {
    const [left, top] = [read('x'), read('y')]
    return { left, top, right: left + read('width', ''), bottom: top + read('height', '') }
  }
  if (name === 'circle' || name === 'ellipse') {
    const [x, y] = [read('cx'), read('cy')]
    const [rx, ry] = [
      read(name === 'circle' ? 'r' : 'rx', ''),
      read(name === 'circle' ? 'r' : 'ry', ''),
    ]
    return { left: x - rx, top: y - ry, right: x + rx, bottom: y + ry }
  }
  const segments = name === 'path' ? readPath(attributes.d ?? '') : outlineOf(node)
  return segments && boundsOf(segments)
}
