import type * as t from '@babel/types'

export type Attribute = t.JSXAttribute | t.JSXSpreadAttribute

/** Nothing for `<a.b>` and `<a:b>`. */
export function tagOf(node: t.Node): string | undefined {
  const name = node.type === 'JSXElement' ? node.openingElement.name : undefined
  return name?.type === 'JSXIdentifier' ? name.name : undefined
}

/** The elements that SVGR's options edit. */
export function isSvg(node: t.Node): node is t.JSXElement {
  return /^[sS]vg$/.test(tagOf(node) ?? '')
}

/** The prop that an attribute sets, also in the form `{...{ name: value }}`. */
export function nameOf(attribute: Attribute): string | undefined {
  if (attribute.type === 'JSXAttribute') {
    return attribute.name.type === 'JSXIdentifier' ? attribute.name.name : undefined
  }
  const { argument } = attribute
  const props = argument.type === 'TSAsExpression' ? argument.expression : argument
  const [only] = props.type === 'ObjectExpression' ? props.properties : []
  if (only?.type !== 'ObjectProperty') return undefined
  if (only.key.type === 'Identifier') return only.key.name
  return only.key.type === 'StringLiteral' ? only.key.value : undefined
}

/** An attribute's value, without its braces. */
export function valueOf(attribute: Attribute): t.Node | undefined {
  const value = attribute.type === 'JSXAttribute' ? attribute.value : undefined
  return value?.type === 'JSXExpressionContainer' ? value.expression : (value ?? undefined)
}

/** Puts an attribute in the place of the first of its name, or else last. */
export function setAttribute({ openingElement }: t.JSXElement, attribute: Attribute): void {
  const { attributes } = openingElement
  const index = attributes.findIndex((node) => nameOf(node) === nameOf(attribute))
  attributes[index === -1 ? attributes.length : index] = attribute
}

export function setChildren(element: t.JSXElement, children: t.JSXElement['children']): void {
  element.children = children
  if (children.length === 0) return
  element.openingElement.selfClosing = false
  element.closingElement ??= { type: 'JSXClosingElement', name: { ...element.openingElement.name } }
}
