import type { Arc, Point } from './segments.js'

/**
 * The points that divide an arc into `parts` equal angles, from its start to its end. The formulas
 * are those of SVG 2, appendix B.2.4. The ends must differ, and the radii be above zero.
 */
export function pointsOfArc(from: Point, arc: Arc, parts: number): Point[] {
  const cos = Math.cos((arc.rotation * Math.PI) / 180)
  const sin = Math.sin((arc.rotation * Math.PI) / 180)
  const halfX = (arc.x - from.x) / 2
  const halfY = (arc.y - from.y) / 2

  // Half the chord, in the space where the ellipse is a unit circle.
  const u = (cos * halfX + sin * halfY) / arc.rx
  const v = (cos * halfY - sin * halfX) / arc.ry
  const halfChord = Math.hypot(u, v)
  // Radii that cannot span the chord grow until they do.
  const growth = Math.max(1, halfChord)
  const smallHalfAngle = Math.asin(Math.min(1, halfChord))
  const halfAngle = arc.isLarge ? Math.PI - smallHalfAngle : smallHalfAngle
  const side = arc.isClockwise ? 1 : -1

  return Array.from({ length: parts + 1 }, (_, index) => {
    const angle = halfAngle * ((2 * index) / parts - 1)
    const along = (Math.sin(angle) * growth) / halfChord
    const across = (side * (Math.cos(angle) - Math.cos(halfAngle)) * growth) / halfChord
    const x = (along * u + across * v) * arc.rx
    const y = (along * v - across * u) * arc.ry
    return { x: from.x + halfX + cos * x - sin * y, y: from.y + halfY + sin * x + cos * y }
  })
}
