import type { XastElement } from 'svgo'
import { ariaIdAttributes, colourProperties, urlAttributes, words } from '../base/vocabulary.js'
import { colourKey } from '../svg/colour.js'
import { isSureValue } from '../svg/properties.js'
import { isInvertible, readTransforms } from '../svg/transform.js'
import type { Hazard } from './hazard.js'

const uncommonAttributes = words(`
  vector-effect pathLength visibility requiredExtensions requiredFeatures systemLanguage`)
// SVGO takes these for inherited when a parent has them.
const notInherited = words('stop-color stop-opacity flood-color flood-opacity lighting-color')
const inheritedPaint = /^(fill|stroke(?!-dashoffset)|color$|clip-rule)/
const styledStroke = /stroke\s*:(?!\s*none)/i
const paints = words('stroke color style')
const translucentColour = /#(?:[\da-f]{4}){1,2}\b|(?:rgb|hsl)a?\((?:[^,)]*,){3}|\/|color-mix/i
const plainUrl = /^url\(#[\w.:-]+\)$/

export function setsStroke({ attributes: { stroke = 'none', style } }: XastElement): boolean {
  return stroke !== 'none' || (style !== undefined && styledStroke.test(style))
}

/** Adds the hazards that one attribute brings. */
export function noteAttributeHazards(
  node: XastElement,
  name: string,
  isRoot: boolean,
  hazards: Set<Hazard>,
): void {
  const value = node.attributes[name] ?? ''
  const isUncommon =
    value === 'inherit' ||
    mayBeInvalid(name, value) ||
    (name === 'filter' && node.name === 'g' && node.children.length === 0) ||
    (isRoot ? name === 'display' || name === 'opacity' : name === 'xmlns') ||
    (notInherited.has(name) && node.children.length > 0)
  if (isUncommon) hazards.add('uncommon')
  if (paints.has(name) && translucentColour.test(value)) hazards.add('translucent-strokes')

  if (name === 'style') noteStyleHazards(value, node.name, hazards)
  else if (name === 'href' || name === 'xlink:href') {
    if (!value.trimStart().startsWith('#')) return
    hazards.add('references')
    if (!/^#[\w.:-]+$/.test(value)) hazards.add('delicate-ids')
    if (node.name === 'feImage') hazards.add('reuse')
  } else if (urlAttributes.has(name)) {
    if (!value.includes('(')) return
    if (/url\(/i.test(value)) {
      hazards.add('references')
      if (!plainUrl.test(value)) hazards.add('delicate-ids').add('uncommon')
    } else if (name !== 'fill' && name !== 'stroke') hazards.add('uncommon')
  } else if (name === 'transform' || name.endsWith('Transform')) {
    if (isRoot || !isPlainTransform(value)) hazards.add('delicate-transforms')
  } else if (name.startsWith('transform-')) hazards.add('delicate-transforms')
  else if (name.endsWith('opacity')) {
    if (value !== '1') hazards.add('translucent-strokes')
  } else if (ariaIdAttributes.has(name)) hazards.add('delicate-ids').add('annotations')
  else if (uncommonAttributes.has(name) || name === 'font-size') {
    hazards.add(name === 'font-size' ? 'text' : 'uncommon')
  } else if (!isRoot && /^(class$|role$|tabindex$|aria-|on)/.test(name)) hazards.add('annotations')
}

/** A browser passes over an invalid value and takes the parent's, which SVGO may have dropped. */
function mayBeInvalid(name: string, value: string): boolean {
  if (!inheritedPaint.test(name) || value.startsWith('var(--svgcast-shield-')) return false
  // These depend on the element that uses this one, or on its font.
  if (name === 'stroke-dasharray' ? /\d[a-z%]/.test(value) : value.startsWith('context-'))
    return true
  return !isSureValue(name, value) && !(colourProperties.has(name) && colourKey(value))
}

function noteStyleHazards(css: string, tag: string, hazards: Set<Hazard>): void {
  if (tag === 'g') hazards.add('styled-groups')
  if (/(^|[;\s])(-webkit-)?(transform|rotate|scale|translate|offset)/i.test(css)) {
    hazards.add('delicate-transforms')
  }
  if (/(^|[;\s])(d|c?[xy]|r[xy]?|width|height)\s*:/i.test(css) && tag !== 'svg') {
    hazards.add('uncommon')
  }
  if (
    /\ball\s*:|blend-mode:(?!normal)|vector-effect:(?!none)|visibility:(?!visible)|inherit|\\|\/\*/i.test(
      css,
    )
  ) {
    hazards.add('uncommon')
  }
  if (/opacity\s*:(?!\s*1\s*(;|$))/i.test(css)) hazards.add('translucent-strokes')
  noteUrlHazards(css, hazards)
}

/** Adds the hazards that the references in a `style` attribute or a stylesheet bring. */
export function noteUrlHazards(css: string, hazards: Set<Hazard>): void {
  const urls = css.match(/url\([^)]*\)?/gi) ?? []
  if (urls.length > 0) hazards.add('references')
  if (css.includes('\\') || urls.some((url) => !plainUrl.test(url))) hazards.add('delicate-ids')
}

function isPlainTransform(value: string): boolean {
  return readTransforms(value)?.every(isInvertible) === true
}
