import { mostDigits, type Precision } from './precision.js'
import { asArc, roundArc } from './round-arc.js'
import {
  between,
  distance,
  impliedControl,
  isSamePoint,
  mapPoints,
  type Point,
  roundPoint,
  type Segment,
  shareAlong,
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

/** `exact` starts at `from`; the result starts where `last` ends. */
function roundSegment(
  exact: Segment,
  from: Point,
  last: Segment,
  tolerance: number,
): Segment | undefined {
  const end = roundPoint(exact)
  const { x, y } = end
  if (exact.kind === 'arc') return roundArc(exact, from, last, tolerance)
  if (exact.kind !== 'cubic' && exact.kind !== 'quadratic') return { kind: exact.kind, x, y }

  const first = exact.kind === 'cubic' ? exact.first : exact.control
  if (isOnLine(first, last, end, tolerance) && isOnLine(exact.control, last, end, tolerance)) {
    return { kind: 'line', x, y }
  }
  const implied = impliedControl(last, exact.kind)
  const start =
    distance(implied, first) <= tolerance ? implied : shortControl(first, last, tolerance)
  if (exact.kind === 'quadratic') return { kind: 'quadratic', control: start, x, y }

  const arc = start !== implied && asArc(exact, from, last, tolerance)
  if (arc) return arc

  // Outlines from fonts are quadratic curves, written as cubic ones.
  const control = roundPoint(
    between(between(from, first, 1.5), between(exact, exact.control, 1.5), 0.5),
  )
  const isQuadratic =
    start !== implied &&
    distance(between(last, control, 2 / 3), first) <= tolerance &&
    distance(between(end, control, 2 / 3), exact.control) <= tolerance
  if (isQuadratic) return { kind: 'quadratic', control, x, y }
  return {
    kind: 'cubic',
    first: start,
    control: shortControl(exact.control, last, tolerance),
    x,
    y,
  }
}

function isOnLine(point: Point, from: Point, to: Point, tolerance: number): boolean {
  const share = shareAlong(point, from, to)
  return distance(point, between(from, to, Math.max(0, Math.min(1, share)))) <= tolerance
}

/** A control point, with a digit less in its relative x or y where that is near enough. */
function shortControl(exact: Point, origin: Point, tolerance: number): Point {
  let point = roundPoint(exact)
  const x = origin.x + Math.round((exact.x - origin.x) / 10) * 10
  if (distance({ x, y: point.y }, exact) <= tolerance) point = { x, y: point.y }
  const y = origin.y + Math.round((exact.y - origin.y) / 10) * 10
  return distance({ x: point.x, y }, exact) <= tolerance ? { x: point.x, y } : point
}
