import { words } from '../../base/vocabulary.js'

// What react-native-svg 15 implements, in SVG's own names. An element's attributes are those that
// its component passes on to the device.

const paint = `color fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-dasharray
  stroke-dashoffset stroke-linecap stroke-linejoin stroke-miterlimit`
const font = `font-style font-variant font-weight font-stretch font-size font-family text-anchor
  text-decoration letter-spacing word-spacing kerning font-feature-settings font-variant-ligatures`
const markers = 'marker-start marker-mid marker-end'
const effects = 'opacity clip-path clip-rule mask filter'
const drawn = `id ${paint} ${effects} transform vector-effect`
const line = `${drawn} ${markers}`
const box = 'x y width height'
const view = 'viewBox preserveAspectRatio'
const baseline = 'alignment-baseline baseline-shift'
const span = `${drawn} ${font} ${baseline}`
const positions = 'x y dx dy rotate'
const gradient = 'id gradientUnits gradientTransform'
const primitive = `${box} result color-interpolation-filters`
const accessibility = 'accessibilityLabel accessibilityHint aria-hidden'

const attributes = {
  svg: `id ${paint} opacity width height ${view} ${accessibility}`,
  g: `${drawn} ${font}`,
  defs: '',
  symbol: `id ${view} overflow`,
  use: `${drawn} ${box} href`,
  path: `${line} d`,
  line: `${line} x1 y1 x2 y2`,
  polygon: `${line} points`,
  polyline: `${line} points`,
  rect: `${drawn} ${box} rx ry`,
  circle: `${drawn} cx cy r`,
  ellipse: `${drawn} cx cy rx ry`,
  image: `id ${effects} transform ${box} href preserveAspectRatio`,
  foreignObject: `id ${effects} transform ${box}`,
  text: `${span} ${positions} textLength lengthAdjust`,
  tspan: `${span} ${positions}`,
  textPath: `${drawn} href startOffset method spacing side`,
  linearGradient: `${gradient} x1 y1 x2 y2`,
  radialGradient: `${gradient} cx cy r fx fy`,
  stop: 'offset stop-color stop-opacity',
  pattern: `id ${box} ${view} patternUnits patternContentUnits patternTransform`,
  clipPath: 'id',
  mask: `id ${paint} ${box} maskUnits maskContentUnits mask-type`,
  marker: `id ${view} refX refY markerWidth markerHeight markerUnits orient overflow`,
  filter: `id ${box} filterUnits primitiveUnits color-interpolation-filters`,
  feBlend: `${primitive} in in2 mode`,
  feColorMatrix: `${primitive} in type values`,
  feComposite: `${primitive} in in2 operator k1 k2 k3 k4`,
  feDropShadow: `${primitive} in stdDeviation dx dy flood-color flood-opacity`,
  feFlood: `${primitive} flood-color flood-opacity`,
  feGaussianBlur: `${primitive} in stdDeviation edgeMode`,
  feMerge: primitive,
  feMergeNode: 'in',
  feOffset: `${primitive} in dx dy`,
}

/** The attributes that each implemented element takes. */
export const nativeElements: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries(attributes).map(([name, list]) => [name, words(list)]),
)

/** The attributes that some element takes. On any other element, browsers ignore them too. */
export const nativeAttributes = words(Object.values(attributes).join(' '))

export const fontProperties = words(font)
export const spanProperties = words(`${font} ${baseline}`)
export const paintProperties = words(paint)
export const markerProperties = words(markers)
export const effectProperties = words(effects)
export const inheritedProperties = words(`
  ${paint} ${font} ${markers} clip-rule visibility dominant-baseline white-space
  color-interpolation-filters`)

export const textElements = words('text tspan textPath')
export const gradients = words('linearGradient radialGradient')
/** Devices do not look inside these for ids. */
export const sealed = words('mask pattern clipPath')
