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
import type { BuiltInPlugin, Compilation } from '../options/compilation.js'

type Label = 'title' | 'desc'

const links = { title: 'aria-labelledby', desc: 'aria-describedby' } as const

/** `titleProp`, `descProp` and `a11y`: props that name and describe the picture. */
export const labels: BuiltInPlugin = {
  name: 'labels',
  run(root, compilation) {
    const { titleProp, descProp, a11y } = compilation.options
    const isLabelledInFile = Boolean(root.properties['aria-label'] || root.properties[links.title])
    if (titleProp || a11y) addLabel('title', root, compilation)
    if (descProp) addLabel('desc', root, compilation)
    if (a11y) addRole(root, isLabelledInFile, compilation)
  },
}

function addLabel(label: Label, root: Element, compilation: Compilation): void {
  const { expressions, options } = compilation
  const own = childElements(root).find(({ tagName }) => tagName === label)
  const ownId = own?.properties.id
  const ownLink = root.properties[links[label]]
  const withFallback = (value: string | undefined): t.Expression =>
    value === undefined
      ? identifier(`${label}Id`)
      : logical('||', identifier(`${label}Id`), expressions.toNode(value))

  // With a11y the element always has an id, so that it can be linked without the caller's help.
  const defaultId = options.a11y ? (ownId ?? `${label}_${compilation.instanceSuffix()}`) : ownId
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

  compilation.ownProps.push(
    { name: label, type: 'string', fallback },
    { name: `${label}Id`, type: 'string' },
  )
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
  compilation.rootProps.set(links[label], link)
}

function not(argument: t.Expression): t.Expression {
  return { type: 'UnaryExpression', operator: '!', prefix: true, argument }
}

function addRole(
  { properties }: Element,
  isLabelledInFile: boolean,
  compilation: Compilation,
): void {
  const { role = 'img' } = properties
  const { expandProps, svgProps } = compilation.options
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
  compilation.rootProps.set('role', conditional(isNamed(), literal(shownRole)))
  compilation.rootProps.set(
    'aria-hidden',
    conditional(isNamed(), identifier('undefined'), literal(true)),
  )
}
