import type { XastElement, XastRoot } from 'svgo'
import { selectsByPosition } from '../css/selectors.js'
import { animationElements, ariaIdAttributes, urlAttributes, words } from '../vocabulary.js'

/** What a file may have that some SVGO plugin gets wrong. */
export type Hazard =
  | 'stylesheet'
  /** Selectors that look at attributes or at an element's place. */
  | 'delicate-selectors'
  | 'animation'
  /** `<use>`: content that inherits from somewhere other than its parent. */
  | 'reuse'
  | 'text'
  | 'markers'
  /** Elements and attributes outside the well-trodden set below. */
  | 'uncommon'
  | 'references'
  /** References that SVGO misses or garbles when it renames ids. */
  | 'delicate-ids'
  /** Definitions and no drawing: a sprite sheet that other markup refers to. */
  | 'library'
  | 'kept-ids'
  /** Classes, roles or titles below the root, which tie meaning to one element. */
  | 'annotations'
  | 'styled-groups'
  | 'groups-in-definitions'
  /** A paint server or a dash pattern that shapes inherit. */
  | 'inherited-effects'
  | 'nested-effects'
  | 'translucent-strokes'
  /** Transforms in CSS, with an origin, with tiny numbers or inherited through `href`. */
  | 'delicate-transforms'
  | 'degenerate-shapes'
  | 'many-paths'
  /** So many siblings that removing them one by one, as SVGO does, is quadratic. */
  | 'crowded'

export interface Survey {
  hazards: Set<Hazard>
  /** The names of the elements, and of the attributes after an `@`. */
  present: Set<string>
  paths: number
}

const commonElements = words(`
  g path rect circle ellipse line polyline polygon defs title desc style use linearGradient
  radialGradient stop clipPath mask filter image`)
const shapes = words('path rect circle ellipse line polyline polygon')
const definitions = words('defs clipPath mask pattern marker symbol')
const undrawn = words('title desc metadata style linearGradient radialGradient filter')
const uncommonAttributes = words(`
  vector-effect pathLength visibility requiredExtensions requiredFeatures systemLanguage`)
const groupEffects = ['opacity', 'clip-path', 'mask', 'filter', 'display']
const plainUrl = /^url\(#[\w.:-]+\)$/
const plainTransform =
  /^(?:\s*(?:matrix|translate|scale|rotate|skew[XY])\s*\([-+\d\s.,e]+\),?)+\s*$/
const mostSiblings = 1000
const mostPaths = 250

/** Looks a file over once, so that the preset can be chosen by its features. */
export function surveyFile(root: XastRoot): Survey {
  const survey: Survey = { hazards: new Set(), present: new Set(), paths: 0 }
  const ids = new Set<string>()
  const visit = (node: XastElement, parent: XastElement | undefined, isDefined: boolean): void => {
    surveyElement(node, parent, isDefined, survey)
    for (const name in node.attributes) surveyAttribute(node, name, parent === undefined, survey)
    const { id } = node.attributes
    if (id !== undefined && ids.size === ids.add(id).size) survey.hazards.add('delicate-ids')
    for (const child of node.children) {
      if (child.type === 'element') visit(child, node, isDefined || definitions.has(node.name))
    }
  }
  const svg = root.children.find((child) => child.type === 'element')
  if (svg) visit(svg, undefined, false)

  const { hazards, present } = survey
  const isDrawn = (name: string): boolean => !definitions.has(name) && !undrawn.has(name)
  if (!svg?.children.some((child) => child.type === 'element' && isDrawn(child.name))) {
    hazards.add('library')
  }
  if (survey.paths > mostPaths) hazards.add('many-paths')
  if (!present.has('@stroke') && !present.has('@style')) hazards.delete('translucent-strokes')
  return survey
}

function surveyElement(
  node: XastElement,
  parent: XastElement | undefined,
  isDefined: boolean,
  survey: Survey,
): void {
  const { name, attributes, children } = node
  const { hazards, present } = survey
  present.add(name)
  if (children.length > mostSiblings) hazards.add('crowded')
  if (!parent) return

  if (shapes.has(name)) {
    survey.paths++
    if (isDegenerate(node)) hazards.add('degenerate-shapes')
  } else if (name === 'style') {
    hazards.add('stylesheet')
    const css = children.map((child) => (child.type === 'text' ? child.value : '')).join('')
    if (css.includes('[') || selectsByPosition(css)) hazards.add('delicate-selectors')
    if (css.includes('marker')) hazards.add('markers')
  } else if (name === 'use') hazards.add('reuse')
  else if (name === 'text') hazards.add('text')
  else if (name === 'marker') hazards.add('markers')
  else if (animationElements.has(name)) hazards.add('animation')
  else if (name === 'title' || name === 'desc') {
    if (parent.name !== 'svg') hazards.add('annotations')
  } else if (!commonElements.has(name) && !name.startsWith('fe')) hazards.add('uncommon')

  if (isDefined && name === 'g') hazards.add('groups-in-definitions')
  if (parent.name === 'clipPath' && name === 'use') hazards.add('groups-in-definitions')
  if (attributes.opacity !== undefined && parent.attributes.opacity === attributes.opacity) {
    hazards.add('nested-effects')
  }
  if (name === 'g' && parent.name === 'g' && hasEffect(node) && hasEffect(parent)) {
    hazards.add('nested-effects')
  }
}

function surveyAttribute(node: XastElement, name: string, isRoot: boolean, survey: Survey): void {
  const { hazards, present } = survey
  const value = node.attributes[name] ?? ''
  const passesOn = !shapes.has(node.name)
  present.add(name.startsWith('xmlns:') ? '@xmlns:' : `@${name}`)

  if (name === 'style') surveyStyle(value, node.name, passesOn, hazards)
  else if (name === 'href' || name === 'xlink:href') {
    if (!value.trimStart().startsWith('#')) return
    hazards.add('references')
    if (!/^#[\w.:-]+$/.test(value)) hazards.add('delicate-ids')
    if (node.name === 'feImage') hazards.add('reuse')
    if (/Gradient$|^pattern$/.test(node.name)) hazards.add('delicate-transforms')
  } else if (urlAttributes.has(name)) {
    if (!value.includes('(')) return
    if (/url\(/i.test(value)) {
      hazards.add('references')
      if (!plainUrl.test(value)) hazards.add('delicate-ids').add('uncommon')
      if (passesOn && (name === 'fill' || name === 'stroke')) hazards.add('inherited-effects')
    } else if (name !== 'fill' && name !== 'stroke') hazards.add('uncommon')
    else if (/rgba|hsla|\//.test(value)) hazards.add('translucent-strokes')
  } else if (name === 'transform' || name.endsWith('Transform')) {
    const isDelicate = isRoot || !plainTransform.test(value) || /(?<!\d)0?\.00+[1-9]|e-/.test(value)
    if (isDelicate) hazards.add('delicate-transforms')
  } else if (name.startsWith('transform-')) hazards.add('delicate-transforms')
  else if (name.endsWith('opacity')) {
    if (value !== '1') hazards.add('translucent-strokes')
  } else if (name.startsWith('stroke-')) {
    const isRelative = name === 'stroke-width' && /[^\d.px]/.test(value)
    const isDashed = name === 'stroke-dasharray' && value !== 'none'
    if (isRelative || (isDashed && passesOn)) hazards.add('inherited-effects')
  } else if (ariaIdAttributes.has(name)) hazards.add('delicate-ids').add('annotations')
  else if (uncommonAttributes.has(name) || name === 'font-size') {
    hazards.add(name === 'font-size' ? 'text' : 'uncommon')
  } else if (!isRoot && /^(class$|role$|tabindex$|aria-|on)/.test(name)) hazards.add('annotations')
}

function surveyStyle(css: string, tag: string, passesOn: boolean, hazards: Set<Hazard>): void {
  if (tag === 'g') hazards.add('styled-groups')
  if (/(^|[;\s])(transform|rotate|scale|translate|offset)/i.test(css)) {
    hazards.add('delicate-transforms')
  }
  if (/(^|[;\s])(d|c?[xy]|r[xy]?|width|height)\s*:/i.test(css) && tag !== 'svg') {
    hazards.add('uncommon')
  }
  if (/blend-mode:(?!normal)|vector-effect:(?!none)|visibility:(?!visible)|\\|\/\*/i.test(css)) {
    hazards.add('uncommon')
  }
  if (/opacity\s*:\s*0?\.|rgba/i.test(css)) hazards.add('translucent-strokes')
  const urls = css.match(/url\([^)]*\)?/gi) ?? []
  if (urls.length > 0) hazards.add('references')
  if (urls.length > 1 || urls.some((url) => !plainUrl.test(url))) hazards.add('delicate-ids')
  if (passesOn && (urls.length > 0 || css.includes('stroke-'))) hazards.add('inherited-effects')
}

function hasEffect({ attributes }: XastElement): boolean {
  return groupEffects.some((name) => attributes[name] !== undefined)
}

/** As a path, such a shape would draw what it does not draw now. */
function isDegenerate({ name, attributes }: XastElement): boolean {
  if (name === 'rect')
    return !(parseFloat(attributes.width ?? '') > 0 && parseFloat(attributes.height ?? '') > 0)
  if (name === 'ellipse') return attributes.rx === undefined || attributes.ry === undefined
  if (name === 'path' || attributes.points === undefined) return false
  const numbers = attributes.points.match(/[-+]?(?:\d*\.\d+|\d+\.?)(?:e[-+]?\d+)?|[^\s,]/gi) ?? []
  return numbers.length % 2 === 1 || numbers.some((number) => Number.isNaN(Number(number)))
}
