import type * as t from '@babel/types'
import { pascalCase } from '../base/names.js'
import { isTypedElement } from '../ast/html-types.js'
import { constant, identifier, string } from '../ast/nodes.js'
import { svgElements } from '../base/vocabulary.js'
import type { Target } from '../target/index.js'

/**
 * Gives each tag that React's types lack, such as MathML's, a constant of type `ElementType`.
 * Adding the tag to those types instead would clash with what its own library declares.
 */
export function aliasUntypedTags(
  roots: readonly t.JSXElement[],
  componentName: string,
  { untypedTags }: Target,
): t.Statement[] {
  const aliases = new Map<string, string>()
  const taken = new Set([componentName])
  const visit = ({ openingElement, closingElement, children }: t.JSXElement): void => {
    const { name } = openingElement.name as t.JSXIdentifier
    const isTyped = (svgElements.has(name) || isTypedElement(name)) && !untypedTags.has(name)
    if (!isTyped && /^[a-z]/.test(name)) {
      if (!aliases.has(name)) {
        let alias = `${pascalCase(name)}Tag`
        while (taken.has(alias)) alias += '_'
        taken.add(alias)
        aliases.set(name, alias)
      }
      openingElement.name = { type: 'JSXIdentifier', name: aliases.get(name)! }
      if (closingElement) closingElement.name = { ...openingElement.name }
    }
    for (const child of children) if (child.type === 'JSXElement') visit(child)
  }
  roots.forEach(visit)
  return [...aliases].map(([tagName, alias]) =>
    constant(alias, {
      type: 'TSAsExpression',
      expression: string(tagName),
      typeAnnotation: { type: 'TSTypeReference', typeName: identifier('ElementType') },
    }),
  )
}
