import { pointsOfArc } from './arc.js'
import { distance, type Point, type Segment } from './segments.js'

/** Each pair of neighbouring points is held against all the others. */
const mostPoints = 60
/** What rounding leaves between two outlines that were drawn to touch. */
const slack = 0.002

/**
 * Whether a straight line runs between two outlines, which may touch it. It errs towards "no", but
 * for the sliver of an arc that lies between two of its samples.
 */
export function areSeparate(one: Segment[], other: Segment[]): boolean {
  const points = pointsAround(one)
  const otherPoints = pointsAround(other)
  if (points.length + otherPoints.length > mostPoints) return false
  return hasEdgeBetween(points, otherPoints) || hasEdgeBetween(otherPoints, points)
}

/** A curve stays among its control points. */
function pointsAround(segments: Segment[]): Point[] {
  const points: Point[] = []
  for (const segment of segments) {
    if (segment.kind === 'arc')
      points.push(...pointsOfArc(points.at(-1) as Point, segment, 8).slice(1, -1))
    if ('first' in segment) points.push(segment.first)
    if ('control' in segment) points.push(segment.control)
    points.push(segment)
  }
  return points
}

function hasEdgeBetween(points: Point[], others: Point[]): boolean {
  return points.some((to, index) => {
    const from = points.at(index - 1) as Point
    const length = distance(from, to)
    const aside = ({ x, y }: Point): number => (x * (to.y - from.y) - y * (to.x - from.x)) / length
    const own = points.map(aside)
    const other = others.map(aside)
    return (
      Math.max(...own) - slack < Math.min(...other) || Math.max(...other) - slack < Math.min(...own)
    )
  })
}
