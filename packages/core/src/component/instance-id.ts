import type * as t from '@babel/types'
import {
  call,
  concatenation,
  constant,
  identifier,
  importFrom,
  index,
  member,
  pure,
  string,
} from '../ast/nodes.js'
import type { Compilation, InstanceId } from '../options/compilation.js'
import { importedHook, useIdOfAnyReact } from './imported-hook.js'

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
  const { instanceId, isImported, options } = compilation
  const { hooks } = compilation.target.runtime
  if (!instanceId || !hooks) return undefined
  const { source, areReacts } = hooks
  if (isImported) {
    const library = areReacts ? local.React : 'SvgcastHooks'
    return {
      statement: fromStore(instanceId),
      import: importFrom(source, [`* as ${library}`]),
      helpers: importedHook(instanceId, library, areReacts, plain),
    }
  }
  const suffix = concatenation([instanceId.hash, plain(call(identifier(local.useId)))])
  return {
    statement: constant(instanceId.variable, suffix),
    import: importFrom(source, [areReacts ? `* as ${local.React}` : `useId as ${local.useId}`]),
    helpers: areReacts ? [declareUseId(local, !options.template)] : [],
  }
}

/** Each React version wraps its ids in other punctuation, which CSS and SMIL would read as syntax. */
function plain(id: t.Expression): t.Expression {
  const nonWord: t.Expression = { type: 'RegExpLiteral', pattern: '\\W', flags: 'g' }
  return call(member(id, 'replace'), nonWord, string('_'))
}

function fromStore({ variable, hook, store }: InstanceId): t.Statement {
  const declaration = constant(store, call(identifier(hook)))
  declaration.declarations.push(...constant(variable, index(store, 0)).declarations)
  return declaration
}

function declareUseId(local: { React: string; useId: string }, isExplained: boolean): t.Statement {
  const useId = useIdOfAnyReact(local.React)
  useId.left = pure(useId.left as t.CallExpression)
  const value = ' Before React 18 there is no useId, and the instances share their ids.'
  const leadingComments: t.Comment[] = isExplained ? [{ type: 'CommentLine', value }] : []
  return { ...constant(local.useId, useId), leadingComments }
}
