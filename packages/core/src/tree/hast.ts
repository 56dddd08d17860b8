/** HAST as svg-parser gives it, except that every value is a string, exactly as in the file. */
export interface Element {
  type: 'element'
  tagName: string
  properties: Record<string, string>
  children: Child[]
}

export interface Text {
  type: 'text'
  value: string
}

/** Content chosen when the component renders. `test` comes from `context.expression`. */
export interface Conditional {
  type: 'conditional'
  test: string
  consequent: Child | undefined
  alternate: Child | undefined
}

export type Child = Element | Text | Conditional

export function element(
  tagName: string,
  properties: Record<string, string> = {},
  children: Child[] = [],
): Element {
  return { type: 'element', tagName, properties, children }
}

export function text(value: string): Text {
  return { type: 'text', value }
}

/** Visits `node` and its descendants in document order. Returning false skips the children. */
export function walk(
  node: Element,
  visit: (node: Element, parent: Element | undefined) => boolean | void,
  parent?: Element,
): void {
  if (visit(node, parent) === false || node.children.length === 0) return
  for (const child of node.children) {
    if (child.type === 'element') walk(child, visit, node)
  }
}

/** Whether a test holds for `node` or any element below it. */
export function someElement(node: Element, test: (node: Element) => boolean): boolean {
  if (test(node)) return true
  if (node.children.length === 0) return false
  return node.children.some((child) => child.type === 'element' && someElement(child, test))
}

/** `root` and its descendants, in document order. */
export function allElements(root: Element): Element[] {
  const elements: Element[] = []
  walk(root, (node) => {
    elements.push(node)
  })
  return elements
}

/** The descendants of `root` that have this name, in document order. */
export function elementsNamed(tagName: string, root: Element, found: Element[] = []): Element[] {
  for (const child of root.children) {
    if (child.type !== 'element') continue
    if (child.tagName === tagName) found.push(child)
    if (child.children.length > 0) elementsNamed(tagName, child, found)
  }
  return found
}

/** Removes each descendant for which `unwanted` holds, with its content. */
export function removeElements(
  root: Element,
  unwanted: (node: Element, parent: Element) => boolean,
): void {
  walk(root, (parent) => {
    if (parent.children.length === 0) return
    parent.children = parent.children.filter(
      (child) => child.type !== 'element' || !unwanted(child, parent),
    )
  })
}

export function childElements(node: Element): Element[] {
  return node.children.filter((child) => child.type === 'element')
}

export function textContent(node: Child): string {
  if (node.type === 'text') return node.value
  return node.type === 'element' ? node.children.map(textContent).join('') : ''
}
