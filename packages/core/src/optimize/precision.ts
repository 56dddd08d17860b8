import type { XastElement, XastParent } from 'svgo'
import { viewBoxOf } from '../tree/lengths.js'

// Rounding may move a point by about this share of the picture's width.
const finestShare = 1 / 5000
const fewestDigits = 3
const mostDigits = 10

/** The decimals that coordinates need, given how far the file's transforms magnify them. */
export function precisionFor(root: XastParent, isReused: boolean): number {
  let smallestCanvas = Infinity
  let largestScale = 1
  const visit = (node: XastElement, outerScale: number): void => {
    const { attributes } = node
    const scale = outerScale * scaleOf(attributes.transform) * scaleOf(attributes.patternTransform)
    largestScale = Math.max(largestScale, scale)
    smallestCanvas = Math.min(smallestCanvas, canvasOf(node))
    for (const child of node.children) if (child.type === 'element') visit(child, scale)
  }
  for (const child of root.children) if (child.type === 'element') visit(child, 1)

  // A magnified element may be drawn again through a magnified <use>.
  const scale = isReused ? largestScale * 10 : largestScale
  const digits = Math.ceil(Math.log10(scale / smallestCanvas / finestShare))
  return digits > fewestDigits ? Math.min(digits, mostDigits) : fewestDigits
}

function canvasOf({ name, attributes }: XastElement): number {
  const units =
    attributes.clipPathUnits ?? attributes.maskContentUnits ?? attributes.patternContentUnits
  if (units === 'objectBoundingBox') return 1
  if (attributes.viewBox === undefined) {
    return name === 'svg' ? parseFloat(attributes.width ?? '') || 100 : Infinity
  }
  const [, , width, height] = viewBoxOf(attributes.viewBox)
  return Math.max(width ?? 0, height ?? 0) || Infinity
}

function scaleOf(transform: string | undefined): number {
  if (transform === undefined) return 1
  let scale = 1
  for (const [, list = ''] of transform.matchAll(/(?:matrix|scale)\s*\(([^)]*)/g)) {
    const factors = list.match(/(?:\d*\.\d+|\d+)(?:e[-+]?\d+)?/gi)?.slice(0, 4) ?? []
    scale *= Math.max(...factors.map(Number), 0) || 1
  }
  return scale
}
