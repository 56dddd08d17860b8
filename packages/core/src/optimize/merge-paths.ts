import type { XastElement } from '../tree/xast.js'
import { areApart, type Bounds, boundsOf } from './geometry/bounds.js'
import { readPath } from './geometry/read-path.js'

/** Reading longer paths only to save a tag is not worth the time. */
const longestPath = 400
/** Each path is held against all that it joins. */
const mostJoined = 100

interface Paint {
  fill: string | undefined
  stroke: string | undefined
}

/** Joins neighbouring paths that look alike and do not overlap. */
export function mergePaths(
  parent: XastElement,
  outer: Paint = { fill: undefined, stroke: undefined },
): void {
  const inherited = paintOf(parent, outer)
  let first: XastElement | undefined
  let boxes: Bounds[] | undefined

  function join(node: XastElement): boolean {
    if (!first || !looksAlike(first, node) || !canBeJoined(node, paintOf(node, inherited)))
      return false
    boxes ??= [boxOf(first)]
    const box = boxOf(node)
    const d = withAbsoluteStart(node.attributes.d ?? '')
    if (!d || boxes.length >= mostJoined || !boxes.every((other) => areApart(box, other)))
      return false
    first.attributes.d += d
    boxes.push(box)
    return true
  }

  parent.children = parent.children.filter((node) => {
    if (node.type !== 'element') return true
    if (isPlainPath(node) && join(node)) return false
    first = isPlainPath(node) ? node : undefined
    boxes = undefined
    if (node.children.length > 0) mergePaths(node, inherited)
    return true
  })
}

function isPlainPath({ name, attributes: { d }, children }: XastElement): boolean {
  return name === 'path' && children.length === 0 && d !== undefined && d.length < longestPath
}

function looksAlike({ attributes: one }: XastElement, { attributes: other }: XastElement): boolean {
  const names = Object.keys(one)
  return (
    names.length === Object.keys(other).length &&
    names.every((name) => name === 'd' || one[name] === other[name])
  )
}

function paintOf({ attributes }: XastElement, outer: Paint): Paint {
  const { fill = outer.fill, stroke = outer.stroke, style } = attributes
  if (style === undefined) return { fill, stroke }
  const declared = (pattern: RegExp): string | undefined =>
    [...style.matchAll(pattern)].at(-1)?.[1]?.trim()
  return {
    fill: declared(/(?:^|;)\s*fill\s*:([^;]*)/gi) ?? fill,
    stroke: declared(/(?:^|;)\s*stroke\s*:([^;]*)/gi) ?? stroke,
  }
}

function canBeJoined({ attributes }: XastElement, { fill, stroke = 'none' }: Paint): boolean {
  // These are laid out on each path's own bounding box, or applied to each path by itself.
  const isPerPath =
    /url\(|var\(/i.test(`${fill} ${stroke}`) ||
    /clip-path|mask|filter|url\(/i.test(`${Object.keys(attributes).join()} ${attributes.style}`)
  // A stroke reaches beyond its box, and could end up over a fill that covered it.
  return !isPerPath && !('id' in attributes) && (stroke === 'none' || fill === 'none')
}

const everywhere = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity }

function boxOf({ attributes }: XastElement): Bounds {
  const segments = readPath(attributes.d ?? '')
  return segments ? boundsOf(segments) : everywhere
}

const number = String.raw`[-+]?(?:\d*\.\d+|\d+(?!\.))(?!\d)`
const relativeStart = new RegExp(`^m(${number} ?${number}) ?(?=([-.\\d])|[a-df-z]|$)`, 'i')

/** A path's first move starts at the origin, even if it is relative. Any lines after it stay so. */
function withAbsoluteStart(d: string): string | undefined {
  if (d.startsWith('M')) return d
  const [whole, start, line] = relativeStart.exec(d) ?? []
  return whole && `M${start}${line ? 'l' : ''}${d.slice(whole.length)}`
}
