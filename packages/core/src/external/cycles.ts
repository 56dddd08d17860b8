import { childElements, type Element } from '../tree/hast.js'

/** Whether some `<use>` copies itself. In a linked file that hangs Chromium's tab. */
export function hasUseCycle(elements: Element[]): boolean {
  if (!elements.some(({ tagName }) => tagName === 'use')) return false
  const byAddress = new Map(elements.map((node) => [`#${node.properties.id}`, node]))
  const leadsTo = (node: Element): Element[] => {
    if (node.tagName !== 'use') return childElements(node)
    const { href = node.properties['xlink:href'] ?? '' } = node.properties
    const target = byAddress.get(href.trim())
    return target ? [target] : []
  }
  const entered = new Set<Element>()
  const cleared = new Set<Element>()
  const loops = (node: Element): boolean => {
    if (cleared.has(node)) return false
    if (entered.has(node)) return true
    entered.add(node)
    if (leadsTo(node).some(loops)) return true
    cleared.add(node)
    return false
  }
  return elements.some(loops)
}
