import type * as t from '@babel/types'
import { rewrite } from '../ast/babel.js'
import { svgElements, words } from '../base/vocabulary.js'
import { tagOf } from './elements.js'

const withoutComponent = words(`
  a animate animateMotion animateTransform desc metadata mpath script set style switch title view`)

/** react-native-svg's component for each of SVG's elements that has one. */
export const nativeComponents: ReadonlyMap<string, string> = new Map(
  [...svgElements]
    .filter((name) => !withoutComponent.has(name))
    .map((name) => [name, name === 'tspan' ? 'TSpan' : name[0]!.toUpperCase() + name.slice(1)]),
)

export function svgNameOf(component: string): string {
  if (component === 'TSpan') return 'tspan'
  const name = component[0]!.toLowerCase() + component.slice(1)
  return nativeComponents.has(name) ? name : component
}

/** Renames SVG's elements, and drops those that would crash on a device. */
export function toNative(program: t.Program): void {
  rewrite(program, (node) => {
    if (node.type !== 'JSXElement') return
    node.children = node.children.filter((child) => !withoutComponent.has(tagOf(child) ?? ''))
    const name = nativeComponents.get(tagOf(node) ?? '')
    if (!name) return
    node.openingElement.name = { type: 'JSXIdentifier', name }
    if (node.closingElement) node.closingElement.name = { type: 'JSXIdentifier', name }
  })
}
