import type * as t from '@babel/types'
import { rewrite } from '../ast/babel.js'
import { concatenation, partsOf } from '../ast/nodes.js'
import type { InstanceId } from '../picture/picture.js'

/** For a drawing that shares a component: where React has no `useId`, the suffix is one for all. */
export function addOwnHash(jsx: t.JSXElement, { variable, hash }: InstanceId): void {
  const isSuffix = (node: unknown): node is t.Identifier =>
    (node as t.Node).type === 'Identifier' && (node as t.Identifier).name === variable
  const withHash = (part: string | t.Expression): (typeof part)[] =>
    isSuffix(part) ? [part, `_${hash}`] : [part]
  rewrite(jsx, (node, ancestors) => {
    if (node.type === 'TemplateLiteral' && node.expressions.some(isSuffix))
      return concatenation(partsOf(node).flatMap(withHash))
    const isAlone = isSuffix(node) && ancestors.at(-1)?.type !== 'TemplateLiteral'
    return isAlone ? concatenation(withHash(node)) : undefined
  })
}
