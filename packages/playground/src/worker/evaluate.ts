import type * as t from '@babel/types'
import { createElement, Fragment, type ReactNode } from 'react'

/** The names in scope; any other is undefined. */
export type Scope = ReadonlyMap<string, unknown>

/**
 * The value of an expression that is made of data, conditions and JSX. Anything else, such as a
 * call or a function, is undefined: no code runs, whoever wrote it.
 */
export function evaluate(node: t.Node | null | undefined, scope: Scope): unknown {
  const valueOf = (inner: t.Node | null | undefined): unknown => evaluate(inner, scope)
  switch (node?.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value
    case 'Identifier':
      return scope.get(node.name)
    case 'TemplateLiteral':
      return String.raw(
        { raw: node.quasis.map(({ value }) => value.cooked ?? '') },
        ...node.expressions.map(valueOf),
      )
    case 'ArrayExpression':
      return node.elements.map(valueOf)
    case 'ObjectExpression':
      return toObject(node.properties, scope)
    case 'UnaryExpression':
      if (node.operator === '!') return !valueOf(node.argument)
      return node.operator === '-' ? -Number(valueOf(node.argument)) : undefined
    case 'BinaryExpression':
      if (node.operator === '===') return valueOf(node.left) === valueOf(node.right)
      return node.operator === '!==' ? valueOf(node.left) !== valueOf(node.right) : undefined
    case 'LogicalExpression':
      if (node.operator === '??') return valueOf(node.left) ?? valueOf(node.right)
      if (node.operator === '||') return valueOf(node.left) || valueOf(node.right)
      return valueOf(node.left) && valueOf(node.right)
    case 'ConditionalExpression':
      return valueOf(valueOf(node.test) ? node.consequent : node.alternate)
    case 'JSXExpressionContainer':
      return valueOf(node.expression)
    case 'JSXText':
      // The compiler writes no line end in JSX text, where one would fold.
      return node.value
    case 'JSXFragment':
      return createElement(Fragment, null, ...toChildren(node, scope))
    case 'JSXElement': {
      const { name, attributes } = node.openingElement
      if (name.type !== 'JSXIdentifier') return undefined
      return createElement(name.name, toObject(attributes, scope), ...toChildren(node, scope))
    }
    default:
      return undefined
  }
}

function toChildren({ children }: t.JSXElement | t.JSXFragment, scope: Scope): ReactNode[] {
  const isComment = (child: t.Node): boolean =>
    child.type === 'JSXExpressionContainer' && child.expression.type === 'JSXEmptyExpression'
  return children
    .filter((child) => !isComment(child))
    .map((child) => evaluate(child, scope) as ReactNode)
}

/** An object literal's members, or an element's attributes. */
function toObject(members: t.Node[], scope: Scope): Record<string, unknown> {
  const entries = members.flatMap((member): [string, unknown][] => {
    if (member.type === 'SpreadElement' || member.type === 'JSXSpreadAttribute') {
      return Object.entries(evaluate(member.argument, scope) ?? {})
    }
    if (member.type === 'JSXAttribute') {
      return [[String(member.name.name), member.value ? evaluate(member.value, scope) : true]]
    }
    if (member.type !== 'ObjectProperty') return []
    const { key, computed, value } = member
    const name = key.type === 'Identifier' && !computed ? key.name : String(evaluate(key, scope))
    return [[name, evaluate(value, scope)]]
  })
  return Object.fromEntries(entries)
}
