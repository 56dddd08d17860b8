import type { Child } from './hast.js'

// Tabs and line ends are written as references because an XML parser would normalise them.
const references: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
}

const toReference = (character: string): string => references[character] ?? character

export function escapeText(text: string): string {
  return text.replace(/[&<>\r]/g, toReference)
}

export function escapeAttribute(value: string): string {
  return value.replace(/[&<>"\t\n\r]/g, toReference)
}

/** A tree as XML text. */
export function toMarkup(node: Child): string {
  if (node.type === 'text') return escapeText(node.value)
  if (node.type === 'conditional') return node.alternate ? toMarkup(node.alternate) : ''
  const attributes = Object.entries(node.properties)
    .map(([name, value]) => ` ${name}="${escapeAttribute(value)}"`)
    .join('')
  if (node.children.length === 0) return `<${node.tagName}${attributes}/>`
  return `<${node.tagName}${attributes}>${node.children.map(toMarkup).join('')}</${node.tagName}>`
}
