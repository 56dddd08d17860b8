import type * as t from '@babel/types'
import { rewrite } from '../ast/babel.js'
import {
  call,
  identifier,
  importFrom,
  literal,
  member,
  object,
  property,
  spread,
  string,
} from '../ast/nodes.js'
import { classicFactory, classicImport, type Runtime } from '../ast/runtime.js'

type Imports = Set<'jsx' | 'jsxs' | 'Fragment'>

/** Turns the JSX of a module into the runtime's calls, in place. */
export function lowerJsx(program: t.Program, { classic, library }: Runtime): void {
  const used: Imports = new Set()
  let hasJsx = false
  rewrite(program, (node) => {
    if (node.type !== 'JSXElement' && node.type !== 'JSXFragment') return undefined
    hasJsx = true
    const isElement = node.type === 'JSXElement'
    const tag = isElement ? tagOf(node.openingElement.name) : automaticName('Fragment', used)
    const props = isElement ? node.openingElement.attributes.map(toProperty) : []
    const children = node.children.flatMap(toChild)
    if (!classic) return automaticCall(tag, props, children, used)
    return call(
      classicFactory(classic),
      tag,
      props.length > 0 ? object(props) : literal(null),
      ...children,
    )
  })

  const names = [...used].map((name) => `${name} as _${name}`)
  if (names.length > 0) program.body.unshift(importFrom(`${library}/jsx-runtime`, names))
  // A template may leave out the import that it expects a later compiler to add.
  const needed = classic && hasJsx ? classicImport(classic) : undefined
  if (needed && !imports(program, needed.specifiers[0]?.local.name)) program.body.unshift(needed)
}

function imports({ body }: t.Program, name: string | undefined): boolean {
  return body.some(
    (node) =>
      node.type === 'ImportDeclaration' && node.specifiers.some(({ local }) => local.name === name),
  )
}

function automaticName(name: 'jsx' | 'jsxs' | 'Fragment', used: Imports): t.Identifier {
  used.add(name)
  return identifier(`_${name}`)
}

function automaticCall(
  tag: t.Expression,
  props: (t.ObjectProperty | t.SpreadElement)[],
  children: t.Expression[],
  used: Imports,
): t.Expression {
  const keyAt = props.findIndex(
    (prop) => 'key' in prop && 'name' in prop.key && prop.key.name === 'key',
  )
  const key =
    keyAt === -1 ? [] : [(props.splice(keyAt, 1)[0] as t.ObjectProperty).value as t.Expression]
  const [only] = children
  const isList = children.length > 1
  if (only)
    props.push(
      property('children', isList ? { type: 'ArrayExpression', elements: children } : only),
    )
  return call(automaticName(isList ? 'jsxs' : 'jsx', used), tag, object(props), ...key)
}

function tagOf(name: t.JSXOpeningElement['name'], isObject = false): t.Expression {
  if (name.type === 'JSXMemberExpression')
    return member(tagOf(name.object, true), name.property.name)
  const text = nameOf(name)
  return !isObject && /^[a-z]|[-:]/.test(text) ? string(text) : identifier(text)
}

function nameOf(name: t.JSXIdentifier | t.JSXNamespacedName): string {
  return name.type === 'JSXIdentifier' ? name.name : `${name.namespace.name}:${name.name.name}`
}

function toProperty(
  node: t.JSXAttribute | t.JSXSpreadAttribute,
): t.ObjectProperty | t.SpreadElement {
  if (node.type === 'JSXSpreadAttribute') return spread(node.argument)
  const { value } = node
  const name = nameOf(node.name)
  if (!value) return property(name, literal(true))
  if (value.type === 'StringLiteral')
    return property(name, string(value.value.replace(/\n\s+/g, ' ')))
  return property(
    name,
    (value.type === 'JSXExpressionContainer' ? value.expression : value) as t.Expression,
  )
}

function toChild(node: t.JSXElement['children'][number]): t.Expression[] {
  if (node.type === 'JSXText') {
    // JSX drops the whitespace around a line break, and joins the lines with one space.
    const text = node.value
      .split(/[ \t]*\r?\n[ \t]*/)
      .filter(Boolean)
      .join(' ')
    return text ? [string(text)] : []
  }
  if (node.type !== 'JSXExpressionContainer' && node.type !== 'JSXSpreadChild') return [node]
  return node.expression.type === 'JSXEmptyExpression' ? [] : [node.expression]
}
