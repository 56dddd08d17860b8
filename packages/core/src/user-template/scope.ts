import type * as t from '@babel/types'
import { rewrite } from '../ast/babel.js'
import { once } from '../base/once.js'

export type Ancestors = readonly t.Node[]
export type FunctionNode = t.ArrowFunctionExpression | t.FunctionExpression | t.FunctionDeclaration

// @babel/template has loaded it by now. Babel's own scopes would cost @babel/traverse.
const loadTypes = once(() => require('@babel/types') as typeof t)

/** Visits each identifier that reads a variable or a type. */
export function forEachReference(
  root: t.Node,
  visit: (name: string, ancestors: Ancestors) => void,
): void {
  rewrite(root, (node, ancestors) => {
    const isComponentTag = node.type === 'JSXIdentifier' && /^[^a-z]/.test(node.name)
    if (node.type !== 'Identifier' && !isComponentTag) return
    const parent = ancestors.at(-1)
    // Babel takes the second name of `React.Ref` for a reference too.
    if (parent?.type === 'TSQualifiedName' && parent.right === node) return
    if (!parent || loadTypes().isReferenced(node, parent, ancestors.at(-2))) {
      visit(node.name, ancestors)
    }
  })
}

/** The names that `root` reads and does not declare. */
export function freeNames(root: t.Node): Set<string> {
  const names = new Set<string>()
  forEachReference(root, (name, ancestors) => {
    if (!isDeclared(name, ancestors)) names.add(name)
  })
  return names
}

export function isDeclared(name: string, ancestors: Ancestors): boolean {
  return ancestors.some((node) => declarationsIn(node).flatMap(namesOf).includes(name))
}

function declarationsIn(node: t.Node): t.Node[] {
  switch (node.type) {
    case 'Program':
    case 'BlockStatement':
      return node.body
    case 'FunctionExpression':
      return node.id ? [node.id, ...node.params] : node.params
    case 'FunctionDeclaration':
    case 'ArrowFunctionExpression':
    case 'ClassMethod':
    case 'ObjectMethod':
      return node.params
    default:
      return []
  }
}

function namesOf(node: t.Node): string[] {
  if ('declaration' in node) {
    return node.declaration?.type.endsWith('Declaration') ? namesOf(node.declaration) : []
  }
  if (node.type === 'ExportNamedDeclaration') return []
  if (node.type === 'ExpressionStatement') {
    return node.expression.type === 'Identifier' ? namesOf(node.expression) : []
  }
  if ('id' in node) return node.id ? namesOf(node.id) : []
  // A name may be code that did not parse, and any word of that may be a declaration.
  const names = Object.keys(loadTypes().getOuterBindingIdentifiers(node))
  return names.flatMap((name) => name.match(/[\p{ID_Continue}$]+/gu) ?? [])
}

/** The nearest function that React renders, if no class or factory stands between. */
export function enclosingComponent(ancestors: Ancestors): FunctionNode | undefined {
  for (let index = ancestors.length - 1; index > 0; index--) {
    const [node, parent] = [ancestors[index]!, ancestors[index - 1]!]
    if (/^(Class|ObjectMethod)/.test(node.type)) return undefined
    if (!/^(Arrow)?Function(Expression|Declaration)$/.test(node.type)) continue
    if (isComponent(node as FunctionNode, parent)) return node as FunctionNode
    // What returns a function makes components, and is not rendered itself.
    if (/^(ReturnStatement|ArrowFunctionExpression)$/.test(parent.type)) return undefined
  }
  return undefined
}

/** By React's convention: a capitalised name, a wrapper's argument, or the default export. */
function isComponent(node: FunctionNode, parent: t.Node | undefined): boolean {
  if (node.async) return false
  const id = parent?.type === 'VariableDeclarator' ? parent.id : 'id' in node ? node.id : undefined
  if (id?.type === 'Identifier') return !/^\p{Ll}/u.test(id.name)
  if (parent?.type !== 'CallExpression') return parent?.type === 'ExportDefaultDeclaration'
  const callee = parent.callee.type === 'MemberExpression' ? parent.callee.property : parent.callee
  return callee.type === 'Identifier' && /^(forwardRef|memo)$/.test(callee.name)
}
