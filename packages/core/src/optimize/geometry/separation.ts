import { pointsOfArc } from './arc.js'
import type { Point, Segment } from '../../svg/segments.js'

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
  if (points.length + otherPoints.length > 2 * mostPoints) return false
  return hasEdgeBetween(points, otherPoints) || hasEdgeBetween(otherPoints, points)
}

/** The x and y of each point in turn. A curve stays among its control points. */
function pointsAround(segments: Segment[]): number[] {
  const points: number[] = []
  let from = segments[0] as Point
  for (const segment of segments) {
    if (segment.kind === 'arc') {
      for (const { x, y } of pointsOfArc(from, segment, 8).slice(1, -1)) points.push(x, y)
    } else if (segment.kind === 'cubic') {
      points.push(segment.first.x, segment.first.y, segment.control.x, segment.control.y)
    } else if (segment.kind === 'quadratic') points.push(segment.control.x, segment.control.y)
    points.push(segment.x, segment.y)
    from = segment
  }
  return points
}

function hasEdgeBetween(points: number[], others: number[]): boolean {
  for (let at = 0; at < points.length; at += 2) {
    const next = (at + 2) % points.length
    const acrossX = points[next + 1]! - points[at + 1]!
    const acrossY = points[at]! - points[next]!
    const limit = slack * Math.sqrt(acrossX * acrossX + acrossY * acrossY)
    if (reach(points, acrossX, acrossY) + reach(others, -acrossX, -acrossY) < limit) return true
    if (reach(others, acrossX, acrossY) + reach(points, -acrossX, -acrossY) < limit) return true
  }
  return false
}

/** How far the points reach in a direction. */
function reach(points: number[], x: number, y: number): number {
  let farthest = -Infinity
  for (let at = 0; at < points.length; at += 2) {
    farthest = Math.max(farthest, points[at]! * x + points[at + 1]! * y)
  }
  return farthest
}
