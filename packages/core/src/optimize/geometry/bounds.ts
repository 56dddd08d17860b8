import { pointsOfArc } from './arc.js'
import { distance, isSamePoint, type Point, type Segment } from './segments.js'

export interface Bounds {
  left: number
  top: number
  right: number
  bottom: number
}

const arcParts = 16

/** A box that holds the whole path, and perhaps a little more. */
export function boundsOf(segments: Segment[]): Bounds {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity }
  const add = ({ x, y }: Point, margin = 0): void => {
    box.left = Math.min(box.left, x - margin)
    box.top = Math.min(box.top, y - margin)
    box.right = Math.max(box.right, x + margin)
    box.bottom = Math.max(box.bottom, y + margin)
  }
  let from: Point = { x: 0, y: 0 }
  for (const segment of segments) {
    add(segment)
    if ('first' in segment) add(segment.first)
    if ('control' in segment) add(segment.control)
    if (segment.kind === 'arc' && segment.rx * segment.ry !== 0 && !isSamePoint(from, segment)) {
      const radii = { rx: Math.abs(segment.rx), ry: Math.abs(segment.ry) }
      const points = pointsOfArc(from, { ...segment, ...radii }, arcParts)
      const steps = points.map((point, index) => distance(point, points[index - 1] ?? point))
      // Between two of its points, an arc bulges by far less than this.
      const margin = Math.max(...steps) / 8
      for (const point of points) add(point, margin)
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
