import { type Space, words } from '../base/vocabulary.js'

/** Props that React's types accept as numbers. */
export const numericProps = words(`
  x y x1 y1 x2 y2 cx cy r rx ry fx fy fr dx dy z width height offset opacity fillOpacity
  strokeOpacity stopOpacity floodOpacity strokeWidth strokeMiterlimit strokeDasharray
  strokeDashoffset fontSize fontWeight letterSpacing wordSpacing stdDeviation k1 k2 k3 k4 scale
  radius seed numOctaves baseFrequency slope intercept amplitude exponent pathLength refX refY
  markerWidth markerHeight startOffset textLength rotate azimuth elevation surfaceScale
  specularConstant specularExponent diffuseConstant pointsAtX pointsAtY pointsAtZ limitingConeAngle
  order divisor bias targetX targetY repeatCount from to by orient tabIndex`)

const truth = 'true false'
const listedValues = new Map(
  Object.entries({
    accumulate: 'none sum',
    additive: 'replace sum',
    alignmentBaseline: 'auto baseline middle central alphabetic hanging inherit',
    colorInterpolationFilters: 'auto sRGB linearRGB inherit',
    dominantBaseline: 'auto alphabetic hanging central middle inherit',
    crossOrigin: 'anonymous use-credentials',
    externalResourcesRequired: truth,
    fillRule: 'nonzero evenodd inherit',
    focusable: `${truth} auto`,
    preserveAlpha: truth,
    strokeLinecap: 'butt round square inherit',
    strokeLinejoin: 'miter round bevel inherit',
    textAnchor: 'start middle end inherit',
    'aria-hidden': truth,
  }).map(([name, values]) => [name, words(values)]),
)

/** Props that React's types accept as any string, on every SVG element. */
const textProps = words(`
  className color id lang media name target type role attributeName attributeType clipPath clipRule d
  fill filter fontFamily fontStyle fontVariant fontStretch gradientTransform gradientUnits href in
  in2 markerEnd markerMid markerStart markerUnits mask maskUnits maskContentUnits clipPathUnits
  filterUnits primitiveUnits path patternContentUnits patternUnits patternTransform points
  preserveAspectRatio result spreadMethod stopColor floodColor lightingColor stroke transform values
  viewBox xChannelSelector yChannelSelector xlinkHref xlinkTitle xmlLang xmlns xmlnsXlink xmlSpace
  display visibility overflow mode operator edgeMode tableValues kernelMatrix stitchTiles begin end
  dur restart calcMode keyTimes keySplines keyPoints paintOrder vectorEffect shapeRendering
  textRendering imageRendering colorInterpolation colorRendering enableBackground baseProfile
  textDecoration writingMode direction baselineShift lengthAdjust pointerEvents cursor
  systemLanguage requiredExtensions requiredFeatures aria-label aria-labelledby aria-describedby`)

const htmlTextProps = words('className id title lang dir role aria-label aria-labelledby')

/** Whether strict TypeScript is sure to accept this text for this prop. */
export function isTyped(name: string, value: string, space: Space): boolean {
  if (name.includes('-') && !name.startsWith('aria-')) return true
  if (space !== 'svg') return htmlTextProps.has(name)
  const values = listedValues.get(name)
  if (values) return values.has(value)
  return textProps.has(name) || (numericProps.has(name) && name !== 'tabIndex')
}

export const absentFromPreact = words('color dir fr media name path target')

/** Whether Preact's types refuse what React's accept. */
export function isUntypedInPreact(name: string, value: string): boolean {
  return name === 'role'
    ? !/^(img|group|none|presentation)$/.test(value)
    : absentFromPreact.has(name)
}

/** Style properties that React's types accept as any string. */
export const typedStyles = words(`
  fill stroke color opacity fillOpacity strokeOpacity strokeWidth strokeDasharray strokeDashoffset
  strokeMiterlimit stopColor stopOpacity floodColor floodOpacity clipPath mask filter transform
  transformOrigin display overflow fontFamily fontSize fontStyle fontWeight font lineHeight
  letterSpacing wordSpacing background backgroundColor width height margin padding border animation
  animationDelay transition marker markerStart markerMid markerEnd paintOrder cursor`)

/**
 * Props that react-native-svg's types lack. The first two make its web build do what devices
 * always do; the others work everywhere.
 */
export function isUntypedInNative(component: string, prop: string): boolean {
  if (prop === 'colorInterpolationFilters' || prop === 'overflow') return component !== 'Svg'
  if (prop === 'opacity') return component === 'TSpan' || component === 'TextPath'
  return component === 'TSpan' && (prop === 'baselineShift' || prop === 'alignmentBaseline')
}
