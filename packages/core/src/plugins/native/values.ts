import { colourKey } from '../../css/colour.js'
import { printTokens, tokenize, urlOf } from '../../css/tokens.js'
import { holdsExpression } from '../../ast/expressions.js'
import { numbersIn, print, splitUnit, toDegrees, toPixels } from './numbers.js'
import { readTransform } from './transform.js'

/** Gives a value as react-native-svg must be told it, or undefined if it has no way to. */
type Reader = (value: string) => string | undefined

const finite = (number: number, unit = ''): string | undefined =>
  Number.isFinite(number) ? print(number) + unit : undefined

// Absolute units become pixels, since devices convert them at another rate than browsers.
const length: Reader = (value) => {
  const [amount, unit] = splitUnit(value)
  return /^(%|em|ex)$/.test(unit) ? finite(amount, unit) : finite(toPixels(value))
}

const fraction: Reader = (value) => finite(Math.max(0, Math.min(1, toPixels(value, 1))))
const numbers: Reader = (value) => numbersIn(value)?.map(print).join(' ')

const lengths: Reader = (value) => {
  const items = (/^calc/i.test(value) ? [value] : value.split(/[\s,]+/).filter(Boolean)).map(length)
  return items.length === 0 || items.includes(undefined) ? numbers(value) : items.join(' ')
}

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

const table: [names: string, Reader][] = [
  ['fill stroke', paint],
  ['color stop-color flood-color', colour],
  ['clip-path mask filter marker-start marker-mid marker-end', either(oneOf('none'), reference)],
  ['opacity fill-opacity stroke-opacity stop-opacity flood-opacity offset', fraction],
  ['transform gradientTransform patternTransform', readTransform],
  ['x y dx dy', lengths],
  ['width height x1 y1 x2 y2 cx cy r rx ry fx fy refX refY markerWidth markerHeight', length],
  ['stroke-width stroke-dashoffset startOffset textLength kerning', length],
  ['stroke-dasharray', either(oneOf('none'), lengths)],
  ['letter-spacing word-spacing', either(translated({ normal: '0' }), length)],
  ['font-size', either(fontSizes, length)],
  ['baseline-shift', either(oneOf('sub super baseline'), length)],
  ['stroke-miterlimit rotate stdDeviation values k1 k2 k3 k4', numbers],
  ['points', (value) => numbers(value.replace(/[^\d\s,.eE+-].*/s, ''))],
  ['viewBox', (value) => (numbersIn(value)?.length === 4 ? numbers(value) : undefined)],
  ['orient', either(oneOf('auto auto-start-reverse'), (value) => finite(toDegrees(value)))],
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
  ['font-weight', either(oneOf('normal bold bolder lighter'), numbers)],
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
export function readValue(name: string, value: string): string | undefined {
  const reader = readers.get(name)
  return reader && !holdsExpression(value) ? reader(value.trim()) : value
}
