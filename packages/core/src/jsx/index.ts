import type * as t from '@babel/types'
import { type Child, type Element, textContent } from '../tree/hast.js'
import { type Space, spaceOf } from '../base/vocabulary.js'
import { toAttributes } from './attributes.js'
import type { JsxContext } from './plugin.js'
import {
  conditional,
  container,
  jsxAttribute,
  jsxElement,
  literal,
  object,
  property,
} from '../ast/nodes.js'
import { propsOf } from '../tree/props.js'
import { jsxText, onLines } from './text.js'

/** Converts a tree to a Babel JSX element. `space` is the language of `node` itself. */
export function toJsx(node: Element, context: JsxContext, space: Space = 'svg'): t.JSXElement {
  const attributes = toAttributes(node, space, context)
  if (propsOf(node)?.has('children')) return jsxElement(node.tagName, attributes, [])
  if (space === 'html' && node.tagName === 'style' && context.dialect !== 'verbatim') {
    // HTML reads no entities in <style>, and React 18 would write some.
    const text = context.expressions.toNode(textContent(node))
    const css = context.isForPeople ? onLines(text) : text
    attributes.push(jsxAttribute('dangerouslySetInnerHTML', object([property('__html', css)])))
    return jsxElement('style', attributes, [])
  }
  const children = node.children.map((child) => {
    const converted = toExpression(child, node, space, context)
    if (context.isForPeople && converted.type === 'StringLiteral') return jsxText(converted)
    return converted.type === 'JSXElement' ? converted : container(converted)
  })
  return jsxElement(node.tagName, attributes, children)
}

function toExpression(
  node: Child | undefined,
  parent: Element,
  parentSpace: Space,
  context: JsxContext,
): t.Expression {
  switch (node?.type) {
    case undefined:
      return literal(null)
    case 'text':
      return context.expressions.toNode(node.value)
    case 'element': {
      const space = spaceOf(node.tagName, node.properties.xmlns, parentSpace, parent.tagName)
      return toJsx(node, context, space)
    }
    case 'conditional':
      return conditional(
        context.expressions.toNode(node.test),
        toExpression(node.consequent, parent, parentSpace, context),
        toExpression(node.alternate, parent, parentSpace, context),
      )
  }
}
