import { isSamePoint, type Point, type Segment, subpathsOf } from './segments.js'

export interface Bounds {
  left: number
  top: number
  right: number
  bottom: number
}

/** The area of a path that is one upright rectangle. */
export function rectangleIn(segments: Segment[] = []): Bounds | undefined {
  // Cairo ends each outline with a move.
  const [outline = [], other] = subpathsOf(segments).filter(({ length }) => length > 1)
  if (other || outline.some(({ kind }) => !/move|line|close/.test(kind))) return undefined
  const corners = outline.map(({ x, y }) => ({ x: tidy(x), y: tidy(y) }))
  while (corners.length > 4 && isSamePoint(corners[0] as Point, corners.at(-1) as Point))
    corners.pop()
  if (corners.length !== 4) return undefined
  const [a, b, c, d] = corners as [Point, Point, Point, Point]
  const isUpright =
    (a.y === b.y && b.x === c.x && c.y === d.y && d.x === a.x) ||
    (a.x === b.x && b.y === c.y && c.x === d.x && d.y === a.y)
  if (!isUpright) return undefined
  const [left, right] = [Math.min(a.x, c.x), Math.max(a.x, c.x)]
  return { left, right, top: Math.min(a.y, c.y), bottom: Math.max(a.y, c.y) }
}

/** Without what adding up relative coordinates leaves over. */
function tidy(number: number): number {
  return Number(number.toFixed(9))
}
