export const namespaces = {
  svg: 'http://www.w3.org/2000/svg',
  xlink: 'http://www.w3.org/1999/xlink',
  html: 'http://www.w3.org/1999/xhtml',
  math: 'http://www.w3.org/1998/Math/MathML',
} as const

/** The markup language that an element belongs to. */
export type Space = 'svg' | 'html' | 'math'

export function words(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/))
}

export const shapeElements = words('path rect circle ellipse line polyline polygon')

export const animationElements = words('animate animateMotion animateTransform set')

/** The SVG elements that browsers implement. Any other draws nothing. */
export const svgElements = words(`
  a animate animateMotion animateTransform circle clipPath defs desc ellipse feBlend feColorMatrix
  feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap
  feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge
  feMergeNode feMorphology feOffset fePointLight feSpecularLighting feSpotLight feTile feTurbulence
  filter foreignObject g image line linearGradient marker mask metadata mpath path pattern polygon
  polyline radialGradient rect script set stop style svg switch symbol text textPath title tspan use
  view`)

/** The SVG attributes with capital letters that browsers or React know. */
export const mixedCaseAttributes = words(`
  attributeName attributeType baseFrequency baseProfile calcMode clipPathUnits contentScriptType
  contentStyleType diffuseConstant edgeMode externalResourcesRequired filterRes filterUnits glyphRef
  gradientTransform gradientUnits kernelMatrix kernelUnitLength keyPoints keySplines keyTimes
  lengthAdjust limitingConeAngle markerHeight markerUnits markerWidth maskContentUnits maskUnits
  numOctaves pathLength patternContentUnits patternTransform patternUnits pointsAtX pointsAtY
  pointsAtZ preserveAlpha preserveAspectRatio primitiveUnits refX refY repeatCount repeatDur
  requiredExtensions requiredFeatures specularConstant specularExponent spreadMethod startOffset
  stdDeviation stitchTiles surfaceScale systemLanguage tableValues targetX targetY textLength viewBox
  viewTarget xChannelSelector yChannelSelector zoomAndPan`)

export const voidHtmlElements = words(
  'area base br col embed hr img input keygen link meta param source track wbr',
)

export const colourProperties = words(
  'fill stroke color stop-color flood-color lighting-color solid-color',
)

/** The attributes whose value may hold `url(#id)`. */
export const urlAttributes = words(
  'fill stroke clip-path mask filter marker marker-start marker-mid marker-end cursor',
)

export const ariaIdAttributes = words(`
  aria-activedescendant aria-controls aria-describedby aria-details aria-errormessage aria-flowto
  aria-labelledby aria-owns`)

/** The language of an element, from its `xmlns`, else its place. Undefined for any other. */
export function spaceOf(
  tagName: string,
  xmlns: string | undefined,
  parentSpace: Space,
  parentName: string | undefined,
): Space | undefined {
  if (xmlns !== undefined) {
    return (['svg', 'html', 'math'] as const).find((space) => namespaces[space] === xmlns)
  }
  if (tagName === 'svg') return 'svg'
  const inherited = parentName === 'foreignObject' ? 'html' : parentSpace
  return inherited === 'html' && tagName === 'math' ? 'math' : inherited
}
