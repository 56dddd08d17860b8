import { pointsOfArc } from './arc.js'
import { type Arc, distance, type Point, roundPoint } from '../../svg/segments.js'

// All numbers here are in units of the last digit, so rounding makes them whole.

// Between so many samples, two curves are less than a tenth farther apart than at them.
const parts = 12
const margin = 0.9
// Where the ends of a large arc are closer than this share of its radius, the last bits of an
// engine's arithmetic decide where its centre is.
const narrowestGap = 1 / 1000

/** Fewest digits first. A flat arc barely depends on its radius. */
export function shortRadii(radius: number): number[] {
  const radii: number[] = []
  for (let step = 1000; step >= 1; step /= 10) {
    const short = Math.round(radius / step) * step
    if (short > 0 && short !== radii.at(-1)) radii.push(short)
  }
  return radii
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
  const { isLarge, isClockwise } = exact
  const withRadii = (x: number, y: number): Arc => ({
    kind: 'arc',
    rx: x,
    ry: y,
    rotation,
    isLarge,
    isClockwise,
    x: end.x,
    y: end.y,
  })
  const nearest = withRadii(Math.round(rx), Math.round(ry))
  const shorter = rx === ry ? shortRadii(rx).map((r) => withRadii(r, r)) : [nearest]
  // Radii that are too small give an exact half turn.
  const smaller = withRadii(nearest.rx - 1, nearest.ry - 1)

  const truth = pointsOfArc(from, exact, parts)
  const isNear = (point: Point, index: number): boolean =>
    distance(point, truth[index] as Point) <= tolerance * margin
  return [...shorter, smaller].find(
    (arc) => arc.rx > 0 && arc.ry > 0 && pointsOfArc(start, arc, parts).every(isNear),
  )
}
