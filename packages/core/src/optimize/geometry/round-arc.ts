import { pointsOfArc } from './arc.js'
import {
  type Arc,
  between,
  distance,
  type Point,
  roundPoint,
  type Segment,
  shareAlong,
} from './segments.js'

// All numbers here are in units of the last digit, so rounding makes them whole.

// Between so many samples, two curves are less than a tenth farther apart than at them.
const parts = 12
const margin = 0.9
// Where the ends of a large arc are closer than this share of its radius, the last bits of an
// engine's arithmetic decide where its centre is.
const narrowestGap = 1 / 1000
// Engines find an arc's points from its centre, in 32-bit floats.
const largestRadius = 200_000

/** Fewest digits first. A flat arc barely depends on its radius. */
function shortRadii(radius: number): number[] {
  const radii = [1000, 100, 10, 1].map((step) => Math.round(radius / step) * step)
  return [...new Set(radii)].filter((short) => short > 0)
}

/**
 * `exact` starts at `from`, and the result at `start`. Near a half or a full turn, a small change
 * to an arc's numbers moves it far, so each form is measured. Undefined if none is near enough.
 */
export function roundArc(
  exact: Arc,
  from: Point,
  start: Point,
  tolerance: number,
): Arc | undefined {
  const { rx, ry } = exact
  const gap = distance(from, exact)
  if (!(rx > 0 && ry > 0 && gap > 0)) return undefined
  if (exact.isLarge && gap < Math.max(rx, ry) * narrowestGap) return undefined

  const end = roundPoint(exact)
  const rotation = rx === ry ? 0 : exact.rotation
  const nearest = { ...exact, ...end, rotation, rx: Math.round(rx), ry: Math.round(ry) }
  const shorter = rx === ry ? shortRadii(rx).map((r) => ({ ...nearest, rx: r, ry: r })) : [nearest]
  // Radii that are too small give an exact half turn.
  const smaller = { ...nearest, rx: nearest.rx - 1, ry: nearest.ry - 1 }

  const truth = pointsOfArc(from, exact, parts)
  const isNear = (point: Point, index: number): boolean =>
    distance(point, truth[index] as Point) <= tolerance * margin
  return [...shorter, smaller].find(
    (arc) => arc.rx > 0 && arc.ry > 0 && pointsOfArc(start, arc, parts).every(isNear),
  )
}

type Cubic = Extract<Segment, { kind: 'cubic' }>

/** The circular arc from `start` that a curve from `from` follows, if there is one. */
export function asArc(curve: Cubic, from: Point, start: Point, tolerance: number): Arc | undefined {
  if (!hasArcHandles(curve, from)) return undefined
  const end = roundPoint(curve)
  const half = distance(start, end) / 2
  const middle = between(start, end, 0.5)
  const normal = { x: (end.y - start.y) / (2 * half), y: (start.x - end.x) / (2 * half) }
  const top = pointOfCurve(from, curve, 0.5)
  const bulge = (top.x - middle.x) * normal.x + (top.y - middle.y) * normal.y
  if (!(Math.abs(bulge) > tolerance && Math.abs(bulge) < half * 0.7)) return undefined

  const radius = shortRadii((half * half + bulge * bulge) / Math.abs(2 * bulge)).find((r) => {
    const offset = -Math.sign(bulge) * Math.sqrt(r * r - half * half)
    const centre = { x: middle.x + normal.x * offset, y: middle.y + normal.y * offset }
    for (let index = 1; index < parts * 2; index++) {
      const error = distance(centre, pointOfCurve(from, curve, index / (parts * 2))) - r
      if (!(Math.abs(error) <= tolerance * margin)) return false
    }
    return true
  })
  if (radius === undefined || radius > largestRadius) return undefined
  return {
    kind: 'arc',
    rx: radius,
    ry: radius,
    rotation: 0,
    isLarge: false,
    isClockwise: bulge > 0,
    ...end,
  }
}

/** An arc's handles are alike, and each reaches about a third of the way along the chord. */
function hasArcHandles(curve: Cubic, from: Point): boolean {
  const first = shareAlong(curve.first, from, curve)
  const second = shareAlong(curve.control, curve, from)
  return first > 0.1 && first < 0.45 && Math.abs(first - second) < 0.1
}

function pointOfCurve(from: Point, { first, control, x, y }: Cubic, t: number): Point {
  const s = 1 - t
  const along = (a: number, b: number, c: number, d: number): number =>
    s * s * (s * a + 3 * t * b) + t * t * (3 * s * c + t * d)
  return { x: along(from.x, first.x, control.x, x), y: along(from.y, first.y, control.y, y) }
}
