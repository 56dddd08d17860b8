import { words } from '../base/vocabulary.js'
import { readPath } from '../svg/path.js'
import { rectangleIn } from '../svg/rectangle.js'
import { allElements, childElements, element, type Element, removeElements } from '../tree/hast.js'
import { type Box, toBox, toViewport } from './box.js'
import { addressesIn, valuesOf } from './values.js'

const containers = words('svg g')
const translation = /^translate\(([^\s,)]+)(?:[\s,]+([^\s,)]+))?\)$/

/**
 * A copy of the tree in which a nested `<svg>` does the work of each rectangular clip path, since
 * WebKit obeys that in a linked `<use>`. Figma clips most icons to their frame.
 */
export function withViewportsForClips(original: Element): Element {
  const root = structuredClone(original)
  const elements = allElements(root)
  const values = elements.flatMap(valuesOf)
  // A viewport changes what a percentage means, and a new parent what a transform's origin is.
  if (values.some(([name, value]) => value.endsWith('%') || name === 'transform-origin'))
    return root

  const clips = elements.filter(({ tagName }) => tagName === 'clipPath')
  const boxes = new Map(clips.map((clip) => [`url(#${clip.properties.id})`, boxOf(clip)]))
  for (const parent of elements.filter(({ tagName }) => containers.has(tagName))) {
    parent.children = parent.children.map((child) => {
      if (child.type !== 'element' || child.properties.id !== undefined) return child
      const { 'clip-path': clip = '', transform, ...properties } = child.properties
      const box = boxes.get(clip)
      if (!box || child.tagName === 'svg' || properties.style?.includes('transform')) return child
      delete child.properties['clip-path']
      delete child.properties.transform
      const viewport = element('svg', toViewport(box), [child])
      return transform ? element('g', { transform }, [viewport]) : viewport
    })
  }

  const used = new Set(
    allElements(root)
      .flatMap(valuesOf)
      .flatMap((entry) => addressesIn(...entry)),
  )
  const isUsed = ({ properties }: Element): boolean => used.has(`#${properties.id}`)
  removeElements(root, (node) => node.tagName === 'clipPath' && !allElements(node).some(isUsed))
  return root
}

function boxOf(clip: Element): Box | undefined {
  const [shape, ...others] = childElements(clip)
  const hasOnly = ({ properties }: Element, names: RegExp): boolean =>
    Object.keys(properties).every((name) => names.test(name))
  if (!shape || others.length > 0 || !hasOnly(clip, /^id$/)) return undefined
  if (!hasOnly(shape, /^(x|y|width|height|d|transform|fill(-.*)?)$/)) return undefined

  const shift = translation.exec(shape.properties.transform ?? 'translate(0)')
  const [x = NaN, y = NaN, width = NaN, height = NaN] = rectangleOf(shape)
  const numbers = [x + Number(shift?.[1]), y + Number(shift?.[2] ?? 0), width, height]
  return numbers.every(Number.isFinite) && width > 0 && height > 0 ? toBox(numbers) : undefined
}

/** x, y, width and height of a `<rect>`, or of a path that is one. Nothing for any other shape. */
function rectangleOf({ tagName, properties }: Element): number[] {
  const { x = 0, y = 0, width, height, d = '' } = properties
  if (tagName === 'rect') return [x, y, width, height].map(Number)
  const area = tagName === 'path' ? rectangleIn(readPath(d)) : undefined
  return area ? [area.left, area.top, area.right - area.left, area.bottom - area.top] : []
}
