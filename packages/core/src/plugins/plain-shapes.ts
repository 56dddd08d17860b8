import { shapeElements, words } from '../base/vocabulary.js'
import type { Child, Element } from '../tree/hast.js'

export const plainElements = new Set([...shapeElements, 'g'])

/** None of these runs code, holds CSS or needs another spelling. */
export const plainAttributes = words(`
  id class viewBox transform d points x y width height cx cy r rx ry x1 y1 x2 y2 opacity clip-rule
  fill fill-rule fill-opacity stroke stroke-width stroke-opacity stroke-linecap stroke-linejoin
  stroke-miterlimit stroke-dasharray stroke-dashoffset`)

const mayBeUrl = /[(\\]/

/** Whether a drawing is only shapes and groups in flat colours, as most icons are. */
export function hasOnlyPlainShapes(root: Element): boolean {
  return hasPlainAttributes(root, 'xmlns') && root.children.every(isPlain)
}

function isPlain(node: Child): boolean {
  if (node.type !== 'element' || !plainElements.has(node.tagName)) return false
  return hasPlainAttributes(node) && (node.children.length === 0 || node.children.every(isPlain))
}

function hasPlainAttributes({ properties }: Element, alsoAllowed?: string): boolean {
  for (const name in properties)
    if (!plainAttributes.has(name) && name !== alsoAllowed) return false
  const { fill = '', stroke = '' } = properties
  return !mayBeUrl.test(fill) && !mayBeUrl.test(stroke)
}
