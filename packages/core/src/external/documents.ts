import { namespaces } from '../base/vocabulary.js'
import { allElements, type Child, element, type Element } from '../tree/hast.js'
import { toPixels, viewBoxOf } from '../tree/lengths.js'
import { toMarkup } from '../tree/markup.js'
import { toBox, toViewBox, toViewport } from './box.js'
import { isLabel } from './features.js'
import { isInherited, pickValues } from './values.js'

/** A drawing as a file of its own, and the element that shows it in place of the root's content. */
export interface Linked {
  markup: string
  /** Lacks its `href`: the file's URL, then `fragment`. */
  link: Element
  fragment: string
}

/** The root's title and description, which stay with it for tooltips and screen readers. */
export function labelsOf(root: Element): Child[] {
  return root.children.filter((child) => child.type === 'element' && isLabel(child))
}

function contentOf(root: Element): Child[] {
  return root.children.filter((child) => child.type === 'element' && !isLabel(child))
}

function toDocument(properties: Element['properties'], content: Child[]): string {
  const markup = content.map(toMarkup).join('')
  const xlink = markup.includes(' xlink:') ? { 'xmlns:xlink': namespaces.xlink } : undefined
  return toMarkup(element('svg', { xmlns: namespaces.svg, ...xlink, ...properties }, content))
}

/** A group and not a symbol, so that the page's root alone decides the size and the paint. */
export function forUse(root: Element): Linked {
  const content = contentOf(root)
  let id = 'a'
  while (content.some((child) => toMarkup(child).includes(` id="${id}"`))) id += 'a'
  // XML attributes are inherited in their own document only.
  const fromRoot = pickValues(root.properties, (name) => name.startsWith('xml:'))
  const markup = toDocument({}, [element('g', { id, ...fromRoot }, content)])
  return { markup, link: element('use'), fragment: `#${id}` }
}

/** The root's own effects are left to the page's root, and what it hands down is copied. */
export function forImage(root: Element): Linked {
  const isCopied = (name: string): boolean => isInherited(name) || /^(id|class|data-.*)$/.test(name)
  const inner = element('svg', pickValues(root.properties, isCopied), contentOf(root))
  const [x = 0, y = 0, width = 0, height = 0] = viewBoxOf(root.properties.viewBox)
  if (!(width > 0 && height > 0)) {
    const link = element('image', { width: '100%', height: '100%' })
    return { markup: toDocument({}, [inner]), link, fragment: '' }
  }

  // In a box of another shape, a file shows what it draws beyond its viewBox.
  const margin = Math.max(width, height)
  const area = [x - margin, y - margin, width + 2 * margin, height + 2 * margin]
  Object.assign(inner.properties, toViewport(toBox([x, y, width, height])), { overflow: 'visible' })
  const scale = pixelsPerUnit(root, margin)
  const pixels = toBox(area.map((each) => Math.ceil(each * scale)))
  const box = toBox(area)
  const stretched = { preserveAspectRatio: 'none' }
  const size = { width: pixels.width, height: pixels.height }
  const markup = toDocument({ ...size, viewBox: toViewBox(box), ...stretched }, [inner])
  return { markup, link: element('image', { ...box, ...stretched }), fragment: '' }
}

const fewestPixels = 256
const mostPixels = 2048

/**
 * WebKit draws an image's masks, clips and filters at the size that the image states, however large
 * it is on screen. Twice the file's own size is sharp on a dense screen.
 */
function pixelsPerUnit(root: Element, side: number): number {
  const { width, height } = root.properties
  const hasBitmaps = allElements(root).some(({ tagName }) =>
    /^(mask|clipPath|filter)$/.test(tagName),
  )
  if (!hasBitmaps) return 1
  const shown = Math.max(toPixels(width) ?? 0, toPixels(height) ?? 0) || side
  return Math.min(Math.max(shown * 2, fewestPixels), mostPixels) / side
}
