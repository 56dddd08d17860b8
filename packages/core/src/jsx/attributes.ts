import type * as t from '@babel/types'
import { isUntypedProp } from '../native/elements.js'
import type { Element } from '../parse/tree.js'
import type { Space } from '../vocabulary.js'
import { propNameOf } from './attribute-names.js'
import { isTyped, isUntypedInPreact, numericProps } from './attribute-types.js'
import { holdsExpression } from './expressions.js'
import { isNumericHtml, isTypedElement, isTypedHandler, isTypedHtml } from './html-types.js'
import type { JsxContext } from './index.js'
import { asObject, jsxAttribute, jsxSpread, literal, object, property } from './nodes.js'
import { type Prop, propsOf } from './props.js'
import { styleObject } from './style-object.js'

export type JsxAttribute = t.JSXAttribute | t.JSXSpreadAttribute

const jsxName = /^[A-Za-z_][\w-]*$/

/** An element's attributes as props. */
export function toAttributes(node: Element, space: Space, context: JsxContext): JsxAttribute[] {
  const attributes: JsxAttribute[] = []
  const names = new Set<string>()
  const props = propsOf(node)
  const addProp = (prop: Prop | null | undefined): void => {
    if (!prop) return
    const isFlag = prop.value === true
    const text = prop.value === true ? '' : prop.value
    attributes.push(toAttribute(prop.name, isFlag, text, node.tagName, space, context))
  }
  for (const attribute in node.properties) {
    if (props?.has(attribute)) {
      addProp(props.get(attribute))
      continue
    }
    const text = node.properties[attribute] as string
    if (attribute === 'style') {
      const style = holdsOnlyExpression(text)
        ? context.expressions.toNode(text)
        : styleObject(text, context)
      if (style) attributes.push(jsxAttribute('style', style))
      continue
    }
    const prop = nameFor(attribute, node, space, context)
    if (!prop || names.has(prop.name)) {
      const message = `Dropped the attribute "${attribute}" of <${node.tagName}>: browsers ignore it.`
      context.warn('dropped-attribute', message)
      continue
    }
    names.add(prop.name)
    attributes.push(toAttribute(prop.name, prop.isFlag, text, node.tagName, space, context))
  }
  for (const [attribute, prop] of props ?? []) {
    if (!Object.hasOwn(node.properties, attribute)) addProp(prop)
  }
  return attributes
}

function holdsOnlyExpression(text: string): boolean {
  return holdsExpression(text.charAt(0)) && !text.includes(':')
}

function nameFor(
  attribute: string,
  { tagName, properties }: Element,
  space: Space,
  { dialect }: JsxContext,
): { name: string; isFlag: boolean } | null {
  // React hands a custom element's attributes to the DOM under the names it is given.
  const isCustom = space === 'html' && tagName.includes('-')
  if (dialect === 'verbatim' || isCustom) return { name: attribute, isFlag: false }
  const prop = propNameOf(attribute, space)
  // Code comes from a user's plugin, which may name any prop.
  if (!prop && holdsExpression(properties[attribute] ?? ''))
    return { name: attribute, isFlag: false }
  if (!prop || dialect === 'react') return prop
  return { name: prop.isKnown ? attribute : prop.name, isFlag: prop.isFlag }
}

function toAttribute(
  name: string,
  isFlag: boolean,
  text: string,
  tagName: string,
  space: Space,
  context: JsxContext,
): JsxAttribute {
  const isCode = holdsExpression(text)
  let value: string | t.Expression | true = isCode ? context.expressions.toNode(text) : text
  const isNumeric = space === 'svg' ? numericProps.has(name) : isNumericHtml(tagName, name)
  const isNumber = !isCode && isNumeric && isExactNumber(text, context.mayRespellNumbers)
  if (isNumber) value = literal(Number(text))
  else if (isFlag && !isCode && (text === '' || !/^(download|capture)$/.test(name))) value = true

  // React's types know only HTML's elements of these names.
  const typedAs = space === 'svg' && /^(a|style|title)$/.test(tagName) ? 'html' : space
  const isAccepted =
    !context.typescript ||
    context.dialect === 'verbatim' ||
    (typedAs !== 'svg' &&
      context.dialect === 'react' &&
      (!isTypedElement(tagName) ||
        isTypedHtml(tagName, name, isNumber ? 0 : value === true || text))) ||
    (isCode && isTypedHandler(name)) ||
    (isNumber && (typedAs === 'svg' || name === 'tabIndex')) ||
    isTyped(
      context.dialect === 'preact' ? (propNameOf(name, typedAs)?.name ?? name) : name,
      text,
      typedAs,
    )
  const isUntyped =
    context.typescript &&
    (context.dialect === 'verbatim'
      ? isUntypedProp(tagName, name)
      : context.dialect === 'preact' && isUntypedInPreact(name, text))
  if (isAccepted && !isUntyped && jsxName.test(name)) return jsxAttribute(name, value)

  // A spread can hold any name, and its type can be widened.
  const props = object([property(name, typeof value === 'object' ? value : literal(value))])
  return jsxSpread(context.typescript ? asObject(props) : props)
}

/** Whether the number prints as this same text again, so that `01` and `1.50` stay strings. */
function isExactNumber(text: string, mayRespell: boolean): boolean {
  const spelt = mayRespell ? text.replace(/^(-?)\./, '$10.') : text
  return /^-?\d/.test(spelt) && String(Number(spelt)) === spelt
}
