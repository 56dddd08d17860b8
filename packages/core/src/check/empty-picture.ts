import { animationElements, shapeElements, words } from '../base/vocabulary.js'
import { someElement } from '../optimize/work.js'
import type { ResolvedOptions } from '../options/types.js'
import { descriptive, undrawn } from '../svg/elements.js'
import { elementsIn, type XastElement } from '../tree/xast.js'
import type { Finding } from './finding.js'

/** These may show something without a fill or a stroke of their own. */
const selfPainted = words('use image foreignObject')
const sizes = ['width', 'height', 'r']

/** Finds a file that shows nothing. A sheet of symbols or definitions is meant to. */
export function findEmptyPicture(
  file: XastElement,
  { svgProps }: ResolvedOptions,
  findings: Finding[],
): void {
  if (shows(file, true, false) || isSheet(file)) return
  const hasShapes = holdsShapes(file)
  // A rule, an animation or a prop may bring the paint later.
  const isPaintedLater = svgProps?.fill || svgProps?.stroke || someElement(file, isStyledLater)
  if (hasShapes && isPaintedLater) return
  const message = hasShapes
    ? 'The picture draws nothing: each shape is hidden, has no size, or has neither fill nor stroke. Give it paint, or export it again.'
    : 'The picture draws nothing: it has no shape, text or image. Export it again, with its layers visible.'
  findings.push({ code: 'empty-picture', message, element: 0 })
}

function shows(node: XastElement, inheritsFill: boolean, inheritsStroke: boolean): boolean {
  const { name, attributes } = node
  if (undrawn.has(name) || valueOf(node, 'display') === 'none') return false
  if (valueOf(node, 'opacity') === '0') return false
  // A filter or a marker can draw by itself.
  if (selfPainted.has(name) || valueOf(node, 'filter')?.includes('url(')) return true
  const hasFill = (valueOf(node, 'fill') ?? (inheritsFill || 'none')) !== 'none'
  const hasStroke = (valueOf(node, 'stroke') ?? (inheritsStroke || 'none')) !== 'none'
  if (name === 'text') return node.children.length > 0
  if (shapeElements.has(name)) {
    if (name === 'path' ? !attributes.d : sizes.some((size) => attributes[size] === '0'))
      return false
    return hasFill || hasStroke
  }
  return node.children.some((child) => child.type === 'element' && shows(child, hasFill, hasStroke))
}

function valueOf({ attributes }: XastElement, name: string): string | undefined {
  const { style } = attributes
  if (!style?.includes(name)) return attributes[name]
  const declared = style.split(';').findLast((part) => part.split(':')[0]?.trim() === name)
  return declared?.replace(/^[^:]*:|!.*/g, '').trim() ?? attributes[name]
}

function holdsShapes(node: XastElement): boolean {
  if (undrawn.has(node.name)) return false
  const isDrawn = shapeElements.has(node.name) || selfPainted.has(node.name) || node.name === 'text'
  return isDrawn || elementsIn(node).some(holdsShapes)
}

function isStyledLater({ name, attributes }: XastElement): boolean {
  if (name === 'style' || name === 'marker' || animationElements.has(name)) return true
  return 'class' in attributes || (name === 'path' && /\bd\s*:/.test(attributes.style ?? ''))
}

/** Whether other markup is meant to refer to what the file holds. */
function isSheet(file: XastElement): boolean {
  if (someElement(file, ({ name }) => name === 'symbol' || name === 'font')) return true
  const parts = elementsIn(file).filter(({ name }) => !descriptive.has(name))
  const isPutAway =
    valueOf(file, 'display') === 'none' || parts.every(({ name }) => undrawn.has(name))
  const isNamed = ({ name, attributes }: XastElement): boolean =>
    name !== 'defs' && 'id' in attributes
  return isPutAway && parts.some((part) => someElement(part, isNamed))
}
