export interface Point {
  x: number
  y: number
}

export interface Arc extends Point {
  kind: 'arc'
  rx: number
  ry: number
  /** In degrees. */
  rotation: number
  isLarge: boolean
  isClockwise: boolean
}

export interface Quadratic extends Point {
  kind: 'quadratic'
  control: Point
}

export interface Cubic extends Point {
  kind: 'cubic'
  first: Point
  control: Point
}

/** One step of a path, in absolute coordinates. Its own `x` and `y` are where it ends. */
export type Segment = (Point & { kind: 'move' | 'line' | 'close' }) | Quadratic | Cubic | Arc

export function distance(from: Point, to: Point): number {
  const x = to.x - from.x
  const y = to.y - from.y
  return Math.sqrt(x * x + y * y)
}

export function isSamePoint(one: Point, other: Point): boolean {
  return one.x === other.x && one.y === other.y
}

/** The point at `share` of the way between two others. */
export function between(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share }
}

/** How far along the line through two points a third one lies: 0 at `from`, 1 at `to`. */
export function shareAlong(point: Point, from: Point, to: Point): number {
  const dx = to.x - from.x
  const dy = to.y - from.y
  return ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1)
}

/** The control point that `S` (cubic) or `T` (quadratic) leaves unsaid after a segment. */
export function impliedControl(previous: Segment, kind: 'cubic' | 'quadratic'): Point {
  if (previous.kind !== kind) return previous
  return { x: 2 * previous.x - previous.control.x, y: 2 * previous.y - previous.control.y }
}

/** A segment with its end and its control points changed. An arc's radii stay. */
export function mapPoints(segment: Segment, change: (point: Point) => Point): Segment {
  const { x, y } = change(segment)
  switch (segment.kind) {
    case 'cubic':
      return { kind: 'cubic', first: change(segment.first), control: change(segment.control), x, y }
    case 'quadratic':
      return { kind: 'quadratic', control: change(segment.control), x, y }
    case 'arc':
      return { ...segment, x, y }
    default:
      return { kind: segment.kind, x, y }
  }
}

export function roundPoint({ x, y }: Point): Point {
  return { x: Math.round(x), y: Math.round(y) }
}

export function pointOfCubic(from: Point, { first, control, x, y }: Cubic, t: number): Point {
  const s = 1 - t
  return {
    x: s * s * (s * from.x + 3 * t * first.x) + t * t * (3 * s * control.x + t * x),
    y: s * s * (s * from.y + 3 * t * first.y) + t * t * (3 * s * control.y + t * y),
  }
}

/** The segments of a path, cut before each move. */
export function subpathsOf(segments: Segment[]): Segment[][] {
  const subpaths: Segment[][] = []
  for (const segment of segments) {
    if (segment.kind === 'move') subpaths.push([])
    subpaths.at(-1)?.push(segment)
  }
  return subpaths
}
