import { mostDigits, type Precision } from './precision.js'
import { bendsOf, type JoinedArc, joinIntoArc } from './join-arcs.js'
import { roundArc } from './round-arc.js'
import { roundCurve } from './round-curve.js'
import { distance, isSamePoint, mapPoints, type Point, type Segment } from '../../svg/segments.js'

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
 * Absolute coordinates are rounded, so errors do not add up. Each shorter form of a curve or an arc
 * is measured against the true one.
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
  const path = segments.map((segment) => scaled(segment, scale)).filter(drawsSomething)
  const bends = bendsOf(path)
  for (let index = 0; index < path.length; index++) {
    const joined: JoinedArc | undefined = bends[index] && joinIntoArc(bends, index, last, tolerance)
    if (joined) index += joined.count - 1
    const exact = path[index] as Segment
    const next: Segment | undefined = joined?.arc ?? roundSegment(exact, from, last, tolerance)
    if (!next) return undefined
    const isOpening = last.kind === 'move' || last.kind === 'close'
    if (next.kind === 'line' && isSamePoint(next, last)) {
      // A dot is drawn as a short line, whose direction turns its caps.
      if (isOpening && endsSubpath(path[index + 1])) {
        if (distance(from, exact) > noise) return undefined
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

/** Editors leave lines and arcs of no length between curves, which then could not be joined. */
function drawsSomething(segment: Segment, index: number, path: Segment[]): boolean {
  if (segment.kind === 'move') return path[index + 1]?.kind !== 'move'
  const before = path[index - 1] as Segment
  const isOpening = before.kind === 'move' || before.kind === 'close'
  const isDirect = segment.kind === 'line' || (segment.kind === 'arc' && !segment.isLarge)
  return !isDirect || isOpening || distance(before, segment) > noise
}

function endsSubpath(next: Segment | undefined): boolean {
  return next === undefined || next.kind === 'move' || next.kind === 'close'
}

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
  if (segment.kind !== 'arc')
    return mapPoints(segment, ({ x, y }) => ({ x: x * scale, y: y * scale }))
  const { rx, ry, rotation, isLarge, isClockwise } = segment
  const x = segment.x * scale
  const y = segment.y * scale
  // An arc with no radius is a line. Illustrator writes these where it rounds a tiny one.
  if (rx * ry === 0) return { kind: 'line', x, y }
  return { kind: 'arc', rx: rx * scale, ry: ry * scale, rotation, isLarge, isClockwise, x, y }
}

/** `exact` starts at `from`; the result starts where `last` ends. */
function roundSegment(
  exact: Segment,
  from: Point,
  last: Segment,
  tolerance: number,
): Segment | undefined {
  if (exact.kind === 'arc') return roundArc(exact, from, last, tolerance)
  if (exact.kind === 'cubic' || exact.kind === 'quadratic')
    return roundCurve(exact, from, last, tolerance)
  return { kind: exact.kind, x: Math.round(exact.x), y: Math.round(exact.y) }
}
