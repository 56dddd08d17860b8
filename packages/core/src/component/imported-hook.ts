import type * as t from '@babel/types'
import {
  array,
  arrow,
  assignment,
  binary,
  block,
  call,
  concatenation,
  constant,
  identifier,
  literal,
  logical,
  member,
  string,
} from '../ast/nodes.js'
import type { Hooks } from '../target/index.js'
import { currentTime, isOutsideServerComponents, optionalExport, plain } from './id-parts.js'
import type { ModuleNames } from './module-names.js'

/**
 * The hook of a module that a bundler imports. It gives a store that lasts as long as the instance,
 * with the id suffix first. Where there are no hooks, as in Satori, the suffix is the file's hash.
 *
 *     const useSvgcastInstance = function useSvgcastInstance(hash) {
 *       if (this is a Server Component) return [hash + the time + a count]
 *       try {
 *         if (React is rendering) {
 *           const id = useId()
 *           return useMemo(() => [hash + id], [])
 *         }
 *       } catch (error) {
 *         if (it is not for want of a renderer) throw error
 *       }
 *       return [hash]
 *     }
 *
 * It names nothing of its own module, so all its copies in a bundle minify alike, and gzip well.
 */
export function importedHook(
  name: string,
  hooks: Hooks,
  names: ModuleNames,
  hasRequestIds: boolean,
): t.VariableDeclaration {
  const { source, areReacts, hasUseId } = hooks
  const library = names.namespace(source, areReacts ? 'React' : 'Hooks')
  const store = storeOf(identifier('id'))
  const withHooks = block([
    constant('id', hasUseId ? call(member(library, 'useId')) : callIfExported(library, 'useId')),
    returning(call(member(library, 'useMemo'), arrow([], store), array([]))),
  ])
  const attempt: t.Statement = {
    type: 'TryStatement',
    block: areReacts ? block([when(mayBeRendering(library), withHooks)]) : withHooks,
    handler: catchOutsideRender(),
  }
  const body = [attempt, returning(array([identifier('hash')]))]
  if (hasRequestIds) body.unshift(inServerComponent(library, name))
  return constant(name, {
    type: 'FunctionExpression',
    id: identifier(name),
    params: [identifier('hash')],
    body: block(body),
    generator: false,
    async: false,
  })
}

/**
 * A Server Component renders once and never hydrates, so it needs no hook. The count is for hosts
 * whose clock stands still during a request.
 */
function inServerComponent(react: string, hook: string): t.Statement {
  const time = call(member(currentTime(), 'toString'), literal(36))
  const before = logical('||', member(hook, 'count'), literal(0))
  const count = assignment(member(hook, 'count'), binary('+', before, literal(1)))
  return when(not(isOutsideServerComponents(react)), returning(storeOf(time, '_', count)))
}

/**
 * Outside a render, React's development build logs an error before a hook throws. Only that build
 * has `captureOwnerStack`, which gives `null` there.
 */
function mayBeRendering(react: string): t.Expression {
  return binary('!==', callIfExported(react, 'captureOwnerStack'), literal(null))
}

/** Gives an empty string where React has no such function. The syntax is ES2018's. */
function callIfExported(react: string, name: string): t.Expression {
  return call(logical('||', optionalExport(react, name), arrow([], string(''))))
}

/**
 * With no render under way, a hook reads from `null`, or else React and preact/debug throw an error
 * of their own. React's production build gives only its number.
 */
function catchOutsideRender(): t.CatchClause {
  const pattern = '^TypeError|hook call|#321|render method'
  const expected: t.Expression = { type: 'RegExpLiteral', pattern, flags: '' }
  const isExpected = call(member(expected, 'test'), identifier('error'))
  const rethrow: t.Statement = { type: 'ThrowStatement', argument: identifier('error') }
  return {
    type: 'CatchClause',
    param: identifier('error'),
    body: block([when(not(isExpected), rethrow)]),
  }
}

function not(argument: t.Expression): t.Expression {
  return { type: 'UnaryExpression', operator: '!', prefix: true, argument }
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
