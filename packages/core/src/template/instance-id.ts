import type * as t from '@babel/types'
import {
  call,
  concatenation,
  conditional,
  constant,
  identifier,
  importFrom,
  member,
  string,
} from '../ast/nodes.js'
import type { Compilation } from '../options/compilation.js'
import { runtimeOf } from '../ast/runtime.js'

export interface Hook {
  /** Declares the suffix that makes ids unique; it goes first in the component's body. */
  statement: t.Statement
  /** What the statement needs in scope. */
  import: t.ImportDeclaration
}

/** `local` is the name under which the module holds React, or Preact's `useId`. */
export function buildHook(
  compilation: Compilation,
  local: { React: string; useId: string },
): Hook | undefined {
  if (!compilation.instanceId) return undefined
  const { variable, hash } = compilation.instanceId
  const isPreact = runtimeOf(compilation.options).library.startsWith('preact')
  const useId = (): t.Expression =>
    isPreact ? identifier(local.useId) : member(local.React, 'useId')
  // Each React version wraps its ids in other punctuation, which CSS and SMIL would read as syntax.
  const nonWord: t.Expression = { type: 'RegExpLiteral', pattern: '\\W', flags: 'g' }
  const plain = call(member(call(useId()), 'replace'), nonWord, string('_'))
  // React 16 and 17 have no useId; there the hash stands alone.
  const suffix = isPreact ? plain : conditional(useId(), plain, string(''))
  return {
    statement: constant(variable, concatenation([hash, suffix])),
    import: isPreact
      ? importFrom('preact/hooks', [`useId as ${local.useId}`])
      : importFrom('react', [`* as ${local.React}`]),
  }
}
