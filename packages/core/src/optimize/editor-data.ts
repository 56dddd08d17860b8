import type { XastElement } from '../tree/xast.js'
import { someElement } from './work.js'

const standardPrefix = /^(xml|xlink):|^xmlns:xlink$/

/** Removes `<metadata>`, and the elements and attributes that editors keep in namespaces of their own. */
export function removeEditorData(root: XastElement): void {
  let usesXlink = false
  // Selectors can count siblings, and the prune plugin knows when they do.
  const keepsElements = someElement(root, ({ name }) => name === 'style')

  const visit = (node: XastElement): void => {
    for (const name in node.attributes) {
      if (name.startsWith('xlink:')) usesXlink = true
      else if (name.includes(':') && !standardPrefix.test(name)) delete node.attributes[name]
    }
    if (node.children.length === 0) return
    node.children = node.children.filter(
      (child) => child.type !== 'element' || keepsElements || !isEditorData(child),
    )
    for (const child of node.children) if (child.type === 'element') visit(child)
  }
  visit(root)
  if (!usesXlink) delete root.attributes['xmlns:xlink']
}

function isEditorData(node: XastElement): boolean {
  return (
    isForeign(node) && !someElement(node, (inner) => !isForeign(inner) && 'id' in inner.attributes)
  )
}

function isForeign({ name }: XastElement): boolean {
  return name === 'metadata' || name.includes(':')
}

/** Removes a `<desc>` that is empty, or only names the editor. */
export function removeEditorDescription(parent: XastElement): void {
  parent.children = parent.children.filter((node) => {
    if (node.type !== 'element' || node.name !== 'desc' || 'id' in node.attributes) return true
    const [first] = node.children
    return (
      first !== undefined && !(first.type === 'text' && /^Created (with|using)/.test(first.value))
    )
  })
}
