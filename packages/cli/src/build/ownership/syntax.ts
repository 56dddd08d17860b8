import type * as t from '@babel/types'
import { childrenOf } from '@svgcast/core/internal'

/** A module's tree, unless it is no JavaScript, TypeScript or Flow. The parser loads on first use. */
export function parseModule(text: string): t.Program | undefined {
  const { parse } = require('@babel/parser') as typeof import('@babel/parser')
  const settings = { sourceType: 'module', attachComment: false, errorRecovery: true } as const
  for (const types of ['typescript', 'flow'] as const) {
    try {
      return parse(text, { ...settings, plugins: ['jsx', types] }).program as t.Program
    } catch {
      // The next language may fit.
    }
  }
  return undefined
}

/** A node and all below it. */
export function nodesOf(root: t.Node): t.Node[] {
  const nodes = [root]
  for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child)
  return nodes
}

/** The last name in `a`, `a.b` or `"a"`. */
export function nameOf(node: t.Node | null | undefined): string {
  if (!node) return ''
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return node.name
  if (node.type === 'StringLiteral') return node.value
  if (node.type === 'JSXNamespacedName') return `${node.namespace.name}:${node.name.name}`
  return 'property' in node ? nameOf(node.property) : ''
}

/** The module that a node imports, re-exports or loads. */
export function sourceOf(node: t.Node): string | undefined {
  if (node.type === 'TSImportType') return nameOf(node.argument)
  if ('source' in node && node.source) return nameOf(node.source)
  if (node.type !== 'CallExpression') return undefined
  const isLoad = node.callee.type === 'Import' || nameOf(node.callee) === 'require'
  return isLoad ? nameOf(node.arguments[0]) : undefined
}

export function isFramework(source: string): boolean {
  return /^(?:p?react|react-native|react-native-svg|expo)(?:\/|$)/.test(source)
}

/** The tag of an element, in JSX or compiled. */
export function tagOf(node: t.Node): string | undefined {
  if (node.type === 'JSXElement') return nameOf(node.openingElement.name)
  if (node.type !== 'CallExpression') return undefined
  const isFactory = /^_?(?:jsxs?|createElement|h)\d*$/.test(nameOf(node.callee))
  return isFactory ? nameOf(node.arguments[0]) : undefined
}
