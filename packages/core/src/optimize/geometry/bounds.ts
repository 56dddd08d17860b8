import type { Bounds } from '../../svg/rectangle.js'
import { extremesOfArc } from './arc.js'
import { isSamePoint, type Point, type Segment } from '../../svg/segments.js'

/** A box that holds the whole path, and perhaps a little more. */
export function boundsOf(segments: Segment[]): Bounds {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity }
  const add = ({ x, y }: Point): void => {
    box.left = Math.min(box.left, x)
    box.top = Math.min(box.top, y)
    box.right = Math.max(box.right, x)
    box.bottom = Math.max(box.bottom, y)
  }
  let from: Point = { x: 0, y: 0 }
  for (const segment of segments) {
    add(segment)
    if (segment.kind === 'cubic') add(segment.first)
    if (segment.kind === 'cubic' || segment.kind === 'quadratic') add(segment.control)
    if (segment.kind === 'arc' && segment.rx * segment.ry !== 0 && !isSamePoint(from, segment)) {
      extremesOfArc(from, segment).forEach(add)
    }
    from = segment
  }
  return box
}

export function areApart(one: Bounds, other: Bounds): boolean {
  return (
    one.right < other.left ||
    other.right < one.left ||
    one.bottom < other.top ||
    other.bottom < one.top
  )
}
