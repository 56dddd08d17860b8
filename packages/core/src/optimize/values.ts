import { colourProperties, words } from '../base/vocabulary.js'
import { shortColour } from '../svg/colour.js'
import type { XastElement } from '../tree/xast.js'
import { readLength, roundTo, writeNumber } from '../svg/numbers.js'
import { readNumbers } from '../svg/path.js'
import { readTransforms, writeTransforms } from '../svg/transform.js'

const fractions = words('offset opacity fill-opacity stroke-opacity stop-opacity')
const strokeLengths = words('stroke-width stroke-dashoffset')
const boxLengths = words('x y width height')
const boxes = words('svg use image')
/** Most values: a small whole number, a `viewBox` of such, or a keyword. */
const shortestValue = /^((0|[1-9]\d{0,4})( (0|[1-9]\d{0,4})){0,3}|none|currentColor)$/

/** Respells the colours of an element, and the numbers that do not shape its outline. */
export function shortenValues({ name: tag, attributes }: XastElement): void {
  for (const name in attributes) {
    if (name === 'd') continue
    const value = attributes[name] as string
    if (shortestValue.test(value)) continue
    if (colourProperties.has(name)) attributes[name] = shortColour(value)
    else if (name === 'style') attributes[name] = shortStyle(tag, value)
    else if (name === 'offset' && value.endsWith('%')) attributes[name] = shortPercentage(value)
    else if (name === 'viewBox') attributes[name] = readNumbers(value)?.join(' ') ?? value
    else {
      const number = shortNumber(tag, name, value)
      if (!Number.isNaN(number)) attributes[name] = writeNumber(number)
    }
  }
}

function shortPercentage(value: string): string {
  return /^\d+\.\d+%$/.test(value) ? `${writeNumber(roundTo(parseFloat(value), 3))}%` : value
}

const longNumber =
  /(?<=^|;)(\s*)(stroke-width|(?:fill-|stroke-|stop-)?opacity):(\d*\.\d{4,})(?=;|$)/g

/** Inkscape writes eight digits. Colours stay as they are, since replacements look for them later. */
function shortStyle(tag: string, css: string): string {
  if (!/\.\d{4}/.test(css)) return css
  return css.replace(
    longNumber,
    (_, space: string, name: string, value: string) =>
      `${space}${name}:${writeNumber(shortNumber(tag, name, value))}`,
  )
}

/** NaN for a value that must stay as it is. */
function shortNumber(tag: string, name: string, value: string): number {
  if (boxLengths.has(name)) return boxes.has(tag) ? readLength(value) : NaN
  // By significant digits, so that a hairline keeps its weight at any magnification.
  if (strokeLengths.has(name)) return Number(readLength(value).toPrecision(5))
  // With a unit, a fraction is invalid, and must stay so.
  if (!fractions.has(name) || value.includes('px')) return NaN
  if (name !== 'offset') return roundTo(readLength(value), 3)
  return tag === 'stop' ? roundTo(readLength(value), 5) : NaN
}

const transformAttributes = ['transform', 'gradientTransform', 'patternTransform']

export function shortenTransforms({ attributes }: XastElement): void {
  for (const name of transformAttributes) {
    const value = attributes[name]
    const transforms = value === undefined ? undefined : readTransforms(value)
    if (!transforms) continue
    const short = writeTransforms(transforms)
    // Without a transform of its own, a gradient or pattern takes that of the one it links to.
    const isLinked = name !== 'transform' && ('href' in attributes || 'xlink:href' in attributes)
    if (short !== '') attributes[name] = short
    else if (!isLinked) delete attributes[name]
  }
}
