import { undrawn } from '../../svg/elements.js'
import { toPixels, viewBoxOf } from '../../tree/lengths.js'
import { walkXast, type XastElement } from '../../tree/xast.js'
import { readTransforms, stretchOf } from '../../svg/transform.js'
import { percentDecoded } from '../../svg/url.js'

/** How finely an element's own coordinates must be kept. */
export interface Precision {
  /** How far a point may move. */
  tolerance: number
  /** The fewest decimals at which rounding x and y stays within that. */
  digits: number
}

export const mostDigits = 10

// Unless the user says otherwise, a point may move by about this share of the picture's width.
const finestShare = 1 / 5000
const fewestDigits = 3

/** The default of the `precision` option. */
export function precisionFor({ attributes }: XastElement): number {
  const box = viewBoxOf(attributes.viewBox)
  const width = box[2] ?? toPixels(attributes.width) ?? 100
  const height = box[3] ?? width
  const digits = Math.ceil(-Math.log10(Math.min(width, height) * finestShare))
  return digits > fewestDigits ? Math.min(digits, mostDigits) : fewestDigits
}

/**
 * The precision at which each element moves by at most 10^-`digits` of the root's user units,
 * wherever it is drawn. An element that may be magnified without a known limit has no entry.
 */
export function precisionsIn(root: XastElement, digits: number): Map<XastElement, Precision> {
  const precisions = new Map<XastElement, Precision>()
  const unscaled = precisionAt(1, digits)
  forEachMagnification(root, (node, scale) => {
    const precision = scale === 1 ? unscaled : precisionAt(scale, digits)
    if (precision) precisions.set(node, precision)
  })
  return precisions
}

function precisionAt(scale: number, digits: number): Precision | undefined {
  const tolerance = 10 ** -digits / scale
  const needed = Math.max(0, Math.ceil(Math.log10(Math.SQRT1_2 / tolerance)))
  return scale > 0 && needed <= mostDigits ? { tolerance, digits: needed } : undefined
}

/** Notes an upper limit for how much each element is magnified. */
function forEachMagnification(
  root: XastElement,
  note: (node: XastElement, scale: number) => void,
): void {
  const targets = linkTargetsIn(root)
  // What is drawn by reference is reached from some element that is drawn in place, and then
  // through others of its own sort, each at most once.
  const referenced: XastElement[] = []
  let largestInPlace = 1
  let allReferenced = 1

  const visit = (node: XastElement, outer: number, isInReferenced: boolean): void => {
    const own = ownScale(node, node === root)
    const isReferenced = isInReferenced || undrawn.has(node.name) || targets.has(node.attributes.id)
    if (isReferenced) {
      referenced.push(node)
      allReferenced *= Math.max(1, own)
    } else {
      note(node, outer * own)
      largestInPlace = Math.max(largestInPlace, outer * own)
    }
    for (const child of node.children) {
      if (child.type === 'element') visit(child, outer * own, isReferenced)
    }
  }
  visit(root, 1, false)
  for (const node of referenced) note(node, largestInPlace * allReferenced)
}

function linkTargetsIn(root: XastElement): Set<string | undefined> {
  const ids = new Set<string | undefined>()
  walkXast(root, ({ attributes }) => {
    addTarget(attributes.href, ids)
    addTarget(attributes['xlink:href'], ids)
  })
  return ids
}

function addTarget(address: string | undefined, ids: Set<string | undefined>): void {
  if (address === undefined || address.startsWith('data:')) return
  const id = address.slice(address.indexOf('#') + 1).trim()
  ids.add(id).add(percentDecoded(id))
}

/** CSS that can magnify, or that hides its words behind escapes. */
export const magnifyingCss = /(?<![\w-])(?:-webkit-)?(?:transform|scale|zoom)(?![\w-])|\\/i

function ownScale({ name, attributes }: XastElement, isRoot: boolean): number {
  const { transform, patternTransform, style, viewBox } = attributes
  const units =
    attributes.clipPathUnits ?? attributes.maskContentUnits ?? attributes.patternContentUnits
  const isFitted = (viewBox !== undefined && !isRoot) || units === 'objectBoundingBox'
  // A marker grows with the stroke. A pattern may take its units from the one that it links to.
  const isLinked = 'href' in attributes || 'xlink:href' in attributes
  const isBorrowed = name === 'marker' || (name === 'pattern' && isLinked)
  if (isFitted || isBorrowed || (style !== undefined && magnifyingCss.test(style))) return Infinity
  return scaleOf(transform) * scaleOf(patternTransform)
}

function scaleOf(transform: string | undefined): number {
  if (transform === undefined) return 1
  const transforms = readTransforms(transform)
  return transforms ? stretchOf(transforms) : Infinity
}
