import type * as t from '@babel/types'
import { binary, conditional, identifier, literal, logical, member } from '../ast/nodes.js'
import {
  type Child,
  childElements,
  element,
  type Element,
  text,
  textContent,
} from '../tree/hast.js'
import { type Label, labelProps } from '../options/labels.js'
import type { BuiltInPlugin, PictureBuilder } from '../picture/builder.js'

const links = { title: 'aria-labelledby', desc: 'aria-describedby' } as const

/** `titleProp`, `descProp` and `a11y`: props that name and describe the picture. */
export const labels: BuiltInPlugin = {
  name: 'labels',
  props: (options) =>
    labelProps(options).flatMap((label) => [
      { name: label, type: 'string' },
      { name: `${label}Id`, type: 'string' },
    ]),
  run(root, builder) {
    const { options } = builder
    const isLabelledInFile = Boolean(root.properties['aria-label'] || root.properties[links.title])
    for (const label of labelProps(options)) addLabel(label, root, builder)
    if (options.a11y) addRole(root, isLabelledInFile, builder)
  },
}

function addLabel(label: Label, root: Element, builder: PictureBuilder): void {
  const { expressions, options } = builder
  const own = childElements(root).find(({ tagName }) => tagName === label)
  const ownId = own?.properties.id
  const ownLink = root.properties[links[label]]
  const withFallback = (value: string | undefined): t.Expression =>
    value === undefined
      ? identifier(`${label}Id`)
      : logical('||', identifier(`${label}Id`), expressions.toNode(value))

  // With a11y the element always has an id, so that it can be linked without the caller's help.
  const defaultId = options.a11y ? (ownId ?? `${label}_${builder.instanceSuffix()}`) : ownId
  const properties = { ...own?.properties, id: expressions.add(withFallback(defaultId)) }
  const value = expressions.add(identifier(label))
  const given = element(label, properties, [text(value)])
  let content: Child = { type: 'conditional', test: value, consequent: given, alternate: undefined }
  const ownText = own && textContent(own).trim()
  const fallback = options.a11y && ownText ? literal(ownText) : undefined
  if (own && !options.a11y) {
    const test = expressions.add(binary('===', identifier(label), identifier('undefined')))
    content = { type: 'conditional', test, consequent: { ...own, properties }, alternate: content }
  }
  if (own) root.children[root.children.indexOf(own)] = content
  else root.children.unshift(content)

  builder.setFallback(label, fallback)
  delete root.properties[links[label]]
  let link = withFallback(ownLink)
  if (options.a11y) {
    // An aria-label prop would lose to the link.
    const yields = label === 'title' && options.expandProps
    const isLinked = yields
      ? logical('&&', identifier(label), not(member('props', 'aria-label')))
      : identifier(label)
    const otherwise = ownLink === undefined || own ? undefined : expressions.toNode(ownLink)
    link = conditional(isLinked, withFallback(own ? (ownLink ?? defaultId) : defaultId), otherwise)
  }
  builder.rootProps.set(links[label], link)
}

function not(argument: t.Expression): t.Expression {
  return { type: 'UnaryExpression', operator: '!', prefix: true, argument }
}

function addRole(
  { properties }: Element,
  isLabelledInFile: boolean,
  builder: PictureBuilder,
): void {
  const { role = 'img' } = properties
  const { expandProps, svgProps } = builder.options
  delete properties.role
  delete properties['aria-hidden']
  if (isLabelledInFile || svgProps?.['aria-label']) {
    properties.role = role
    return
  }
  const isNamed = (): t.Expression => {
    const fromProps = expandProps ? ['aria-label', links.title] : []
    return logical('||', identifier('title'), ...fromProps.map((name) => member('props', name)))
  }
  const shownRole = /^(presentation|none)$/.test(role) ? 'img' : role
  builder.rootProps.set('role', conditional(isNamed(), literal(shownRole)))
  builder.rootProps.set(
    'aria-hidden',
    conditional(isNamed(), identifier('undefined'), literal(true)),
  )
}
