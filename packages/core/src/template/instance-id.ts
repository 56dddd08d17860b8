import type * as t from '@babel/types'
import * as nodes from '../ast/nodes.js'
import { runtimeOf } from '../ast/runtime.js'
import type { Compilation } from '../options/compilation.js'

const { arrow, call, concatenation, constant, identifier, member, string } = nodes

export interface Hook {
  /** Declares the suffix that makes ids unique; it goes first in the component's body. */
  statement: t.Statement
  /** What the statement needs in scope. */
  import: t.ImportDeclaration
  /** Goes between the imports and the component. */
  helpers: t.Statement[]
}

/** `local` has the names under which the module holds React and `useId`. */
export function buildHook(
  compilation: Compilation,
  local: { React: string; useId: string },
): Hook | undefined {
  if (!compilation.instanceId) return undefined
  const { variable, hash } = compilation.instanceId
  const isPreact = runtimeOf(compilation.options).library.startsWith('preact')
  // Each React version wraps its ids in other punctuation, which CSS and SMIL would read as syntax.
  const nonWord: t.Expression = { type: 'RegExpLiteral', pattern: '\\W', flags: 'g' }
  const suffix = call(member(call(identifier(local.useId)), 'replace'), nonWord, string('_'))
  return {
    statement: constant(variable, concatenation([hash, suffix])),
    import: isPreact
      ? nodes.importFrom('preact/hooks', [`useId as ${local.useId}`])
      : nodes.importFrom('react', [`* as ${local.React}`]),
    helpers: isPreact ? [] : [useIdOfAnyReact(local)],
  }
}

/** A bundler refuses `React.useId` where React has no such export, but cannot see through this. */
function useIdOfAnyReact(local: { React: string; useId: string }): t.Statement {
  const found = call(member('Reflect', 'get'), identifier(local.React), string('useId'))
  const value = ' Before React 18 there is no useId, and the instances share their ids.'
  return {
    ...constant(local.useId, nodes.logical('??', nodes.pure(found), arrow([], string('')))),
    leadingComments: [{ type: 'CommentLine', value }],
  }
}
