import { pointsOfArc } from './arc.js'
import { shortRadii } from './round-arc.js'
import {
  type Arc,
  between,
  type Cubic,
  distance,
  type Point,
  pointOfCubic,
  roundPoint,
  type Segment,
  shareAlong,
} from '../../svg/segments.js'

// All numbers here are in units of the last digit, so rounding makes them whole.

/** A segment that looks like a part of a circle. */
export interface Bend {
  from: Point
  segment: Cubic | Arc
  middle: Point
  /** In radians, and positive when clockwise. */
  turn: number
  radius: number
}

export interface JoinedArc {
  arc: Arc
  /** How many segments it stands for. */
  count: number
}

// Between so many samples, a curve strays from a circle less than 4% farther than at them.
const parts = 16
const margin = 0.96
// Engines find an arc's points from its centre, in 32-bit floats.
const largestRadius = 200_000
// In tolerances. A curve can be near a smaller circle everywhere, and still cut across it.
const smallestRadius = 8
// As an arc nears a full turn, the last bits of an engine's arithmetic move its centre.
const widestTurn = 1.9 * Math.PI
// Every shorter run is tried as well, so the work grows with the square of this.
const longestRun = 32

/** For each segment of a path, its bend if it has one. */
export function bendsOf(path: Segment[]): (Bend | undefined)[] {
  return path.map((segment, index) => {
    const from = path[index - 1] as Point
    if (segment.kind === 'cubic' && hasArcHandles(segment, from)) {
      return bendThrough(from, pointOfCubic(from, segment, 0.5), segment)
    }
    if (segment.kind !== 'arc' || segment.rx !== segment.ry || !(segment.rx > 0)) return undefined
    return bendThrough(from, pointsOfArc(from, segment, 2)[1] as Point, segment)
  })
}

/** An arc's handles are alike, and each reaches about a third of the way along the chord. */
function hasArcHandles(curve: Cubic, from: Point): boolean {
  const first = shareAlong(curve.first, from, curve)
  const second = shareAlong(curve.control, curve, from)
  return first > 0.1 && first < 0.45 && Math.abs(first - second) < 0.1
}

function bendThrough(from: Point, middle: Point, segment: Cubic | Arc): Bend | undefined {
  const turn = turnThrough(from, middle, segment)
  const radius = distance(from, segment) / Math.abs(2 * Math.sin(turn / 2))
  return radius > 0 && radius < Infinity ? { from, segment, middle, turn, radius } : undefined
}

/** How far the circular arc through three points turns. */
function turnThrough(from: Point, middle: Point, to: Point): number {
  const inX = middle.x - from.x
  const inY = middle.y - from.y
  const outX = to.x - middle.x
  const outY = to.y - middle.y
  return 2 * Math.atan2(inX * outY - inY * outX, inX * outX + inY * outY)
}

/** The arc from `start` that follows the most segments from `index` on. */
export function joinIntoArc(
  bends: (Bend | undefined)[],
  index: number,
  start: Point,
  tolerance: number,
): JoinedArc | undefined {
  const run = runFrom(bends, index)
  // An arc by itself is left to `roundArc`.
  const first = bends[index] as Bend
  const fewest = first.segment.kind === 'arc' ? 2 : 1
  for (; run.length >= fewest; run.pop()) {
    const arc = arcAlong(run, start, tolerance)
    if (arc && (run.length > 1 || isShorter(arc, first))) return { arc, count: run.length }
  }
  return undefined
}

/** A curve of round numbers can be shorter than its arc: `c.55 0 1-.45` against `a1.003 1.003 0 0 0`. */
function isShorter(arc: Arc, { from, segment }: Bend): boolean {
  const { first, control } = segment as Cubic
  const digitsOfPoint = ({ x, y }: Point): number => digitsOf(x - from.x) + digitsOf(y - from.y)
  return 2 * digitsOf(arc.rx) <= digitsOfPoint(first) + digitsOfPoint(control)
}

/** Without the zeros at its end, which are mostly decimals and so are not written. */
function digitsOf(number: number): number {
  let whole = Math.abs(Math.round(number))
  while (whole >= 10 && whole % 10 === 0) whole /= 10
  return String(whole).length
}

/** The bends from `index` on that may lie on one circle. Of a whole circle, its first half. */
function runFrom(bends: (Bend | undefined)[], index: number): Bend[] {
  const first = bends[index] as Bend
  const run: Bend[] = []
  let turn = 0
  let inFirstHalf = 0
  while (run.length < longestRun) {
    const bend = bends[index + run.length]
    if (!bend || bend.turn * first.turn < 0) break
    if (Math.abs(bend.radius - first.radius) > first.radius * 0.3) break
    turn += Math.abs(bend.turn)
    if (turn > widestTurn) {
      const isWhole = distance(first.from, bend.segment) < first.radius * 0.01
      return isWhole && inFirstHalf > 0 ? run.slice(0, inFirstHalf) : run
    }
    run.push(bend)
    if (turn < Math.PI * 1.01) inFirstHalf++
  }
  return run
}

function arcAlong(run: Bend[], start: Point, tolerance: number): Arc | undefined {
  const end = roundPoint((run.at(-1) as Bend).segment)
  const central = run[run.length >> 1] as Bend
  const turn = turnThrough(start, run.length % 2 ? central.middle : central.from, end)
  const halfChord = distance(start, end) / 2
  const bulge = halfChord * Math.abs(Math.tan(turn / 4))
  const ownTurn = run.reduce((sum, bend) => sum + bend.turn, 0)
  if (!(bulge > tolerance && Math.abs(turn - ownTurn) < 0.5)) return undefined

  const exactRadius = halfChord / Math.abs(Math.sin(turn / 2))
  if (exactRadius < smallestRadius * tolerance) return undefined
  const isClockwise = turn > 0
  const isLarge = Math.abs(turn) > Math.PI
  const middle = between(start, end, 0.5)
  const radii = shortRadii(exactRadius)
  // A radius that is too small grows to give an exact half turn.
  if (exactRadius - halfChord < 1 && halfChord >= 1) radii.push(Math.floor(halfChord))
  for (const radius of radii) {
    if (radius > largestRadius) return undefined
    const drawn = Math.max(radius, halfChord)
    const offset =
      (Math.sqrt((drawn / halfChord) ** 2 - 1) / 2) * (isLarge === isClockwise ? -1 : 1)
    const centre = {
      x: middle.x - (end.y - start.y) * offset,
      y: middle.y + (end.x - start.x) * offset,
    }
    if (!liesOnCircle(run, centre, drawn, tolerance * margin)) continue
    // Either flag draws a half turn, and one spelling compresses better.
    const isMoreThanHalf = isLarge && radius > halfChord
    return {
      kind: 'arc',
      rx: radius,
      ry: radius,
      rotation: 0,
      isLarge: isMoreThanHalf,
      isClockwise,
      x: end.x,
      y: end.y,
    }
  }
  return undefined
}

function liesOnCircle(run: Bend[], centre: Point, radius: number, limit: number): boolean {
  const isNear = (point: Point): boolean => Math.abs(distance(centre, point) - radius) <= limit
  // The middles are known already, and rule out most circles.
  if (!run.every(({ middle }) => isNear(middle))) return false
  return run.every(({ from, segment }) => {
    if (segment.kind === 'arc') return pointsOfArc(from, segment, parts).every(isNear)
    for (let index = 1; index <= parts; index++) {
      if (!isNear(pointOfCubic(from, segment, index / parts))) return false
    }
    return true
  })
}
