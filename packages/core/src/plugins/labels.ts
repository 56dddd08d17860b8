import type * as t from '@babel/types'
import {
  binary,
  concatenation,
  conditional,
  identifier,
  literal,
  logical,
  member,
} from '../ast/nodes.js'
import { type Label, labelProps } from '../options/labels.js'
import { optionNode } from '../options/request.js'
import type { ResolvedOptions } from '../options/types.js'
import type { BuiltInPlugin, PictureBuilder } from '../picture/builder.js'
import {
  type Child,
  childElements,
  element,
  type Element,
  text,
  textContent,
} from '../tree/hast.js'

const links = { title: 'aria-labelledby', desc: 'aria-describedby' } as const

/** What a file, or `svgProps`, says about the root. */
interface OwnAria {
  role?: string | undefined
  /** It has a name whatever the props are. */
  isLabelled?: boolean
  label?: t.Expression | undefined
  /** The name that the title gives, where that is more than the title. */
  name?: t.Expression | undefined
  /** Links into the drawing: beside a label of the file's own, or in place of one. */
  linkBeside?: Partial<Record<Label, t.Expression>>
  linkInstead?: Partial<Record<Label, t.Expression>>
}

/** `titleProp`, `descProp` and `a11y`: props that name and describe the picture. */
export const labels: BuiltInPlugin = {
  name: 'labels',
  props: (options) =>
    labelProps(options).flatMap(({ name, owner }) => [
      { name, owner, type: 'string' },
      { name: `${name}Id`, owner, type: 'string' },
    ]),
  run(root, builder) {
    const { options, rootProps } = builder
    const aria = options.a11y && takeAria(root, builder)
    for (const { name } of labelProps(options)) {
      addLabel(name, root, builder)
      rootProps.set(links[name], idOr(name, root.properties[links[name]], builder))
      delete root.properties[links[name]]
    }
    if (aria) for (const [name, value] of ariaProps(options, aria)) rootProps.set(name, value)
  },
}

function idOr(label: Label, own: string | undefined, builder: PictureBuilder): t.Expression {
  const given = identifier(`${label}Id`)
  return own === undefined ? given : logical('||', given, builder.expressions.toNode(own))
}

function addLabel(label: Label, root: Element, builder: PictureBuilder): void {
  const { expressions, options } = builder
  const own = ownLabel(label, root)
  const id = expressions.add(idOr(label, own?.properties.id, builder))
  const properties = { ...own?.properties, id }
  const value = expressions.add(identifier(label))
  const given = element(label, properties, [text(value)])
  let content: Child = { type: 'conditional', test: value, consequent: given, alternate: undefined }
  const ownText = own && textContent(own).trim()
  if (options.a11y && ownText) builder.setFallback(label, literal(ownText))
  if (own && !options.a11y) {
    const test = expressions.add(binary('===', identifier(label), identifier('undefined')))
    content = { type: 'conditional', test, consequent: { ...own, properties }, alternate: content }
  }
  if (own) root.children[root.children.indexOf(own)] = content
  else root.children.unshift(content)
}

function ownLabel(label: Label, root: Element): Element | undefined {
  return childElements(root).find(({ tagName }) => tagName === label)
}

/** Takes the attributes that `a11y` decides off the root. */
function takeAria(root: Element, { options, request, expressions }: PictureBuilder): OwnAria {
  const { properties } = root
  const { role = 'img', 'aria-label': inFile } = properties
  const inOptions = options.svgProps?.['aria-label']
  const isLabelled = Boolean(inFile || inOptions || properties[links.title])
  const aria = { role, isLabelled, linkBeside: {}, linkInstead: {} } as Required<OwnAria>
  if (inOptions) aria.label = optionNode(String(inOptions), request)
  else if (inFile) aria.label = expressions.toNode(inFile)
  for (const name of ['role', 'aria-hidden', 'aria-label']) delete properties[name]
  if (isLabelled) properties.role = role

  for (const { name } of labelProps(options)) {
    const link = properties[links[name]]?.trim()
    const own = ownLabel(name, root)
    if (link === undefined || link === own?.properties.id) continue
    const desc = ownLabel('desc', root)
    // Copies may share their ids, so the common link to both labels is spelt out too.
    if (name === 'title' && own && desc && link === `${own.properties.id} ${desc.properties.id}`) {
      const description = options.descProp ? identifier('desc') : textContent(desc).trim()
      aria.name = concatenation([identifier('title'), ' ', description])
    } else (own ? aria.linkBeside : aria.linkInstead)[name] = expressions.toNode(link)
  }
  return aria
}

/** The root's attributes under `a11y`. They need no id, which would take a hook. */
export function ariaProps(options: ResolvedOptions, own: OwnAria = {}): Map<string, t.Expression> {
  const { expandProps } = options
  const props = new Map<string, t.Expression>()
  for (const { name } of labelProps(options)) {
    // An aria-label prop would lose to the link.
    const isLinked =
      name === 'title' && expandProps
        ? logical('&&', identifier(name), not(member('props', 'aria-label')))
        : identifier(name)
    const [given, beside] = [identifier(`${name}Id`), own.linkBeside?.[name]]
    const link = beside ? logical('||', given, beside) : given
    props.set(links[name], conditional(isLinked, link, own.linkInstead?.[name]))
  }
  const label = own.name
    ? conditional(identifier('title'), own.name, own.label)
    : logical('||', identifier('title'), own.label ?? identifier('undefined'))
  const followsProps = expandProps === 'start'
  props.set(
    'aria-label',
    followsProps ? logical('||', member('props', 'aria-label'), label) : label,
  )
  if (own.isLabelled) return props

  const isNamed = (): t.Expression => {
    const fromProps = expandProps ? ['aria-label', links.title] : []
    return logical('||', identifier('title'), ...fromProps.map((name) => member('props', name)))
  }
  const role = own.role && !/^(presentation|none)$/.test(own.role) ? own.role : 'img'
  props.set('role', conditional(isNamed(), literal(role)))
  return props.set('aria-hidden', conditional(isNamed(), identifier('undefined'), literal(true)))
}

function not(argument: t.Expression): t.Expression {
  return { type: 'UnaryExpression', operator: '!', prefix: true, argument }
}
