import { pointsOfArc } from '../optimize/geometry/arc.js'
import { boundsOf } from '../optimize/geometry/bounds.js'
import { outlineOf, shapeBounds } from '../optimize/geometry/shapes.js'
import type { Paint } from '../plugins/helpers/painted-colours.js'
import { readPath } from '../svg/path.js'
import type { Bounds } from '../svg/rectangle.js'
import {
  between,
  distance,
  isSamePoint,
  type Point,
  pointOfCubic,
  type Segment,
  shareAlong,
  subpathsOf,
} from '../svg/segments.js'
import { readTransforms, stretchOf, type Transform, transformPoint } from '../svg/transform.js'
import type { Element } from '../tree/hast.js'

/** Roughly where a fill or a stroke lies, in the root's units. */
export interface Area {
  outlines: Point[][]
  /** Half the width of a stroke. Undefined for a fill. */
  reach: number | undefined
  isEvenOdd: boolean
  box: Bounds
}

const shares = [0.25, 0.5, 0.75, 1]
const mostSamples = 24
const mostOutlines = 20

export function areaOf({ node, trail, property, values }: Paint): Area {
  const transforms = trail.flatMap(transformsOf)
  const outlines = outlinesOf(node).map((points) =>
    points.map((point) => transforms.reduceRight(transformPoint, point)),
  )
  const width = parseFloat(values['stroke-width'] || '1') * stretchOf(transforms)
  return {
    outlines,
    reach: property === 'stroke' ? width / 2 : undefined,
    isEvenOdd: values['fill-rule'] === 'evenodd',
    box: boundsOf(outlines.flat().map((point) => ({ ...point, kind: 'line' }))),
  }
}

/** Whether some part of `upper` lies wholly on `lower`. */
export function covers(lower: Area, upper: Area): boolean {
  return upper.outlines.slice(0, mostOutlines).some((points) => {
    const sum = points.reduce((one, other) => ({ x: one.x + other.x, y: one.y + other.y }))
    const centre = { x: sum.x / points.length, y: sum.y / points.length }
    const stride = Math.ceil(points.length / mostSamples)
    // A little inwards, since shapes often share an edge.
    return points.every(
      (point, at) => at % stride > 0 || holds(lower, between(point, centre, 0.03)),
    )
  })
}

function holds({ outlines, reach, isEvenOdd, box }: Area, point: Point): boolean {
  const { x, y } = point
  const beyond = Math.max(box.left - x, x - box.right, box.top - y, y - box.bottom)
  if (!(beyond <= (reach ?? 0))) return false
  let winding = 0
  for (const points of outlines) {
    for (let index = reach === undefined ? 0 : 1; index < points.length; index++) {
      const [from, to] = [points.at(index - 1), points[index]] as [Point, Point]
      if (reach !== undefined) {
        const share = Math.max(0, Math.min(1, shareAlong(point, from, to)))
        if (distance(point, between(from, to, share)) <= reach) return true
      } else if (
        from.y <= y !== to.y <= y &&
        between(from, to, (y - from.y) / (to.y - from.y)).x > x
      ) {
        winding += Math.sign(to.y - from.y)
      }
    }
  }
  return (isEvenOdd ? winding % 2 : winding) !== 0
}

function transformsOf({ tagName, properties }: Element): Transform[] {
  const own = readTransforms(properties.transform ?? '') ?? []
  const { x = '0', y = '0' } = tagName === 'use' ? properties : {}
  return [...own, { name: 'translate', numbers: [parseFloat(x), parseFloat(y)] }]
}

function outlinesOf({ tagName: name, properties: attributes }: Element): Point[][] {
  const shape = { type: 'element' as const, name, attributes, children: [] }
  // Where text starts stands for all of it.
  if (name === 'text')
    return [[{ x: parseFloat(attributes.x ?? '0'), y: parseFloat(attributes.y ?? '0') }]]
  const segments = name === 'path' ? readPath(attributes.d ?? '') : outlineOf(shape)
  if (segments) {
    return subpathsOf(segments)
      .filter(({ length }) => length > 1)
      .map((subpath) => subpath.flatMap((to, index) => pointsOf(subpath[index - 1] ?? to, to)))
  }
  // A background is often "100%" wide, and then holds whatever follows.
  const isWhole = name === 'rect' && attributes.width === '100%' && attributes.height === '100%'
  const box = isWhole ? { left: -1e6, top: -1e6, right: 1e6, bottom: 1e6 } : shapeBounds(shape)
  if (!box) return []
  const { left, top, right, bottom } = box
  if (name === 'rect') {
    const xs = [left, right, right, left, left]
    return [[top, top, bottom, bottom, top].map((y, index) => ({ x: xs[index] as number, y }))]
  }
  return [
    Array.from({ length: 25 }, (_, index) => ({
      x: (left + right + (right - left) * Math.cos((index * Math.PI) / 12)) / 2,
      y: (top + bottom + (bottom - top) * Math.sin((index * Math.PI) / 12)) / 2,
    })),
  ]
}

/** Points along a segment, after its start. */
function pointsOf(from: Point, to: Segment): Point[] {
  if (to.kind === 'cubic') return shares.map((share) => pointOfCubic(from, to, share))
  if (to.kind === 'quadratic')
    return shares.map((share) =>
      between(between(from, to.control, share), between(to.control, to, share), share),
    )
  const isCurved = to.kind === 'arc' && to.rx * to.ry !== 0 && !isSamePoint(from, to)
  return isCurved ? pointsOfArc(from, to, 12).slice(1) : [between(from, to, 0.5), to]
}
