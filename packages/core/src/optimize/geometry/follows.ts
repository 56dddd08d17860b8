import { type Cubic, distance, type Point } from '../../svg/segments.js'

// Between so many samples, two curves are less than a tenth farther apart than at them.
const parts = 12
// Those that most often stray come first.
const samples = [4, 8, 6, 2, 10, 3, 9, 5, 7, 1, 11].map((index) => index / parts)
const margin = 0.9
// A curve's direction at its ends shapes the stroke's caps and corners. In radians.
const widestSwing = 0.02
// Of the three lines that join a gentle curve's points: as a share of its chord, and as a slope.
const shortestLeg = 0.1
const steepestLeg = 2
// How far, as a share of the curve, the search for the nearest point may slide.
const longestSlide = 1 / parts

/** Whether a curve from `start` stays within the tolerance. Its ends must be near already. */
export type Follows = (start: Point, first: Point, control: Point, end: Point) => boolean

/** A test for curves that might stand for `exact`, which starts at `from`. */
export function followsTest(exact: Cubic, from: Point, tolerance: number): Follows {
  const maySlide = isGentle(exact, from)
  const truth = polynomialOf(from, exact.first, exact.control, exact)
  return (start, first, control, end) => {
    const isFirstNear = distance(first, exact.first) <= tolerance
    const isSecondNear = distance(control, exact.control) <= tolerance
    // A curve moves no farther than its control points do.
    if (isFirstNear && isSecondNear) return true
    if (!maySlide || !(isFirstNear || isAligned(start, first, from, exact.first))) return false
    if (!(isSecondNear || isAligned(end, control, exact, exact.control))) return false
    return staysNear(polynomialOf(start, first, control, end), truth, tolerance * margin)
  }
}

/** A curve as `((a × t + b) × t + c) × t + d`, for x and for y. */
type Polynomial = Record<`${'a' | 'b' | 'c' | 'd'}${'x' | 'y'}`, number>

function polynomialOf({ x, y }: Point, first: Point, control: Point, end: Point): Polynomial {
  const cx = 3 * (first.x - x)
  const cy = 3 * (first.y - y)
  const bx = 3 * (control.x - first.x) - cx
  const by = 3 * (control.y - first.y) - cy
  return { ax: end.x - x - bx - cx, ay: end.y - y - by - cy, bx, by, cx, cy, dx: x, dy: y }
}

/**
 * A control point that slides along the curve changes its pace much more than its outline. So each
 * sample is held against the nearest point of `exact`, found by one step of Newton's method.
 */
function staysNear(curve: Polynomial, exact: Polynomial, limit: number): boolean {
  const { ax, ay, bx, by, cx, cy } = exact
  for (let index = 0; index < samples.length; index++) {
    const t = samples[index] as number
    const x = ((curve.ax * t + curve.bx) * t + curve.cx) * t + curve.dx - exact.dx
    const y = ((curve.ay * t + curve.by) * t + curve.cy) * t + curve.dy - exact.dy
    const speedX = (3 * ax * t + 2 * bx) * t + cx
    const speedY = (3 * ay * t + 2 * by) * t + cy
    const ahead =
      (x - ((ax * t + bx) * t + cx) * t) * speedX + (y - ((ay * t + by) * t + cy) * t) * speedY
    const u = t + ahead / (speedX * speedX + speedY * speedY)
    const offX = x - ((ax * u + bx) * u + cx) * u
    const offY = y - ((ay * u + by) * u + cy) * u
    if (!(Math.abs(u - t) <= longestSlide && offX * offX + offY * offY <= limit * limit))
      return false
  }
  return true
}

/** Whether a curve heads for its end all the way. A sharp turn could hide between two samples. */
function isGentle(curve: Cubic, from: Point): boolean {
  const chordX = curve.x - from.x
  const chordY = curve.y - from.y
  const shortest = (chordX * chordX + chordY * chordY) * shortestLeg
  const advances = (one: Point, other: Point): boolean => {
    const ahead = (other.x - one.x) * chordX + (other.y - one.y) * chordY
    const aside = (other.y - one.y) * chordX - (other.x - one.x) * chordY
    return ahead > shortest && Math.abs(aside) < ahead * steepestLeg
  }
  return (
    advances(from, curve.first) &&
    advances(curve.first, curve.control) &&
    advances(curve.control, curve)
  )
}

/** Whether two handles, each from an end of a curve to its control point, point the same way. */
function isAligned(end: Point, control: Point, exactEnd: Point, exactControl: Point): boolean {
  const x = control.x - end.x
  const y = control.y - end.y
  const exactX = exactControl.x - exactEnd.x
  const exactY = exactControl.y - exactEnd.y
  return Math.abs(x * exactY - y * exactX) < widestSwing * (x * exactX + y * exactY)
}
