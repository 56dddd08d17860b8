import type { XastElement } from '../../tree/xast.js'
import { hasUnknownCss } from '../unknown-css.js'
import type { Precision } from './precision.js'
import { readPath } from '../../svg/path.js'
import { roundPath } from './round-path.js'
import { distance, type Segment } from '../../svg/segments.js'
import { outlineAttributes, outlineOf } from './shapes.js'
import { writePath } from './write-path.js'

/** Rewrites a path, unless an optimiser has left little to gain. */
export function shortenPath({ name, attributes }: XastElement, precision: Precision): void {
  const { d } = attributes
  if (name !== 'path' || d === undefined) return
  if (isCompact(d, precision.digits)) return
  const shorter = toPathData(readPath(d), precision, mixesForms(d))
  if (shorter !== undefined && shorter.length <= d.length) attributes.d = shorter
}

/** Writes a shape of straight lines as a path, and an ellipse that is round as a circle. */
export function simplifyShape(node: XastElement, precision: Precision): void {
  const { attributes } = node
  if (hasUnknownCss(node)) return
  if (node.name === 'ellipse') {
    const { rx, ry, ...rest } = attributes
    if (rx === ry && Number(rx) > 0)
      Object.assign(node, { name: 'circle', attributes: { ...rest, r: rx } })
    return
  }
  const d = toPathData(outlineOf(node), precision)
  if (d === undefined) return
  for (const key in attributes) if (outlineAttributes.has(key)) delete attributes[key]
  attributes.d = d
  node.name = 'path'
}

export function toPathData(
  segments: Segment[] | undefined,
  precision: Precision,
  takesShorter = false,
): string | undefined {
  const rounded = segments && roundPath(segments, precision)
  return rounded && writePath(rounded, takesShorter)
}

/**
 * Whether the program that wrote a path chose between absolute and relative for each curve. The
 * icons of such a set repeat their absolute points, and would grow if all became relative.
 */
function mixesForms(d: string): boolean {
  return /[aclqst]/.test(d) && /[ACLQST]/.test(d)
}

// An optimiser leaves no commas, spaces around commands, leading zeros or spare decimals.
const looseness: RegExp[] = []
// A path is spelt one way throughout, so its start tells enough.
const tellingLength = 500

function isCompact(d: string, digits: number): boolean {
  looseness[digits] ??= new RegExp(`,| [-A-Za-z]|[A-Za-z] |[^\\d.]0\\.|\\.\\d{${digits + 1}}`)
  const start = d.slice(0, tellingLength)
  return /[a-y]/.test(start) && !looseness[digits].test(start) && !hasClosingLine(d)
}

const shortOutline = /^[^z]{0,120}z(?<=[lhv][^a-z]*z)(?=[^z]{1,200}z[^z]{1,200}z)/i

/**
 * Whether the first of several short subpaths draws a line to its start before it closes. Older
 * optimisers leave these lines, which make up much of an outlined stroke. Reading more would be slow.
 */
function hasClosingLine(d: string): boolean {
  const outline = shortOutline.exec(d)?.[0]
  const [line, close] = (outline && readPath(outline)?.slice(-2)) || []
  return line !== undefined && close !== undefined && distance(line, close) < 1e-9
}
