import type * as t from '@babel/types'
import { program } from '../ast/nodes.js'

/** A module whose leading strings are directives, so that `'use client'` stays above added imports. */
export function withDirectives(statements: readonly t.Statement[]): t.Program {
  const module = program([...statements])
  for (const node of statements) {
    if (node.type !== 'ExpressionStatement' || node.expression.type !== 'StringLiteral') break
    const { expression, leadingComments = null, trailingComments = null } = node
    const value = { ...expression, type: 'DirectiveLiteral' } as const
    module.directives.push({ type: 'Directive', value, leadingComments, trailingComments })
    module.body.shift()
  }
  return module
}

/** The generator puts a blank line after `'use client'`, unless it is a statement, as under SVGR. */
export function withPlainDirectives(module: t.Program): t.Program {
  const statements = module.directives.map(({ value, ...directive }): t.Statement => ({
    ...directive,
    type: 'ExpressionStatement',
    expression: { ...value, type: 'StringLiteral' },
  }))
  return { ...module, directives: [], body: [...statements, ...module.body] }
}

/** Whether parsed code has a blank line there. */
export function hasGapAfterDirectives({ directives, body }: t.Program): boolean {
  const [end, start] = [directives.at(-1)?.loc?.end, body[0]?.loc?.start]
  return Boolean(end && start && start.line > end.line + 1)
}
