import type * as t from '@babel/types'
import {
  array,
  arrow,
  binary,
  block,
  call,
  concatenation,
  constant,
  identifier,
  literal,
  member,
} from '../ast/nodes.js'
import type { Hooks } from '../target/index.js'
import {
  currentTime,
  isOutsideServerComponents,
  optionalExport,
  plain,
  useIdOfAnyReact,
} from './id-parts.js'
import type { ModuleNames } from './module-names.js'

const serverRenders = '_serverRenders'

/**
 * The hook of a module that a bundler imports. It gives a store that lasts as long as the instance,
 * with the id suffix first. Where there are no hooks, as in Satori, the suffix is the file's hash.
 *
 *     function useSvgcastInstance(hash) {
 *       if (this is a Server Component) return [hash + the time + a count]
 *       try {
 *         if (React is rendering) {
 *           const id = useId()
 *           return useMemo(() => [hash + id], [])
 *         }
 *       } catch {}
 *       return [hash]
 *     }
 */
export function importedHook(
  name: string,
  hooks: Hooks,
  names: ModuleNames,
  hasRequestIds: boolean,
): t.Statement[] {
  const { source, areReacts, hasUseId } = hooks
  const library = names.namespace(source, areReacts ? 'React' : 'Hooks')
  const store = storeOf(identifier('id'))
  const withHooks = block([
    constant('id', call(hasUseId ? member(library, 'useId') : useIdOfAnyReact(library))),
    returning(call(member(library, 'useMemo'), arrow([], store), array([]))),
  ])
  const attempt: t.Statement = {
    type: 'TryStatement',
    block: areReacts ? block([when(mayBeRendering(library), withHooks)]) : withHooks,
    handler: { type: 'CatchClause', body: block([]) },
  }
  const body = [attempt, returning(array([identifier('hash')]))]
  if (hasRequestIds) body.unshift(inServerComponent(library))
  const hook: t.Statement = {
    type: 'FunctionDeclaration',
    id: identifier(name),
    params: [identifier('hash')],
    body: block(body),
    generator: false,
    async: false,
  }
  return hasRequestIds ? [{ ...constant(serverRenders, literal(0)), kind: 'var' }, hook] : [hook]
}

/**
 * A Server Component renders once and never hydrates, so it needs no hook. The count is for hosts
 * whose clock stands still during a request.
 */
function inServerComponent(react: string): t.Statement {
  const time = call(member(currentTime(), 'toString'), literal(36))
  const argument = identifier(serverRenders)
  const count: t.Expression = { type: 'UpdateExpression', operator: '++', argument, prefix: false }
  const isServer: t.Expression = {
    type: 'UnaryExpression',
    operator: '!',
    prefix: true,
    argument: isOutsideServerComponents(react),
  }
  return when(isServer, returning(storeOf(time, '_', count)))
}

/**
 * Outside a render, React's development build logs an error before a hook throws. Only that build
 * has `captureOwnerStack`, which gives `null` there.
 */
function mayBeRendering(react: string): t.Expression {
  const callee = optionalExport(react, 'captureOwnerStack')
  const stack: t.Expression = {
    type: 'OptionalCallExpression',
    callee,
    arguments: [],
    optional: true,
  }
  return binary('!==', stack, literal(null))
}

function storeOf(...parts: (string | t.Expression)[]): t.Expression {
  return array([plain(concatenation([identifier('hash'), ...parts]))])
}

function when(test: t.Expression, consequent: t.Statement): t.Statement {
  return { type: 'IfStatement', test, consequent }
}

function returning(argument: t.Expression): t.Statement {
  return { type: 'ReturnStatement', argument }
}
