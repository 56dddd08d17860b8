import { shapeElements, words } from '../base/vocabulary.js'
import { viewBoxOf } from '../tree/lengths.js'
import { elementsIn, type XastElement } from '../tree/xast.js'
import { readLength } from '../svg/numbers.js'
import { readPath } from '../svg/path.js'
import { type Bounds, rectangleIn } from '../svg/rectangle.js'
import { shapeBounds } from './geometry/shapes.js'

type Attributes = XastElement['attributes']

/** What may stand on a clip's rectangle without changing its area. */
const plainAttributes = words('x y width height d fill')
/** With these, a shape may reach beyond its outline and its stroke. */
const spreading = ['transform', 'style', 'filter']

/**
 * Figma clips a drawing to its frame. Where the frame is the whole picture and all that it holds
 * lies inside, the clip does nothing, and would cost the component an id and a hook.
 */
export function removeFrameClips(svg: XastElement): void {
  const [x = NaN, y = NaN, width = NaN, height = NaN] = viewBoxOf(svg.attributes.viewBox)
  const picture = { left: x, top: y, right: x + width, bottom: y + height }
  const elements = elementsIn(svg)
  const defined = elements.flatMap((node) => (node.name === 'defs' ? elementsIn(node) : node))
  // Reversed, since a reference finds the first holder of an id.
  const clips = new Map(defined.reverse().map((node) => [`url(#${node.attributes.id})`, node]))
  for (const node of 'style' in svg.attributes ? [] : elements) {
    const reference = node.attributes['clip-path']
    if (reference === undefined) continue
    const clip = clips.get(reference)
    const frame = clip && frameOf(clip)
    if (frame && holds(frame, picture, 0) && liesInside(node, frame, svg.attributes)) {
      delete node.attributes['clip-path']
    }
  }
}

/** The area of a clip that is one upright rectangle. */
function frameOf(clip: XastElement): Bounds | undefined {
  const [shape, other] = elementsIn(clip)
  if (clip.name !== 'clipPath' || Object.keys(clip.attributes).length > 1) return undefined
  if (!shape || other || !Object.keys(shape.attributes).every((name) => plainAttributes.has(name)))
    return undefined
  if (shape.name === 'rect') return shapeBounds(shape)
  return shape.name === 'path' ? rectangleIn(readPath(shape.attributes.d ?? '')) : undefined
}

function liesInside(node: XastElement, frame: Bounds, inherited: Attributes): boolean {
  if (spreading.some((name) => name in node.attributes)) return false
  const attributes = { ...inherited, ...node.attributes }
  if (node.name === 'g')
    return elementsIn(node).every((child) => liesInside(child, frame, attributes))
  const bounds = shapeElements.has(node.name) ? shapeBounds(node) : undefined
  return bounds !== undefined && holds(frame, bounds, strokeReach(node.name, attributes))
}

/** How far the stroke may reach beyond the outline. NaN where that is unknown. */
function strokeReach(tag: string, attributes: Attributes): number {
  if ((attributes.stroke ?? 'none') === 'none') return 0
  const half = readLength(attributes['stroke-width'] ?? '1') / 2
  const isUpright = tag === 'rect' || tag === 'circle' || tag === 'ellipse'
  const hasPoints = !isUpright && (attributes['stroke-linejoin'] ?? 'miter') === 'miter'
  const corner = hasPoints ? Number(attributes['stroke-miterlimit'] ?? 4) : 1
  return half * Math.max(corner, attributes['stroke-linecap'] === 'square' ? Math.SQRT2 : 1)
}

function holds(outer: Bounds, inner: Bounds, reach: number): boolean {
  // Adding up relative coordinates leaves this much over.
  const gap = reach - 1e-9
  return (
    inner.left - gap >= outer.left &&
    inner.top - gap >= outer.top &&
    inner.right + gap <= outer.right &&
    inner.bottom + gap <= outer.bottom
  )
}
