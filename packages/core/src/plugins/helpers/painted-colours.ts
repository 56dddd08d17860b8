import { animationElements, shapeElements, words } from '../../base/vocabulary.js'
import { stylesheetsOf } from '../../css/edit.js'
import { parseDeclarations, parseStylesheet, walkItems } from '../../css/rules.js'
import { printTokens } from '../../css/tokens.js'
import { colourKeysIn } from '../../css/twins.js'
import { undrawn } from '../../svg/elements.js'
import { readPath } from '../../svg/path.js'
import { type Segment, subpathsOf } from '../../svg/segments.js'
import { allElements, childElements, type Element, textContent } from '../../tree/hast.js'
import { inlineCss } from '../inline-styles.js'

type Values = Element['properties']

/** The fill or the stroke of a shape, where it is drawn. */
export interface Paint {
  node: Element
  property: 'fill' | 'stroke'
  /** As it is written. `url()` for a picture, or what the file does not hold. */
  colour: string
  /** Whether no opacity but the colour's own lets the ground show through. */
  isOpaque: boolean
  /** The inherited properties in force. */
  values: Values
  /** The elements that lead to it, through any `<use>`, and last the shape itself. */
  trail: Element[]
}

const paints = words('fill stroke color')
const inherited = [
  ...paints,
  'fill-opacity',
  'stroke-opacity',
  'stroke-width',
  'fill-rule',
  'visibility',
]
const painted = new Set([...shapeElements, 'text', 'tspan', 'textPath'])
const pictures = words('image foreignObject')
/** Icon sets keep their frame with a box that is this faint. */
const faintest = 0.01

/** Whether all that a file shows has one flat colour. Where that is in doubt, it has not. */
export function hasOneColour(file: Element): boolean {
  const keyOf = colourKeysIn(file)
  const root = stylesheetsOf(file).length > 0 ? resolved(file) : file
  const colours = new Set<string>()
  const written = new Set(paintsOverTime(root))
  forEachPaint(root, ({ colour }) => written.add(colour))
  for (const paint of written) {
    if (/url\(/i.test(paint)) return false
    const key = keyOf(paint) ?? paint.trim().toLowerCase()
    if (!/^(none|inherit|context-\w+|#\w{6}00)$/.test(key)) colours.add(key)
  }
  return colours.size === 1
}

/** A copy with each rule on its elements, as far as a build can tell them. */
function resolved(file: Element): Element {
  const copy = structuredClone(file)
  inlineCss(copy)
  return copy
}

/** Visits the paints that show, in the order in which they are drawn. */
export function forEachPaint(root: Element, found: (paint: Paint) => void): void {
  const byLink = new Map(allElements(root).map((node) => [`#${node.properties.id}`, node]))
  const followed = new Set<string>()
  const visit = (node: Element, above: Values, outer: Element[], isSolid: boolean): void => {
    const { tagName, properties } = node
    const own = ownValues(node)
    if (own.display === 'none' || isFaint(own.opacity)) return
    const values = Object.fromEntries(
      inherited.map((name) => [name, own[name] ?? above[name] ?? '']),
    )
    const trail = [...outer, node]
    const staysSolid = isSolid && isFull(own.opacity)
    const add = (property: Paint['property'], colour: string): void => {
      const isOpaque = staysSolid && isFull(values[`${property}-opacity`])
      found({ node, property, colour, isOpaque, values, trail })
    }
    if (pictures.has(tagName)) add('fill', 'url()')
    for (const name of painted.has(tagName) ? shownOf(node, values) : []) {
      const paint = values[name] || 'none'
      add(name, (/^currentcolor$/i.test(paint) && values.color) || paint)
    }
    for (const child of childElements(node))
      if (!undrawn.has(child.tagName)) visit(child, values, trail, staysSolid)

    const links = tagName === 'use' ? [properties.href ?? properties['xlink:href'] ?? ''] : []
    for (const link of [...links, ...markersOf(own)]) {
      // Copies of copies can be too many to visit, and can form a ring.
      const copy = JSON.stringify([link, values])
      if (followed.has(copy)) continue
      followed.add(copy)
      const target = byLink.get(link)
      if (target) visit(target, links.includes(link) ? values : { fill: '#000' }, trail, staysSolid)
      else add('fill', 'url()')
    }
  }
  visit(root, { fill: '#000' }, [], true)
}

function ownValues({ properties }: Element): Values {
  const declared = properties.style ? parseDeclarations(properties.style) : []
  const entries = [
    ...Object.entries(properties),
    ...declared.map(({ name, value }) => [name, printTokens(value)] as const),
  ]
  return Object.fromEntries(entries.filter(([, value]) => value !== 'inherit'))
}

function markersOf(values: Values): string[] {
  return ['marker', 'marker-start', 'marker-mid', 'marker-end'].flatMap(
    (name) => /#[^"')\s]+/.exec(values[name] ?? '') ?? [],
  )
}

function shownOf(node: Element, values: Values): Paint['property'][] {
  if (values.visibility === 'hidden') return []
  const shows = {
    fill: hasArea(node),
    stroke: parseFloat(values['stroke-width'] ?? '') !== 0,
  }
  return (['fill', 'stroke'] as const).filter(
    (name) => shows[name] && !isFaint(values[`${name}-opacity`]),
  )
}

function isFull(opacity = ''): boolean {
  return !(parseFloat(opacity) < (opacity.endsWith('%') ? 100 : 1))
}

function isFaint(opacity = ''): boolean {
  return parseFloat(opacity) <= faintest
}

/** A straight line has the default black fill too, which covers nothing. */
function hasArea({ tagName, properties: { d = '' } }: Element): boolean {
  if (tagName !== 'path') return tagName !== 'line'
  const segments = readPath(d)
  return segments ? !subpathsOf(segments).every(isStraight) : d.trim() !== ''
}

/** One line, or several along one axis. */
function isStraight(subpath: Segment[]): boolean {
  const points = subpath.filter(({ kind }) => kind !== 'close')
  const share = (axis: 'x' | 'y'): boolean => points.every((to) => to[axis] === points[0]?.[axis])
  if (points.slice(1).some(({ kind }) => kind !== 'line')) return false
  return points.length <= 2 || share('x') || share('y')
}

/** The colours that an animation, or a rule that waits for a state, may give. */
function paintsOverTime(root: Element): string[] {
  const found: string[] = []
  for (const node of allElements(root)) {
    const { attributeName = '', from, to, values } = node.properties
    if (animationElements.has(node.tagName) && paints.has(attributeName)) {
      found.push(...[from, to, values].flatMap((list) => list?.split(';') ?? []))
    }
    if (node.tagName !== 'style') continue
    walkItems(parseStylesheet(textContent(node)), (item) => {
      if (item.kind === 'declaration' && paints.has(item.name)) found.push(printTokens(item.value))
    })
  }
  return found
}
