import type { Arc, Point } from '../../svg/segments.js'

/** The arc is `middle + along × sin(angle) + across × (cos(angle) − cos(halfAngle))`. */
interface Trace {
  /** The angle runs from minus this to this. */
  halfAngle: number
  /** Of the chord. */
  middle: Point
  along: Point
  across: Point
}

/** The points that divide an arc into `parts` equal angles, from its start to its end. */
export function pointsOfArc(from: Point, arc: Arc, parts: number): Point[] {
  const trace = traceOf(from, arc)
  const points: Point[] = []
  for (let index = 0; index <= parts; index++) {
    points.push(pointAt(trace, trace.halfAngle * ((2 * index) / parts - 1)))
  }
  return points
}

/** The points between an arc's ends at which it reaches furthest left, right, up or down. */
export function extremesOfArc(from: Point, arc: Arc): Point[] {
  const trace = traceOf(from, arc)
  const { along, across, halfAngle } = trace
  const angles = [
    Math.atan2(along.x, across.x),
    Math.atan2(-along.x, -across.x),
    Math.atan2(along.y, across.y),
    Math.atan2(-along.y, -across.y),
  ]
  return angles.filter((angle) => Math.abs(angle) < halfAngle).map((angle) => pointAt(trace, angle))
}

function pointAt({ halfAngle, middle, along, across }: Trace, angle: number): Point {
  const ahead = Math.sin(angle)
  const aside = Math.cos(angle) - Math.cos(halfAngle)
  return {
    x: middle.x + along.x * ahead + across.x * aside,
    y: middle.y + along.y * ahead + across.y * aside,
  }
}

/** The formulas are those of SVG 2, appendix B.2.4. The ends must differ, and no radius may be zero. */
function traceOf(from: Point, arc: Arc): Trace {
  const cos = Math.cos((arc.rotation * Math.PI) / 180)
  const sin = Math.sin((arc.rotation * Math.PI) / 180)
  const halfX = (arc.x - from.x) / 2
  const halfY = (arc.y - from.y) / 2
  const rx = Math.abs(arc.rx)
  const ry = Math.abs(arc.ry)

  // Half the chord, in the space where the ellipse is a unit circle.
  const u = (cos * halfX + sin * halfY) / rx
  const v = (cos * halfY - sin * halfX) / ry
  const halfChord = Math.hypot(u, v)
  // Radii that cannot span the chord grow until they do.
  const growth = Math.max(1, halfChord)
  const smallHalfAngle = Math.asin(Math.min(1, halfChord))
  const halfAngle = arc.isLarge ? Math.PI - smallHalfAngle : smallHalfAngle
  const side = arc.isClockwise ? 1 : -1

  const onPage = (x: number, y: number): Point => ({
    x: ((cos * x * rx - sin * y * ry) * growth) / halfChord,
    y: ((sin * x * rx + cos * y * ry) * growth) / halfChord,
  })
  const middle = { x: from.x + halfX, y: from.y + halfY }
  return { halfAngle, middle, along: onPage(u, v), across: onPage(side * v, -side * u) }
}
