import type { XastElement } from '../tree/xast.js'
import { areApart, boundsOf } from './geometry/bounds.js'
import type { Bounds } from '../svg/rectangle.js'
import { readPath } from '../svg/path.js'
import { type Segment, subpathsOf } from '../svg/segments.js'
import { areSeparate } from './geometry/separation.js'
import { hasUnknownCss } from './unknown-css.js'

/** Reading longer paths only to save a tag is not worth the time. */
const longestPath = 400
/** Each subpath is held against all that it joins. */
const mostJoined = 100
const perPathEffect = /clip-path|mask|filter|url\(/i

interface Paint {
  fill: string | undefined
  stroke: string | undefined
}

interface Outline {
  segments: Segment[]
  /** Measured when it is first held against another. */
  box: Bounds | undefined
}

/** Joins neighbouring paths that look alike, where neither can cut a hole in the other or cover it. */
export function mergePaths(
  parent: XastElement,
  outer: Paint = { fill: undefined, stroke: undefined },
): void {
  const inherited = paintOf(parent, outer)
  let first: XastElement | undefined
  let outlines: Outline[] | undefined
  // It becomes the next `first`, and need not be measured again.
  let refused: { node: XastElement; outlines: Outline[] } | undefined

  function join(node: XastElement): boolean {
    if (!first || !looksAlike(first, node)) return false
    const paint = paintOf(node, inherited)
    if (!canBeJoined(node, paint)) return false
    const earlier = (outlines ??= outlinesOf(first, paint))
    const added = outlinesOf(node, paint)
    const d = withAbsoluteStart(node.attributes.d ?? '')
    if (!earlier || !added || !d || earlier.length >= mostJoined) return false

    // Filled shapes that touch would blend at their seam. Outlines matter only if a prop fills them.
    const isClear = (one: Outline, other: Outline): boolean =>
      areApart(boxOf(one), boxOf(other)) ||
      (paint.fill === 'none' && areSeparate(one.segments, other.segments))
    if (!added.every((one) => earlier.every((other) => isClear(one, other)))) {
      refused = { node, outlines: added }
      return false
    }
    first.attributes.d += d
    earlier.push(...added)
    return true
  }

  parent.children = parent.children.filter((node) => {
    if (node.type !== 'element') return true
    const isPlain = isPlainPath(node)
    if (isPlain && join(node)) return false
    first = isPlain ? node : undefined
    outlines = refused?.node === node ? refused.outlines : undefined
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

function canBeJoined(node: XastElement, { fill, stroke = 'none' }: Paint): boolean {
  const { attributes } = node
  // A stroke reaches beyond its box, and could end up over a fill that covered it.
  if ('id' in attributes || (stroke !== 'none' && fill !== 'none')) return false
  // These are laid out on each path's own bounding box, or applied to each path by itself.
  const paint = stroke === 'none' ? fill : stroke
  if (paint !== undefined && /url\(|var\(/i.test(paint)) return false
  for (const name in attributes) if (perPathEffect.test(name)) return false
  return !hasUnknownCss(node) && !perPathEffect.test(attributes.style ?? '')
}

/** The subpaths that have an inside. Undefined for a path with an error, after which nothing is drawn. */
function outlinesOf({ attributes }: XastElement, { fill }: Paint): Outline[] | undefined {
  const segments = readPath(attributes.d ?? '')
  if (!segments) return undefined
  // A lone line may cross anything, even if a prop supplies a fill.
  const isLoneLine = (subpath: Segment[]): boolean =>
    subpath.length === 2 && subpath[1]?.kind === 'line'
  return subpathsOf(segments)
    .filter((subpath) => fill !== 'none' || !isLoneLine(subpath))
    .map((subpath) => ({ segments: subpath, box: undefined }))
}

function boxOf(outline: Outline): Bounds {
  return (outline.box ??= boundsOf(outline.segments))
}

const number = String.raw`[-+]?(?:\d*\.\d+|\d+(?!\.))(?!\d)`
const relativeStart = new RegExp(`^m(${number} ?${number}) ?(?=([-.\\d])|[a-df-z]|$)`, 'i')

/** A path's first move starts at the origin, even if it is relative. Any lines after it stay so. */
function withAbsoluteStart(d: string): string | undefined {
  if (d.startsWith('M')) return d
  const [whole, start, line] = relativeStart.exec(d) ?? []
  return whole && `M${start}${line ? 'l' : ''}${d.slice(whole.length)}`
}
