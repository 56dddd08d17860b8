import type * as t from '@babel/types'
import { rewrite } from '../../ast/babel.js'
import { container, fillMark } from '../../ast/nodes.js'

/** The sprite's component draws every file, so this stands for the file's name until it renders. */
export const anyFile = 'svgcast-any-file'

/** Puts the `name` prop where `[name]` in `svgProps` has left `anyFile` in a string. */
export function readNameFromProp({ openingElement }: t.JSXElement): void {
  rewrite(openingElement, (node) => {
    // Neither place takes a template literal as it takes a string.
    if (node.type === 'ObjectProperty' && isTemplate(node.key)) node.computed = true
    if (node.type === 'JSXAttribute' && isTemplate(node.value)) node.value = container(node.value)
    return fillMark(node, anyFile, 'name')
  })
}

function isTemplate(node: t.Node | null | undefined): node is t.TemplateLiteral {
  return node?.type === 'TemplateLiteral'
}
