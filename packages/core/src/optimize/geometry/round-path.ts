import { pointsOfArc } from './arc.js'
import { mostDigits, type Precision } from './precision.js'
import {
  type Arc,
  between,
  distance,
  impliedControl,
  isSamePoint,
  mapPoints,
  type Point,
  type Segment,
} from './segments.js'

/** A path whose numbers are all whole: `scale` of them make one unit. */
export interface RoundedPath {
  segments: Segment[]
  scale: number
}

// Engines add relative coordinates up in 32-bit floats. Beyond this, the sum would visibly drift.
const farthest = 2 ** 16

/**
 * Rounds a path so that none of it moves by more than the tolerance, with more digits if it must.
 *
 * Absolute coordinates are rounded, so errors do not add up. A Bézier curve moves no farther than
 * its control points do, and each of those is held against the true one. Arcs are measured.
 */
export function roundPath(segments: Segment[], precision: Precision): RoundedPath | undefined {
  if (!segments.every(({ x, y }) => Math.abs(x) < farthest && Math.abs(y) < farthest))
    return undefined
  for (let digits = precision.digits; digits <= mostDigits; digits++) {
    const scale = 10 ** digits
    const rounded = roundAll(segments, scale, precision.tolerance * scale)
    if (rounded) return { segments: rounded, scale }
  }
  return undefined
}

function roundAll(segments: Segment[], scale: number, tolerance: number): Segment[] | undefined {
  const rounded: Segment[] = []
  let from: Point = { x: 0, y: 0 }
  let last: Segment = { kind: 'move', x: 0, y: 0 }
  for (const segment of segments) {
    const exact = scaled(segment, scale)
    const next = roundSegment(exact, from, last, tolerance)
    if (!next) return undefined
    const isOpening = last.kind === 'move' || last.kind === 'close'
    if (next.kind === 'line' && isSamePoint(next, last)) {
      // A dot is drawn as a short line, whose direction turns its caps.
      if (isOpening && distance(from, exact) > noise) return undefined
      if (isOpening) {
        rounded.push(next)
        last = next
      }
    } else {
      if (isImpliedBy(next, last, rounded.at(-2))) rounded.pop()
      rounded.push(next)
      last = next
    }
    from = exact
  }
  // Cairo ends every path with a move to where it already is.
  const before = rounded.at(-2)
  if (last.kind === 'move' && before?.kind === 'close' && isSamePoint(last, before)) rounded.pop()
  return rounded
}

/** What floating point leaves over, in units of the last digit. */
const noise = 1e-4

/** Whether `next` draws the line before it as well: it closes along it, or goes straight on. */
function isImpliedBy(next: Segment, line: Segment, before: Segment | undefined): boolean {
  if (line.kind !== 'line' || !before) return false
  if (next.kind === 'close') return isSamePoint(line, next) && !isSamePoint(before, line)
  if (next.kind !== 'line') return false
  if (before.y === line.y && line.y === next.y) return (line.x - before.x) * (next.x - line.x) > 0
  if (before.x === line.x && line.x === next.x) return (line.y - before.y) * (next.y - line.y) > 0
  return false
}

function scaled(segment: Segment, scale: number): Segment {
  const result = mapPoints(segment, ({ x, y }) => ({ x: x * scale, y: y * scale }))
  return result.kind === 'arc'
    ? { ...result, rx: result.rx * scale, ry: result.ry * scale }
    : result
}

function round({ x, y }: Point): Point {
  return { x: Math.round(x), y: Math.round(y) }
}

/** `exact` starts at `from`; the result starts where `last` ends. */
function roundSegment(
  exact: Segment,
  from: Point,
  last: Segment,
  tolerance: number,
): Segment | undefined {
  const end = round(exact)
  const { x, y } = end
  if (exact.kind === 'arc') return roundArc(exact, from, last, tolerance)
  if (exact.kind !== 'cubic' && exact.kind !== 'quadratic') return { kind: exact.kind, x, y }

  const first = exact.kind === 'cubic' ? exact.first : exact.control
  if (isOnLine(first, last, end, tolerance) && isOnLine(exact.control, last, end, tolerance)) {
    return { kind: 'line', x, y }
  }
  const implied = impliedControl(last, exact.kind)
  const start = distance(implied, first) <= tolerance ? implied : round(first)
  if (exact.kind === 'quadratic') return { kind: 'quadratic', control: start, x, y }

  // Outlines from fonts are quadratic curves, written as cubic ones.
  const control = round(between(between(from, first, 1.5), between(exact, exact.control, 1.5), 0.5))
  const isQuadratic =
    start !== implied &&
    distance(between(last, control, 2 / 3), first) <= tolerance &&
    distance(between(end, control, 2 / 3), exact.control) <= tolerance
  if (isQuadratic) return { kind: 'quadratic', control, x, y }
  return { kind: 'cubic', first: start, control: round(exact.control), x, y }
}

function isOnLine(point: Point, from: Point, to: Point, tolerance: number): boolean {
  const dx = to.x - from.x
  const dy = to.y - from.y
  const share = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1)
  return distance(point, between(from, to, Math.max(0, Math.min(1, share)))) <= tolerance
}

// Between so many samples, two arcs are less than a tenth farther apart than at them.
const arcParts = 12
const arcMargin = 0.9
// Where the ends of a large arc are closer than this share of its radius, the last bits of an
// engine's arithmetic decide where its centre is.
const narrowestGap = 1 / 1000

/** Near a half or a full turn, a small change to an arc's numbers moves it far. */
function roundArc(exact: Arc, from: Point, last: Point, tolerance: number): Arc | undefined {
  const { rx, ry } = exact
  const gap = distance(from, exact)
  if (!(rx > 0 && ry > 0 && gap > noise)) return undefined
  if (exact.isLarge && gap < Math.max(rx, ry) * narrowestGap) return undefined

  const end = round(exact)
  const rotation = rx === ry ? 0 : exact.rotation
  const nearest = { ...exact, ...end, rotation, rx: Math.round(rx), ry: Math.round(ry) }
  const change =
    distance(from, last) + distance(exact, end) + Math.hypot(rx - nearest.rx, ry - nearest.ry)
  if (change < 1e-9) return nearest

  const truth = pointsOfArc(from, exact, arcParts)
  // Radii that are too small give an exact half turn.
  const smaller = { ...nearest, rx: nearest.rx - 1, ry: nearest.ry - 1 }
  return [nearest, smaller].find(
    (arc) =>
      arc.rx > 0 &&
      arc.ry > 0 &&
      pointsOfArc(last, arc, arcParts).every(
        (point, index) => distance(point, truth[index] as Point) <= tolerance * arcMargin,
      ),
  )
}
