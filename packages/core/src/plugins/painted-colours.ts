import { animationElements, shapeElements, words } from '../base/vocabulary.js'
import { stylesheetsOf } from '../css/edit.js'
import { parseDeclarations, parseStylesheet, walkItems } from '../css/rules.js'
import { printTokens } from '../css/tokens.js'
import { colourKeysIn } from '../css/twins.js'
import { undrawn } from '../svg/elements.js'
import { readPath } from '../svg/path.js'
import { type Segment, subpathsOf } from '../svg/segments.js'
import { allElements, childElements, type Element, textContent } from '../tree/hast.js'
import { inlineCss } from './inline-styles.js'

type Values = Element['properties']

const paints = words('fill stroke color')
const inherited = [...paints, 'fill-opacity', 'stroke-opacity', 'stroke-width', 'visibility']
const painted = new Set([...shapeElements, 'text', 'tspan', 'textPath'])
const pictures = words('image foreignObject')
/** Icon sets keep their frame with a box that is this faint. */
const faintest = 0.01

/** Whether all that a file shows has one flat colour. Where that is in doubt, it has not. */
export function hasOneColour(file: Element): boolean {
  const keyOf = colourKeysIn(file)
  const root = stylesheetsOf(file).length > 0 ? resolved(file) : file
  const colours = new Set<string>()
  for (const paint of [...paintsOfShapes(root), ...paintsOverTime(root)]) {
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

function paintsOfShapes(root: Element): Set<string> {
  const found = new Set<string>()
  const byLink = new Map(allElements(root).map((node) => [`#${node.properties.id}`, node]))
  const followed = new Set<string>()
  const visit = (node: Element, above: Values): void => {
    const { tagName, properties } = node
    const own = ownValues(node)
    if (own.display === 'none' || isFaint(own.opacity)) return
    const values = Object.fromEntries(
      inherited.map((name) => [name, own[name] ?? above[name] ?? '']),
    )
    if (pictures.has(tagName)) found.add('url()')
    if (painted.has(tagName)) for (const paint of paintsOf(node, values)) found.add(paint)
    for (const child of childElements(node)) if (!undrawn.has(child.tagName)) visit(child, values)

    const links = tagName === 'use' ? [properties.href ?? properties['xlink:href'] ?? ''] : []
    for (const link of [...links, ...markersOf(own)]) {
      // Copies of copies can be too many to visit, and can form a ring.
      const copy = JSON.stringify([link, values])
      if (followed.has(copy)) continue
      followed.add(copy)
      const target = byLink.get(link)
      if (target) visit(target, links.includes(link) ? values : { fill: '#000' })
      else found.add('url()')
    }
  }
  visit(root, { fill: '#000' })
  return found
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

function paintsOf(node: Element, values: Values): string[] {
  if (values.visibility === 'hidden') return []
  const shows = {
    fill: hasArea(node),
    stroke: parseFloat(values['stroke-width'] ?? '') !== 0,
  }
  return (['fill', 'stroke'] as const)
    .filter((name) => shows[name] && !isFaint(values[`${name}-opacity`]))
    .map((name) => values[name] || 'none')
    .map((paint) => (/^currentcolor$/i.test(paint) && values.color) || paint)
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
