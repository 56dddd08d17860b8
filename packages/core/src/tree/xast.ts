import type { XastChild, XastElement } from 'svgo'
import { escapeAttribute, escapeText } from './markup.js'

/** SVGO's tree, which `read` gives and `optimize` edits. It holds only elements and text. */
export type { XastElement }

/** How names, attribute values and text are written. */
export type Spelling = Record<'name' | 'value' | 'text', (written: string) => string>

const standard: Spelling = { name: (name) => name, value: escapeAttribute, text: escapeText }

export function toXml(node: XastChild, spelling = standard): string {
  if (node.type !== 'element') return node.type === 'text' ? spelling.text(node.value) : ''
  const name = spelling.name(node.name)
  let xml = `<${name}`
  for (const key in node.attributes) {
    xml += ` ${spelling.name(key)}="${spelling.value(node.attributes[key] as string)}"`
  }
  if (node.children.length === 0) return `${xml}/>`
  xml += '>'
  for (const child of node.children) xml += toXml(child, spelling)
  return `${xml}</${name}>`
}

/** Visits `node` and its descendants in document order. */
export function walkXast(node: XastElement, visit: (node: XastElement) => void): void {
  visit(node)
  if (node.children.length === 0) return
  for (const child of node.children) if (child.type === 'element') walkXast(child, visit)
}

export function elementsIn({ children }: XastElement): XastElement[] {
  return children.filter((child) => child.type === 'element')
}
