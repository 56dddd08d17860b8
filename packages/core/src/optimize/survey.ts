import type { XastElement } from 'svgo'
import { selectsByPosition } from '../css/selectors.js'
import { animationElements, words } from '../base/vocabulary.js'
import { descriptive, undrawn } from '../svg/elements.js'
import { noteAttributeHazards, noteUrlHazards, setsStroke } from './attribute-hazards.js'
import { magnifyingCss } from './geometry/precision.js'
import type { Hazard } from './hazard.js'

export interface Survey {
  hazards: Set<Hazard>
  /** The names of the elements, and of the attributes that are no measures. */
  present: Set<string>
}

const commonElements = words(`
  g path rect circle ellipse line polyline polygon defs title desc style use linearGradient
  radialGradient stop clipPath mask filter image`)
const measures = words('d points x y width height cx cy r rx ry x1 y1 x2 y2 viewBox')
const groupEffects = ['opacity', 'clip-path', 'mask', 'filter', 'display']
const mostSiblings = 1000
const mostElements = 10_000

/** Looks a file over once, so that the preset can be chosen by its features. */
export function surveyFile(svg: XastElement): Survey {
  const survey: Survey = { hazards: new Set(), present: new Set() }
  let elements = 0
  let hasStrokes = false
  const visit = (node: XastElement, parent: XastElement | undefined, isDefined: boolean): void => {
    surveyElement(node, parent, isDefined, survey)
    hasStrokes ||= setsStroke(node)
    elements++
    if (elements > mostElements) survey.hazards.add('crowded')
    for (const name in node.attributes) {
      // Most attributes place a shape, and bring no hazard.
      if (measures.has(name) && node.attributes[name] !== 'inherit') continue
      survey.present.add(name)
      noteAttributeHazards(node, name, parent === undefined, survey.hazards)
    }
    for (const child of node.children) {
      if (child.type === 'element') visit(child, node, isDefined || undrawn.has(node.name))
    }
  }
  visit(svg, undefined, false)

  const { hazards } = survey
  const isDrawn = (name: string): boolean => !undrawn.has(name) && !descriptive.has(name)
  if (!svg.children.some((child) => child.type === 'element' && isDrawn(child.name))) {
    hazards.add('library')
  }
  if (!hasStrokes) hazards.delete('translucent-strokes')
  else if (hazards.has('reuse')) hazards.add('reused-strokes')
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

  if (name === 'style') {
    hazards.add('stylesheet')
    const css = children.map((child) => (child.type === 'text' ? child.value : '')).join('')
    if (css.includes('[') || selectsByPosition(css)) hazards.add('delicate-selectors')
    if (magnifyingCss.test(css) || /\bd\s*:/i.test(css)) hazards.add('magnifying-rules')
    if (css.includes('marker')) hazards.add('markers')
    noteUrlHazards(css, hazards)
  } else if (name === 'use') hazards.add('reuse')
  else if (name === 'text') hazards.add('text')
  else if (name === 'font-face') hazards.add('fonts').add('uncommon')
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

function hasEffect({ attributes }: XastElement): boolean {
  return groupEffects.some((name) => attributes[name] !== undefined)
}
