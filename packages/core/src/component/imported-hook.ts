import type * as t from '@babel/types'
import {
  array,
  arrow,
  assignment,
  block,
  call,
  concatenation,
  constant,
  identifier,
  literal,
  logical,
  member,
  object,
  statement,
  string,
} from '../ast/nodes.js'
import type { InstanceId } from '../options/compilation.js'

const internals = '_reactInternals'

/**
 * The hook of a module that a bundler imports. It gives a store that lasts as long as the instance,
 * with the id suffix first. Where there are no hooks, as in `next/og`, the suffix is the file's.
 *
 *     function useSvgcastInstance() {
 *       try {
 *         if (React is rendering) {
 *           const id = useId()
 *           return useMemo(() => [hash + plain(id)], [])
 *         }
 *       } catch {}
 *       return [hash]
 *     }
 */
export function importedHook(
  { hash, hook: name }: InstanceId,
  library: string,
  areReacts: boolean,
  plain: (id: t.Expression) => t.Expression,
): t.Statement[] {
  const store = array([concatenation([hash, plain(identifier('id'))])])
  const withHooks = block([
    constant('id', call(areReacts ? useIdOfAnyReact(library) : member(library, 'useId'))),
    {
      type: 'ReturnStatement',
      argument: call(member(library, 'useMemo'), arrow([], store), array([])),
    },
  ])
  const attempt: t.Statement = {
    type: 'TryStatement',
    block: areReacts ? whileRendering(library, withHooks) : withHooks,
    handler: { type: 'CatchClause', body: block([]) },
  }
  const body = block([attempt, { type: 'ReturnStatement', argument: array([string(hash)]) }])
  const hook: t.Statement = {
    type: 'FunctionDeclaration',
    id: identifier(name),
    params: [],
    body,
    generator: false,
    async: false,
  }
  const declarations: t.VariableDeclarator[] = [
    { type: 'VariableDeclarator', id: identifier(internals) },
  ]
  return areReacts ? [hook, { type: 'VariableDeclaration', kind: 'var', declarations }] : [hook]
}

/** A bundler refuses `React.useId` where React has no such export, but cannot see through this. */
export function useIdOfAnyReact(react: string): t.LogicalExpression {
  const found = call(member('Reflect', 'get'), identifier(react), string('useId'))
  return { type: 'LogicalExpression', operator: '??', left: found, right: arrow([], string('')) }
}

/**
 * Outside a render, React 19's development build logs an error before it throws, so its dispatcher
 * is looked at first. Should React move it, the `catch` still gives the right result.
 */
function whileRendering(react: string, then: t.Statement): t.BlockStatement {
  const differs = (left: t.Expression, right: t.Expression): t.Expression => ({
    type: 'BinaryExpression',
    operator: '!==',
    left,
    right,
  })
  const hasDispatcher = differs(
    member(call(identifier('Object'), identifier('value')), 'H'),
    identifier('undefined'),
  )
  const exported = call(member('Object', 'values'), identifier(react))
  const found = call(member(exported, 'find'), arrow([identifier('value')], hasDispatcher))
  return block([
    statement(
      assignment(identifier(internals), logical('||', identifier(internals), found, object([]))),
    ),
    { type: 'IfStatement', test: differs(member(internals, 'H'), literal(null)), consequent: then },
  ])
}
