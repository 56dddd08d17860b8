import type * as t from '@babel/types'
import { isFunction, nameOf, tagOf } from './syntax.js'

const wrappers = /^(?:forwardRef|memo|assign)$/

export interface Outline {
  /** What each top-level name is given. An anonymous default export is under `default`. */
  values: Map<string, t.Node>
  exports: t.Node[]
}

/** Nothing if the module does more than import, declare and export. */
export function outline({ body }: t.Program): Outline | undefined {
  const module: Outline = { values: new Map(), exports: [] }
  for (const statement of body) {
    const node = ('declaration' in statement && statement.declaration) || statement
    const declared: [string, t.Node][] = []
    if (node.type === 'VariableDeclaration') {
      for (const { id, init } of node.declarations) declared.push([nameOf(id), init ?? id])
    } else if (node.type === 'FunctionDeclaration')
      declared.push([nameOf(node.id) || 'default', node])
    else if (statement.type === 'ExportDefaultDeclaration') declared.push(['default', node])
    else if (node.type === 'ExportNamedDeclaration' && !node.source) {
      for (const each of node.specifiers) module.exports.push('local' in each ? each.local : each)
    } else if (!isInert(node)) return undefined

    for (const [name, value] of declared) {
      module.values.set(name, value)
      if (statement !== node) module.exports.push(value)
    }
  }
  return module
}

function isInert(node: t.Node): boolean {
  if (node.type !== 'ExpressionStatement') {
    return /^(?:Import|TSInterface|TSTypeAlias)Declaration$|^EmptyStatement$/.test(node.type)
  }
  const { expression } = node
  return expression.type === 'AssignmentExpression' && nameOf(expression.left) === 'displayName'
}

export function isWrapper(node: t.Node | undefined): node is t.CallExpression {
  return node?.type === 'CallExpression' && wrappers.test(nameOf(node.callee))
}

export function unwrapped(node: t.Node): t.Node {
  return isWrapper(node) && node.arguments[0] ? unwrapped(node.arguments[0]) : node
}

/** What a component returns. */
export function rootOf(value: t.Node): t.Node | undefined {
  const node = unwrapped(value)
  if (!isFunction(node)) return undefined
  const last = node.body.type === 'BlockStatement' ? node.body.body.at(-1) : node.body
  return last?.type === 'ReturnStatement' ? (last.argument ?? undefined) : last
}

export function rootTagOf(value: t.Node): string | undefined {
  const root = rootOf(value)
  return root?.type === 'JSXFragment' ? 'Fragment' : tagOf(root)
}
