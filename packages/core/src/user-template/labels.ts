import type * as t from '@babel/types'
import {
  binary,
  conditional,
  container,
  identifier,
  jsxAttribute,
  jsxElement,
  literal,
  logical,
} from '../ast/nodes.js'
import type { Picture } from '../picture/picture.js'
import { type Child, element, type Element, text } from '../tree/hast.js'
import { nameOf, setAttribute, setChildren, tagOf, valueOf } from './elements.js'

/** A `<title>` or `<desc>` that a prop fills. */
export interface Label {
  name: string
  /** The root's child that stands for it. */
  place: Child
  /** What shows the prop, if that is given. */
  given: Child
  /** The element as the file has it. */
  own: Element | undefined
}

/** Takes apart what `titleProp`, `descProp` and `a11y` have put in the root. */
export function labelsOf({ root, ownProps }: Picture): Label[] {
  return root.children.flatMap((place) => {
    if (place.type !== 'conditional' || place.consequent?.type !== 'element') return []
    const { consequent, alternate } = place
    const name = consequent.tagName
    const prop = ownProps.find((each) => each.name === name)
    if (!prop) return []
    if (alternate) return { name, place, given: alternate, own: consequent }
    const { fallback } = prop
    const own =
      fallback?.type === 'StringLiteral' ? element(name, {}, [text(fallback.value)]) : undefined
    return { name, place, given: place, own }
  })
}

/** `{title ? <title id={titleId}>{title}</title> : null}` */
export function plainLabel(name: string): t.Expression {
  const id = jsxAttribute('id', identifier(`${name}Id`))
  const label = jsxElement(name, [id], [container(identifier(name))])
  return conditional(identifier(name), label, literal(null))
}

/** Puts `given` in a root. The label that the root has stays, for when the prop is undefined. */
export function addLabel(root: t.JSXElement, name: string, given: t.Expression): void {
  const own = root.children.find((child): child is t.JSXElement => tagOf(child) === name)
  if (!own) return setChildren(root, [container(given), ...root.children])

  const id = own.openingElement.attributes.find((node) => nameOf(node) === 'id')
  const ownId = id && (valueOf(id) as t.Expression | undefined)
  const prop = identifier(`${name}Id`)
  const fallback = ownId?.type === 'StringLiteral' ? { ...ownId, extra: {} } : ownId
  setAttribute(own, jsxAttribute('id', fallback ? logical('||', prop, fallback) : prop))
  const isUnset = binary('===', identifier(name), identifier('undefined'))
  const either = own.children.length > 0 ? conditional(isUnset, own, given) : given
  root.children[root.children.indexOf(own)] = container(either)
}
