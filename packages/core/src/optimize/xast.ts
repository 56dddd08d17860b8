import type { XastChild, XastElement, XastRoot } from 'svgo'
import { parse } from '../parse/index.js'
import type { Child, Element } from '../parse/tree.js'
import { toMarkup } from '../print/markup.js'
import { loadSvgo } from './svgo.js'

/** Lets SVGO's plugins edit canonical XML. SVGO's own parser takes longer than they do. */
export function editAsXast(xml: string, edit: (root: XastRoot) => void): string {
  const root: XastRoot = { type: 'root', children: [toXast(parse(xml))] }
  edit(root)
  return root.children.flatMap(toHast).map(toMarkup).join('')
}

function toXast({ tagName: name, properties: attributes, children }: Element): XastElement {
  const keepsSpace = loadSvgo()._collections.textElems.has(name)
  const element: XastElement = { type: 'element', name, attributes, children: [] }
  for (const child of children) {
    if (child.type === 'element') element.children.push(toXast(child))
    else if (child.type === 'text') {
      const value = keepsSpace ? child.value : child.value.trim()
      if (value) element.children.push({ type: 'text', value })
    }
  }
  return element
}

function toHast(node: XastChild): Child | [] {
  if (node.type !== 'element') return node.type === 'text' ? node : []
  const children = node.children.flatMap(toHast)
  return { type: 'element', tagName: node.name, properties: node.attributes, children }
}
