import { type Cubic, distance, type Point } from './segments.js'

// Between so many samples, two curves are less than a tenth farther apart than at them.
const parts = 12
const margin = 0.9
// A curve's direction at its ends shapes the stroke's caps and corners. In radians.
const widestSwing = 0.02
// Of the three lines that join a gentle curve's points: as a share of its chord, and as a slope.
const shortestLeg = 0.1
const steepestLeg = 2
// How far, as a share of the curve, the search for the nearest point may slide.
const longestSlide = 1 / parts

/** Whether `curve`, from `start`, stays within the tolerance of `exact`, from `from`. Their ends must be near already. */
export function follows(
  curve: Cubic,
  start: Point,
  exact: Cubic,
  from: Point,
  tolerance: number,
): boolean {
  const firstShift = distance(curve.first, exact.first)
  const secondShift = distance(curve.control, exact.control)
  // A curve moves no farther than its control points do.
  if (firstShift <= tolerance && secondShift <= tolerance) return true
  if (!isGentle(exact, from)) return false
  if (firstShift > tolerance && !isAligned(start, curve.first, from, exact.first)) return false
  if (secondShift > tolerance && !isAligned(curve, curve.control, exact, exact.control))
    return false

  // A control point that slides along the curve changes its pace much more than its outline. So
  // each sample is held against the nearest point of `exact`, found by one step of Newton's method.
  const limit = (tolerance * margin) ** 2
  for (let index = 1; index < parts; index++) {
    const t = index / parts
    const x = along(start.x, curve.first.x, curve.control.x, curve.x, t)
    const y = along(start.y, curve.first.y, curve.control.y, curve.y, t)
    const speedX = speed(from.x, exact.first.x, exact.control.x, exact.x, t)
    const speedY = speed(from.y, exact.first.y, exact.control.y, exact.y, t)
    const aheadX = x - along(from.x, exact.first.x, exact.control.x, exact.x, t)
    const aheadY = y - along(from.y, exact.first.y, exact.control.y, exact.y, t)
    const slide = (aheadX * speedX + aheadY * speedY) / (speedX * speedX + speedY * speedY)
    if (!(Math.abs(slide) <= longestSlide)) return false
    const offX = x - along(from.x, exact.first.x, exact.control.x, exact.x, t + slide)
    const offY = y - along(from.y, exact.first.y, exact.control.y, exact.y, t + slide)
    if (offX * offX + offY * offY > limit) return false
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

function along(a: number, b: number, c: number, d: number, t: number): number {
  const s = 1 - t
  return s * s * (s * a + 3 * t * b) + t * t * (3 * s * c + t * d)
}

function speed(a: number, b: number, c: number, d: number, t: number): number {
  const s = 1 - t
  return 3 * (s * s * (b - a) + 2 * s * t * (c - b) + t * t * (d - c))
}
