import type * as t from '@babel/types'
import { asObject, jsxAttribute, jsxSpread, literal, object, property } from '../ast/nodes.js'
import type { Space } from '../base/vocabulary.js'
import type { Element } from '../tree/hast.js'
import { propsOf } from '../tree/props.js'
import type { JsxContext, JsxProp } from './plugin.js'
import { jsxPlugins } from './plugins/index.js'

export type JsxAttribute = t.JSXAttribute | t.JSXSpreadAttribute

/** An element's attributes as props, by way of the JSX plugins. */
export function toAttributes(node: Element, space: Space, context: JsxContext): JsxAttribute[] {
  const tag = { tagName: node.tagName, space, props: listProps(node) }
  for (const plugin of jsxPlugins) plugin.run(tag, context)
  return tag.props.map(({ name, value, isUntyped }) => {
    if (!isUntyped && /^[A-Za-z_][\w-]*$/.test(name)) return jsxAttribute(name, value)
    // A spread can hold any name, and its type can be widened.
    const props = object([property(name, typeof value === 'object' ? value : literal(value))])
    return jsxSpread(context.typescript ? asObject(props) : props)
  })
}

function listProps(node: Element): JsxProp[] {
  const { properties } = node
  const props: JsxProp[] = []
  const named = propsOf(node)
  for (const attribute in named ? { ...properties, ...Object.fromEntries(named) } : properties) {
    const prop = named?.get(attribute)
    if (prop === undefined) props.push(newProp(attribute, properties[attribute] as string, true))
    else if (prop) props.push(newProp(prop.name, prop.value, false))
  }
  return props
}

function newProp(name: string, value: string | true, isFromFile: boolean): JsxProp {
  const text = value === true ? '' : value
  return { name, text, value, isFromFile, isFlag: false, isUntyped: false }
}
