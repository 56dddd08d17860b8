import type { XastElement } from '../tree/xast.js'
import { readLength, roundTo, writeNumber } from '../svg/numbers.js'
import { readTransforms, stretchOf, writeTransforms } from '../svg/transform.js'

const coordinates = 'x1 y1 x2 y2 cx cy fx fy r'.split(' ')
/** Each rounded number moves a colour by less than this share of the gradient's length. */
const finestShare = 1 / 4000

/** Rounds the numbers of a gradient that states its own length, by how long that is. */
export function roundGradient({ name: tag, attributes }: XastElement): void {
  if (tag !== 'linearGradient' && tag !== 'radialGradient') return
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

  let farthest = length
  for (const name of coordinates) {
    const value = read(name)
    if (Number.isNaN(value)) continue
    attributes[name] = writeNumber(roundBelow(value, length * finestShare)) + unit
    farthest = Math.max(farthest, Math.abs(value) + length)
  }
  const { gradientTransform } = attributes
  if (gradientTransform !== undefined && unit === '') {
    attributes.gradientTransform = roundMatrix(gradientTransform, length * finestShare, farthest)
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
