import { colourKey } from '../../svg/colour.js'
import { printTokens, tokenize, urlOf } from '../../css/tokens.js'
import { holdsExpression } from '../../ast/expressions.js'
import { words } from '../../base/vocabulary.js'
import { textElements } from './elements.js'
import {
  fitsDevice,
  leadingNumbers,
  numbersIn,
  print,
  splitUnit,
  toDegrees,
  toPixels,
} from './numbers.js'
import { readPathData } from './path-data.js'
import { readTransform } from './transform.js'

/** Gives a value as react-native-svg must be told it, or undefined if it has no way to. */
type Reader = (value: string) => string | undefined

const finite = (number: number, unit = ''): string | undefined =>
  fitsDevice(number) ? print(number) + unit : undefined

// Absolute units become pixels, since devices convert them at another rate than browsers.
const length: Reader = (value) => {
  const [amount, unit] = splitUnit(value)
  return /^(%|em|ex)$/.test(unit) ? finite(amount, unit) : finite(toPixels(value))
}

const fraction: Reader = (value) => finite(Math.max(0, Math.min(1, toPixels(value, 1))))
const numbers: Reader = (value) => numbersIn(value)?.map(print).join(' ')

/** Android throws on `ex` in the properties of a font. */
const fontLength: Reader = (value) => {
  const [amount, unit] = splitUnit(value)
  return unit === 'ex' ? finite(amount / 2, 'em') : length(value)
}

/** Devices read a percentage here as 0. */
const spacing: Reader = (value) => {
  const [amount, unit] = splitUnit(value)
  return unit === '%' ? finite(amount / 100, 'em') : fontLength(value)
}

const lengths: Reader = (value) => {
  const items = (/^calc/i.test(value) ? [value] : value.split(/[\s,]+/).filter(Boolean)).map(length)
  return items.length === 0 || items.includes(undefined) ? numbers(value) : items.join(' ')
}

const dashes: Reader = (value) => {
  const list = unsigned(lengths)(value)
  // Browsers draw a solid line when every length is 0, which iOS refuses.
  return list?.split(' ').every((dash) => parseFloat(dash) === 0) ? 'none' : list
}

/** The pairs before the first error, as browsers draw them. Android throws on the rest. */
const points: Reader = (value) => {
  const list = leadingNumbers(value)
  return list
    .slice(0, list.length - (list.length % 2))
    .map(print)
    .join(' ')
}

// Devices read -1 as `auto`.
const angle: Reader = (value) => finite(toDegrees(value) === -1 ? 359 : toDegrees(value))

// Editors wrap a picture's data in lines, and a URL may hold no white space.
const link: Reader = (value) =>
  /^data:[^,]*;base64,/i.test(value) ? value.replace(/\s+/g, '') : value

const aspectRatio: Reader = (value) =>
  /^(?:defer\s+)?((?:none|xM(?:in|id|ax)YM(?:in|id|ax))(?:\s+(?:meet|slice))?)$/.exec(value)?.[1]

const colour: Reader = (value) => {
  const css = value.replace(/\s*icc-color\(.*/s, '')
  if (css.toLowerCase() === 'currentcolor') return 'currentColor'
  const key = colourKey(css)
  if (key && /^[a-z]/i.test(css))
    return css.includes('(') ? key.replace(/ff$/, '') : css.toLowerCase()
  return key && css
}

const reference: Reader = (value) => {
  const { address, rest } = splitUrl(value)
  return address === undefined || rest ? undefined : writeUrl(address)
}

const paint: Reader = (value) => {
  const plain = either(oneOf('none context-fill context-stroke'), colour)
  const { address, rest } = splitUrl(value)
  if (address === undefined) return plain(value)
  return `${writeUrl(address)} ${plain(rest) ?? ''}`.trim()
}

function splitUrl(value: string): { address: string | undefined; rest: string } {
  const [first, ...rest] = /^url\(/i.test(value) ? tokenize(value) : []
  return { address: first && urlOf(first), rest: printTokens(rest).trim() }
}

function writeUrl(address: string): string {
  const escape = (character: string): string =>
    `%${character.charCodeAt(0).toString(16).padStart(2, '0')}`
  return `url(${address.trim().replace(/[\0- "'()\\]/g, escape)})`
}

function oneOf(list: string): Reader {
  const keywords = new Map(list.split(/\s+/).map((word) => [word.toLowerCase(), word]))
  return (value) => keywords.get(value.toLowerCase())
}

function translated(table: Record<string, string>): Reader {
  return (value) => (Object.hasOwn(table, value) ? table[value] : undefined)
}

function either(first: Reader, second: Reader): Reader {
  return (value) => first(value) ?? second(value)
}

/** A list of numbers that passes a test. */
function numbersIf(isValid: (list: number[]) => boolean): Reader {
  return (value) => {
    const list = numbersIn(value)
    return list && isValid(list) ? list.map(print).join(' ') : undefined
  }
}

function numberIn(least: number, most: number): Reader {
  return numbersIf(([only = NaN, more]) => more === undefined && only >= least && only <= most)
}

function unsigned(reader: Reader): Reader {
  return (value) => {
    const list = reader(value)
    return list && /(^| )-/.test(list) ? undefined : list
  }
}

const fontSizes = translated({
  'xx-small': '9',
  'x-small': '10',
  small: '13',
  medium: '16',
  large: '18',
  'x-large': '24',
  'xx-large': '32',
  smaller: '83.3%',
  larger: '120%',
})

const baseline = either(
  translated({ auto: 'baseline' }),
  oneOf(`baseline text-bottom alphabetic ideographic middle central mathematical text-top bottom
    center top text-before-edge text-after-edge before-edge after-edge hanging`),
)

const positions = 'x y x1 y1 x2 y2 cx cy fx fy refX refY stroke-dashoffset startOffset'
const sizes = 'width height r rx ry markerWidth markerHeight stroke-width textLength'

/** The attributes whose values are lengths, apart from the properties of a font. */
export const lengthAttributes = words(`${positions} ${sizes} stroke-dasharray`)

const table: [names: string, Reader][] = [
  ['fill stroke', paint],
  ['color stop-color flood-color', colour],
  ['clip-path mask filter marker-start marker-mid marker-end', either(oneOf('none'), reference)],
  ['opacity fill-opacity stroke-opacity stop-opacity flood-opacity offset', fraction],
  ['transform gradientTransform patternTransform', readTransform],
  [positions, length],
  [sizes, unsigned(length)],
  ['stroke-dasharray', either(oneOf('none'), dashes)],
  ['letter-spacing word-spacing kerning', either(translated({ normal: '0' }), spacing)],
  ['font-size', either(fontSizes, unsigned(fontLength))],
  ['baseline-shift', either(oneOf('sub super baseline'), fontLength)],
  ['dx dy k1 k2 k3 k4', numberIn(-Infinity, Infinity)],
  ['stroke-miterlimit', numberIn(1, Infinity)],
  ['stdDeviation', unsigned(numbersIf((list) => list.length <= 2))],
  ['rotate values', numbers],
  ['href', link],
  ['d', readPathData],
  ['points', points],
  ['viewBox', numbersIf((list) => list.length === 4 && list.slice(2).every((side) => side > 0))],
  ['preserveAspectRatio', aspectRatio],
  ['orient', either(oneOf('auto auto-start-reverse'), angle)],
  ['fill-rule clip-rule', oneOf('nonzero evenodd')],
  ['stroke-linecap', oneOf('butt round square')],
  ['stroke-linejoin', oneOf('miter round bevel')],
  ['vector-effect', oneOf('none non-scaling-stroke')],
  [
    `gradientUnits patternUnits patternContentUnits maskUnits maskContentUnits filterUnits
    primitiveUnits clipPathUnits`,
    oneOf('userSpaceOnUse objectBoundingBox'),
  ],
  ['markerUnits', oneOf('userSpaceOnUse strokeWidth')],
  ['mask-type', oneOf('alpha luminance')],
  ['font-style', oneOf('normal italic oblique')],
  ['font-variant', oneOf('normal small-caps')],
  ['font-variant-ligatures', oneOf('normal none')],
  ['font-weight', either(oneOf('normal bold bolder lighter'), numberIn(1, 1000))],
  [
    'font-stretch',
    oneOf(`normal wider narrower ultra-condensed extra-condensed condensed semi-condensed
      semi-expanded expanded extra-expanded ultra-expanded`),
  ],
  ['text-anchor', oneOf('start middle end')],
  ['text-decoration', oneOf('none underline overline line-through')],
  ['alignment-baseline dominant-baseline', baseline],
  ['lengthAdjust', oneOf('spacing spacingAndGlyphs')],
  ['method', oneOf('align stretch')],
  ['spacing', oneOf('auto exact')],
  ['side', oneOf('left right')],
  ['mode', oneOf('normal multiply screen darken lighten')],
  ['operator', oneOf('over in out atop xor arithmetic')],
  ['type', oneOf('matrix saturate hueRotate luminanceToAlpha')],
  ['edgeMode', oneOf('duplicate wrap none')],
  ['color-interpolation-filters', oneOf('auto sRGB linearRGB')],
]

const readers = new Map(
  table.flatMap(([names, reader]) => names.split(/\s+/).map((name) => [name, reader] as const)),
)

/** The value of an attribute or a CSS property for react-native-svg; undefined if it has none. */
export function readValue(tagName: string, name: string, value: string): string | undefined {
  // Only text has a position for each character.
  const reader = textElements.has(tagName) && /^d?[xy]$/.test(name) ? lengths : readers.get(name)
  return reader && !holdsExpression(value) ? reader(value.trim()) : value
}
