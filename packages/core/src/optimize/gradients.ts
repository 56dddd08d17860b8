import { colourKey } from '../svg/colour.js'
import { elementsIn, walkXast, type XastElement } from '../tree/xast.js'
import type { Precision } from './geometry/precision.js'
import { readLength, roundTo, writeNumber } from '../svg/numbers.js'
import { readTransforms, stretchOf, writeTransforms } from '../svg/transform.js'

const coordinates = 'x1 y1 x2 y2 cx cy fx fy r'.split(' ')
/** Each rounded number moves a colour by less than this share of the gradient's length. */
const finestShare = 1 / 4000
/** Nor does it change any colour by more than this, where black and white are 1 apart. */
const finestChange = 1 / 500

/**
 * Rounds the numbers of each gradient that states its own length. A smooth one is rounded by how
 * long it is. A sharp change of colour is an edge, which moves no further than a shape's may.
 * So does every gradient once the user has set `precision`.
 */
export function roundGradients(
  svg: XastElement,
  precisions: () => Map<XastElement, Precision>,
  kept: ReadonlySet<XastElement> | undefined,
  hasOwnPrecision: boolean,
): void {
  const gradients: XastElement[] = []
  walkXast(svg, (node) => {
    if (node.name === 'linearGradient' || node.name === 'radialGradient') gradients.push(node)
  })
  const slopes = gradients.map(slopeOf)
  // Gradients that link to each other share stops and coordinates.
  const isLinked = gradients.some(({ attributes }) => attributes.href ?? attributes['xlink:href'])
  const steepest = slopes.reduce((one, other) => Math.max(one, other), 0)
  gradients.forEach((node, index) => {
    const slope = isLinked ? steepest : (slopes[index] as number)
    const isSharp = hasOwnPrecision || slope * finestShare > finestChange
    if (!kept?.has(node)) roundGradient(node, slope, isSharp ? precisions().get(node) : undefined)
  })
}

/** The quickest change between two stops, where black to white over the whole length is 1. */
function slopeOf(gradient: XastElement): number {
  const stops = elementsIn(gradient).map(readStop)
  return stops.reduce((slope, { offset, channels }, index) => {
    const before = stops[index - 1]
    if (!before) return slope
    const change = Math.max(...channels.map((each, at) => Math.abs(each - before.channels[at]!)))
    // A colour that cannot be read may be any.
    const own = (Number.isNaN(change) ? 1 : change) / Math.max(0, offset - before.offset)
    return own > slope ? own : slope
  }, 0)
}

function readStop({ attributes }: XastElement): { offset: number; channels: number[] } {
  const { offset = '0', style = '', class: isStyled } = attributes
  const colour = /stop-color\s*:([^;]*)/.exec(style)?.[1] ?? attributes['stop-color'] ?? '#000'
  const opacity = /stop-opacity\s*:([^;]*)/.exec(style)?.[1] ?? attributes['stop-opacity'] ?? 1
  const key = (!isStyled && colourKey(colour)) || ''
  const bytes = [1, 3, 5, 7].map((at) => parseInt(key.slice(at, at + 2), 16) / 255)
  const share = (parseFloat(offset) || 0) / (offset.endsWith('%') ? 100 : 1)
  return { offset: Math.min(1, share), channels: [...bytes, Number(opacity)] }
}

function roundGradient(
  { name: tag, attributes }: XastElement,
  slope: number,
  precision: Precision | undefined,
): void {
  // Each repeat would add to the error.
  if ((attributes.spreadMethod ?? 'pad') !== 'pad') return
  // Sketch writes percentages. A coordinate in any other unit than the length's is left alone.
  const unit = (attributes.r ?? attributes.x2)?.endsWith('%') ? '%' : ''
  const read = (name: string): number => {
    const value = attributes[name] ?? ''
    return value.endsWith(unit) ? readLength(value.slice(0, value.length - unit.length)) : NaN
  }
  const length =
    tag === 'radialGradient'
      ? read('r')
      : Math.hypot(read('x2') - read('x1'), read('y2') - read('y1'))
  if (!(length > 0)) return

  const { gradientTransform, gradientUnits } = attributes
  const transforms = gradientTransform === undefined ? [] : readTransforms(gradientTransform)
  const isMeasured = precision && transforms && gradientUnits === 'userSpaceOnUse' && unit === ''
  const sharpStep = isMeasured
    ? precision.tolerance / stretchOf(transforms)
    : (length * finestChange) / slope
  const step = Math.min(length * finestShare, sharpStep)

  let farthest = length
  for (const name of coordinates) {
    const value = read(name)
    if (Number.isNaN(value)) continue
    attributes[name] = writeNumber(roundBelow(value, step)) + unit
    farthest = Math.max(farthest, Math.abs(value) + length)
  }
  if (gradientTransform !== undefined && unit === '') {
    attributes.gradientTransform = roundMatrix(gradientTransform, step, farthest)
  }
}

/** `step` and `farthest`, the largest coordinate that the matrix multiplies, are in the gradient's units. */
function roundMatrix(value: string, step: number, farthest: number): string {
  const [matrix, other] = readTransforms(value) ?? []
  if (matrix?.name !== 'matrix' || other) return value
  const [a = 0, b = 0, c = 0, d = 0] = matrix.numbers
  // The step is shortest in the direction that the matrix stretches least.
  const drawnStep = (step * Math.abs(a * d - b * c)) / stretchOf([matrix])
  const numbers = matrix.numbers.map((number, index) =>
    roundBelow(number, index < 4 ? drawnStep / farthest : drawnStep),
  )
  return writeTransforms([{ name: 'matrix', numbers }]) || value
}

/** Rounds to the first decimal that is no coarser than `step`. */
function roundBelow(number: number, step: number): number {
  const digits = Math.max(0, Math.ceil(-Math.log10(step)))
  return digits <= 10 ? roundTo(number, digits) : number
}
