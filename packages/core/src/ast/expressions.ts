import type * as t from '@babel/types'
import { rewrite } from './babel.js'
import { concatenation, string } from './nodes.js'

// XML forbids U+FFFF, so no file can forge a stand-in.
const fence = '\uFFFF'

export function holdsExpression(value: string): boolean {
  return value.includes(fence)
}

/** Whether an expression holds this name, other than as a property's. */
export function readsVariable(expression: t.Node, name: string): boolean {
  let isRead = false
  rewrite(expression, (node, ancestors) => {
    const parent = ancestors.at(-1) as Partial<t.MemberExpression & { key: t.Node }> | undefined
    const isProperty = !parent?.computed && (parent?.property === node || parent?.key === node)
    isRead ||= node.type === 'Identifier' && node.name === name && !isProperty
  })
  return isRead
}

/** Lets the strings of a tree carry code: each expression has a stand-in that is plain text. */
export class Expressions {
  private readonly nodes: t.Expression[] = []

  add(node: t.Expression): string {
    return `${fence}${this.nodes.push(node) - 1}${fence}`
  }

  replace(standIn: string, node: t.Expression): void {
    this.nodes[Number(standIn.slice(1, -1))] = node
  }

  /** Whether any of the code reads a variable of this name. */
  read(name: string): boolean {
    return this.nodes.some((node) => readsVariable(node, name))
  }

  /** The expression that gives `value`, with its stand-ins filled in. */
  toNode(value: string): t.Expression {
    if (!holdsExpression(value)) return string(value)
    const parts = value.split(fence).map((part, index) => {
      const node = index % 2 === 1 ? this.nodes[Number(part)] : undefined
      // A copy, since later passes edit nodes in place.
      return node ? (node.type === 'Identifier' ? { ...node } : structuredClone(node)) : part
    })
    const [before, only, after] = parts
    if (parts.length === 3 && !before && !after && typeof only === 'object') return only
    return concatenation(parts)
  }
}
