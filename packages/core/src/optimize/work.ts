import { definitions } from '../svg/elements.js'
import type { XastElement } from '../tree/xast.js'

// Quick tests of whether a step can gain anything. A wrong "no" costs bytes, never the picture.

/** Whether a test holds for `node` or any element below it. */
export function someElement(node: XastElement, test: (node: XastElement) => boolean): boolean {
  if (test(node)) return true
  for (const child of node.children) {
    if (child.type === 'element' && someElement(child, test)) return true
  }
  return false
}

/** Whether the survey found any of these elements or attributes, which takes no further pass. */
export function has(
  ...names: string[]
): (svg: XastElement, present: ReadonlySet<string>) => boolean {
  return (_, present) => names.some((name) => present.has(name))
}

const hidingStyle = /display: ?none|opacity: ?0(?![.\d])/

export function mayHideSomething(svg: XastElement): boolean {
  return someElement(svg, ({ name, attributes }) => {
    const { display, opacity, style, r, width, height, d } = attributes
    if (name === 'path' && !d) return true
    if (display === 'none' || opacity === '0' || r === '0' || width === '0' || height === '0')
      return true
    return style !== undefined && hidingStyle.test(style)
  })
}

export function hasUselessDefinition(svg: XastElement): boolean {
  return someElement(svg, ({ name, attributes, children }) =>
    name === 'defs'
      ? children.length === 0 ||
        children.some((child) => child.type === 'element' && !('id' in child.attributes))
      : definitions.has(name) && !('id' in attributes),
  )
}

export function hasEmptyContainer(svg: XastElement): boolean {
  return someElement(
    svg,
    ({ name, children }) => (name === 'g' || name === 'defs') && children.length === 0,
  )
}
