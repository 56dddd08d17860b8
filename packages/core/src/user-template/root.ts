import type * as t from '@babel/types'
import { container, identifier, isPropsSpread, jsxElement } from '../ast/nodes.js'
import { addRootProps, toTreeJsx } from '../jsx/root.js'
import type { Picture } from '../picture/picture.js'
import { replacesSize } from '../options/size.js'
import { type Child, element } from '../tree/hast.js'
import { type Attribute, nameOf, setAttribute, setChildren, tagOf, valueOf } from './elements.js'
import { addLabel, labelsOf, plainLabel } from './labels.js'
import type { OwnNames } from './own-names.js'
import { type Ancestors, isDeclared } from './scope.js'

export interface Root {
  element: t.JSXElement
  ancestors: Ancestors
  /** The template has renamed it or printed it, and SVGR's options would not find it. */
  isTakenOver: boolean
}

export interface RootContext {
  picture: Picture
  names: OwnNames
  fromFile: ReadonlySet<t.Node>
}

/** A component in the root's place may take these props itself. */
const svgrProps = /^(ref|(title|desc)(Id)?)$/

/** Gives a root what the options ask for: its size, `svgProps`, the ref, labels and the props. */
export function finishRoot(root: Root, context: RootContext): void {
  const { picture, names } = context
  const { element: jsx, ancestors, isTakenOver } = root
  // A root that was taken over gets only the parameters that would otherwise go unused.
  const isSpare = (name: string): boolean =>
    !names.isReadByTemplate(name) && (isDeclared(name, ancestors) || !svgrProps.test(name))
  const fit = <Node extends t.Node>(node: Node): Node | undefined => {
    const used = names.in(node)
    const isWanted = !isTakenOver || (used.length > 0 && used.every(isSpare))
    return isWanted ? names.fit(node, ancestors) : undefined
  }

  for (const name of Object.keys(picture.request.options.valueProps ?? {}))
    names.withhold(name, ancestors)
  const before = jsx.openingElement.attributes
  jsx.openingElement.attributes = editedAttributes(root, context).flatMap((node) => {
    if (before.includes(node)) return node
    const name = nameOf(node)
    return fit(node) ?? before.filter((own) => name && nameOf(own) === name).slice(0, 1)
  })

  const toJsx = (child: Child): t.Expression => {
    const holder = toTreeJsx(
      element('svg', {}, [child]),
      picture,
      picture.request.options.typescript,
    )
    return (holder.children[0] as t.JSXExpressionContainer).expression as t.Expression
  }
  // Each goes to the front, so that a new <desc> comes before a new <title>, as under SVGR.
  const labels = labelsOf(picture).toSorted((a, b) => b.name.localeCompare(a.name))
  for (const { name, given } of labels) {
    // The id of the file's label is no fallback in a root that does not hold that label.
    const isPlain =
      !picture.request.options.a11y && !jsx.children.some((node) => tagOf(node) === name)
    const fitted = fit(isPlain ? plainLabel(name) : toJsx(given))
    if (fitted) addLabel(jsx, name, fitted)
  }
  if (picture.request.options.childrenProp && !names.isReadByTemplate('children')) {
    const children = fit(container(identifier('children')))
    if (children) setChildren(jsx, [...jsx.children, children])
  }
}

function editedAttributes(root: Root, { picture, fromFile }: RootContext): Attribute[] {
  const { options } = picture.request
  const before = root.element.openingElement.attributes
  const isRemoved = (node: Attribute): boolean =>
    !options.dimensions && !root.isTakenOver && isFixedSize(node)
  const draft = jsxElement(
    'svg',
    before.filter((node) => !isRemoved(node)),
    [],
  )
  if (replacesSize(options)) {
    const size = Object.entries(picture.root.properties).filter(([name]) => isSize(name))
    const sized = toTreeJsx(element('svg', Object.fromEntries(size)), picture, false)
    for (const attribute of sized.openingElement.attributes) setAttribute(draft, attribute)
  }

  // A template that writes a class or a style decides for itself what the props do to it.
  const setsLooks = before.some(
    (node) => /^(class|className|style)$/.test(nameOf(node) ?? '') && !fromFile.has(node),
  )
  const mergeProps = options.mergeProps && !setsLooks
  addRootProps(draft, picture, { ...options, mergeProps })
  const { attributes } = draft.openingElement
  if (!before.some(isPropsSpread)) return attributes
  return attributes.filter((node) => before.includes(node) || !isPropsSpread(node))
}

function isSize(name: string | undefined): boolean {
  return name === 'width' || name === 'height'
}

function isFixedSize(attribute: Attribute): boolean {
  return (
    isSize(nameOf(attribute)) && /^(String|Numeric)Literal$/.test(valueOf(attribute)?.type ?? '')
  )
}
