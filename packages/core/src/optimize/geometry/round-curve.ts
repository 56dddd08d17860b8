import { followsTest } from './follows.js'
import {
  between,
  type Cubic,
  distance,
  impliedControl,
  type Point,
  type Quadratic,
  roundPoint,
  type Segment,
  shareAlong,
} from '../../svg/segments.js'

// All numbers here are in units of the last digit, so rounding makes them whole.

/**
 * The shortest form of a curve that stays within the tolerance. `given` starts at `from`, and the
 * result where `last` ends.
 */
export function roundCurve(
  given: Cubic | Quadratic,
  from: Point,
  last: Segment,
  tolerance: number,
): Segment {
  const end = roundPoint(given)
  const { x, y } = end
  const first = given.kind === 'cubic' ? given.first : given.control
  if (isOnLine(first, last, end, tolerance) && isOnLine(given.control, last, end, tolerance)) {
    return { kind: 'line', x, y }
  }
  const exact = given.kind === 'cubic' ? given : asCubic(from, given.control, given)
  const follows = followsTest(exact, from, tolerance)
  const fitsCubic = (one: Point, other: Point): boolean => follows(last, one, other, end)
  const fitsQuadratic = (control: Point): boolean =>
    fitsCubic(between(last, control, 2 / 3), between(end, control, 2 / 3))

  if (given.kind === 'quadratic') {
    const implied = impliedControl(last, 'quadratic')
    const control = fitsQuadratic(implied)
      ? implied
      : shortControl(given.control, last, fitsQuadratic)
    return { kind: 'quadratic', control: control ?? roundPoint(given.control), x, y }
  }

  const nearest = roundPoint(given.control)
  let start = impliedControl(last, 'cubic')
  if (!fitsCubic(start, nearest)) {
    // Outlines from fonts are quadratic curves, written as cubic ones.
    const apex = apexOf(from, given)
    if (fitsQuadratic(roundPoint(apex))) {
      const control = shortControl(apex, last, fitsQuadratic) ?? roundPoint(apex)
      return { kind: 'quadratic', control, x, y }
    }
    start = shortControl(first, last, (point) => fitsCubic(point, nearest)) ?? roundPoint(first)
  }
  const control = shortControl(given.control, last, (point) => fitsCubic(start, point)) ?? nearest
  return { kind: 'cubic', first: start, control, x, y }
}

/** Where the control point would be if the curve were a quadratic one: where its handles' lines meet. */
function apexOf(from: Point, curve: Cubic): Point {
  const { first, control, x, y } = curve
  const across = (point: Point): number =>
    (point.x - from.x) * (control.y - y) - (point.y - from.y) * (control.x - x)
  const share = across(curve) / across(first)
  if (share > 1.2 && share < 1.9) return between(from, first, share)
  // The lines of a flat curve's handles can meet anywhere.
  return between(between(from, first, 1.5), between(curve, control, 1.5), 0.5)
}

function asCubic(from: Point, control: Point, to: Point): Cubic {
  return {
    kind: 'cubic',
    first: between(from, control, 2 / 3),
    control: between(to, control, 2 / 3),
    x: to.x,
    y: to.y,
  }
}

function isOnLine(point: Point, from: Point, to: Point, tolerance: number): boolean {
  const share = shareAlong(point, from, to)
  return distance(point, between(from, to, Math.max(0, Math.min(1, share)))) <= tolerance
}

/** A point near `exact` that fits, with a digit less in its x, its y or both, relative to `origin`. */
function shortControl(
  exact: Point,
  origin: Point,
  fits: (point: Point) => boolean,
): Point | undefined {
  const nearest = roundPoint(exact)
  const x = origin.x + Math.round((exact.x - origin.x) / 10) * 10
  const y = origin.y + Math.round((exact.y - origin.y) / 10) * 10
  if ((x === nearest.x && y === nearest.y) || fits({ x, y })) return { x, y }
  if (x === nearest.x || y === nearest.y) return undefined
  // A farther point may fit where a nearer one does not, if it lies along the curve.
  const otherX = x + (exact.x > x ? 10 : -10)
  const otherY = y + (exact.y > y ? 10 : -10)
  return [
    { x: otherX, y },
    { x, y: otherY },
    { x: otherX, y: otherY },
    { x, y: nearest.y },
    { x: nearest.x, y },
  ].find(fits)
}
