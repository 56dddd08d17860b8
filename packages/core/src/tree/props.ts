import type { Element } from './hast.js'

/** A prop under its final name. A string may hold stand-ins; `true` is a flag. */
export interface Prop {
  name: string
  value: string | true
}

type WithProps = Element & { props?: Map<string, Prop | null> }

/**
 * Says what JSX has in place of an attribute: another prop, or with null nothing. The attribute
 * `children` stands for the element's content. The tree itself still reads as markup.
 */
export function setProp(node: WithProps, attribute: string, prop: Prop | null): void {
  node.props ??= new Map()
  node.props.set(attribute, prop)
}

export function propsOf(node: WithProps): ReadonlyMap<string, Prop | null> | undefined {
  return node.props
}
