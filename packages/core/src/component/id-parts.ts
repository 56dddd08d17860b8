// The expressions that an instance's id suffix is made of. They use React's public API alone.
import type * as t from '@babel/types'
import { arrow, binary, call, identifier, member, string } from '../ast/nodes.js'

/** Each React version wraps its ids in other punctuation, which CSS and SMIL would read as syntax. */
export function plain(id: t.Expression): t.Expression {
  const nonWord: t.Expression = { type: 'RegExpLiteral', pattern: '\\W', flags: 'g' }
  return call(member(id, 'replace'), nonWord, string('_'))
}

/** A bundler refuses `React.useId` where React has no such export, but cannot see through this. */
export function optionalExport(react: string, name: string): t.CallExpression {
  return call(member('Reflect', 'get'), identifier(react), string(name))
}

export function useIdOfAnyReact(react: string): t.LogicalExpression {
  const left = optionalExport(react, 'useId')
  return { type: 'LogicalExpression', operator: '??', left, right: arrow([], string('')) }
}

/** Server Components get a React without classes. Every other React, however old, has them. */
export function isOutsideServerComponents(react: string): t.Expression {
  return binary('in', string('Component'), identifier(react))
}

/**
 * A page can hold Server Components from many requests and processes, and each of those counts ids
 * from one. Only a clock tells them apart. Next.js lets a static route read this one, where
 * `Date.now()` or `Math.random()` would fail the build.
 */
export function currentTime(): t.Expression {
  return binary('+', member('performance', 'timeOrigin'), call(member('performance', 'now')))
}
