import type * as t from '@babel/types'
import { rewrite } from '../ast/babel.js'
import { jsxAttribute } from '../ast/nodes.js'
import { type FileRequest, optionNode } from '../options/request.js'
import { nameOf, valueOf } from './elements.js'
import type { FileView, Value } from './file-view.js'
import type { OwnNames } from './own-names.js'
import type { Ancestors } from './scope.js'

/**
 * Gives the file's values their finished form, wherever the template has put them, and applies
 * `replaceAttrValues` to the template's own. Returns the attributes and texts that are the file's.
 */
export function finishValues(
  program: t.Program,
  view: FileView,
  names: OwnNames,
  request: FileRequest,
): Set<t.Node> {
  const elements = new Map<t.JSXElement | t.JSXFragment, Ancestors>()
  rewrite(program, (node, ancestors) => {
    if (node.type === 'JSXElement' || node.type === 'JSXFragment')
      elements.set(node, [...ancestors])
  })

  const fromFile = new Set<t.Node>()
  const finish = <Node extends Value>(node: Node, ancestors: Ancestors): Node[] => {
    const own = view.finished(node)
    const wanted = own ?? replaced(node, request)
    if (!wanted) return [node]
    const fitted = names.fit(wanted, ancestors) as Node | undefined
    // The view shows as code what the file has no value for, such as a nonce.
    if (!fitted && names.in(node).length > 0) return []
    const { leadingComments = null, trailingComments = null } = node
    const result = { ...(fitted ?? node), leadingComments, trailingComments }
    if (own) fromFile.add(result)
    return [result]
  }
  for (const [element, ancestors] of elements) {
    element.children = element.children.flatMap((child): t.JSXElement['children'] =>
      child.type === 'JSXExpressionContainer' && child.expression.type === 'StringLiteral'
        ? finish(child, ancestors)
        : [child],
    )
    if (element.type === 'JSXFragment') continue
    const { openingElement } = element
    openingElement.attributes = openingElement.attributes.flatMap((node) => finish(node, ancestors))
  }
  return fromFile
}

function replaced(node: Value, request: FileRequest): Value | undefined {
  if (node.type !== 'JSXAttribute') return undefined
  const { replaceAttrValues = {} } = request.options
  const [name, value] = [nameOf(node), valueOf(node)]
  if (!name || value?.type !== 'StringLiteral') return undefined
  if (!Object.hasOwn(replaceAttrValues, value.value)) return undefined
  return jsxAttribute(name, optionNode(replaceAttrValues[value.value]!, request))
}
