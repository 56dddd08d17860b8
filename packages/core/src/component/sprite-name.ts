import type * as t from '@babel/types'
import { rewrite } from '../ast/babel.js'
import { concatenation, container, identifier } from '../ast/nodes.js'

/** The sprite's component draws every file, so this stands for the file's name until it renders. */
export const anyFile = 'svgcast-any-file'

/** Puts the `name` prop where `[name]` in `svgProps` has left `anyFile` in a string. */
export function readNameFromProp({ openingElement }: t.JSXElement): void {
  rewrite(openingElement, (node) => {
    if (node.type === 'StringLiteral' && node.value.includes(anyFile)) {
      return concatenation(partsOf(node.value))
    }
    if (
      node.type === 'TemplateLiteral' &&
      node.quasis.some(({ value }) => value.raw.includes(anyFile))
    ) {
      const expressions = node.expressions as t.Expression[]
      return concatenation(
        node.quasis.flatMap(({ value }, at) => [
          ...partsOf(value.cooked ?? ''),
          expressions[at] ?? '',
        ]),
      )
    }
    // Neither place takes a template literal as it takes a string.
    if (node.type === 'ObjectProperty' && isTemplate(node.key)) node.computed = true
    if (node.type === 'JSXAttribute' && isTemplate(node.value)) node.value = container(node.value)
    return undefined
  })
}

function partsOf(text: string): (string | t.Expression)[] {
  return text.split(anyFile).flatMap((part, index) => (index ? [identifier('name'), part] : part))
}

function isTemplate(node: t.Node | null | undefined): node is t.TemplateLiteral {
  return node?.type === 'TemplateLiteral'
}
