import type * as t from '@babel/types'
import { binary, conditional, identifier, literal, logical, member } from '../../ast/nodes.js'
import { childElements, type Element, textContent } from '../../tree/hast.js'
import { labelProps } from '../../options/labels.js'
import type { ResolvedOptions } from '../../options/types.js'
import type { BuiltInPlugin } from '../../picture/builder.js'
import { indexIds } from './ids.js'

const labels = [
  { tagName: 'title', link: 'aria-labelledby', prop: 'accessibilityLabel' },
  { tagName: 'desc', link: 'aria-describedby', prop: 'accessibilityHint' },
] as const

/** The file's title and description, `titleProp`, `descProp` and `a11y`, as React Native's props. */
export const nativeLabels: BuiltInPlugin = {
  name: 'native-labels',
  props: (options) => labelProps(options).map((prop) => ({ ...prop, type: 'string' })),
  run(root, builder) {
    const { options } = builder
    const { properties } = root
    for (const { tagName, link, prop } of labels) {
      const own = ownText(root, tagName, link)
      if (labelProps(options).some(({ name }) => name === tagName)) {
        builder.setFallback(tagName, own ? literal(own) : undefined)
      } else if (own) properties[prop] = own
    }
    root.children = root.children.filter(
      (child) => child.type !== 'element' || !/^(title|desc)$/.test(child.tagName),
    )

    const isHidden = properties['aria-hidden'] === 'true'
    delete properties['aria-hidden']
    for (const [name, value] of accessibilityProps(options)) builder.rootProps.set(name, value)
    if (isHidden && !options.a11y)
      properties['aria-hidden'] = builder.expressions.add(literal(true))
  },
}

function ownText(root: Element, tagName: string, link: string): string {
  const { [link]: ids, 'aria-label': label } = root.properties
  const elements = ids === undefined ? undefined : indexIds(root)
  const linked = ids?.split(/\s+/).flatMap((id) => elements?.get(id) ?? []) ?? []
  const child = childElements(root).find((node) => node.tagName === tagName)
  const text =
    linked.map(textContent).join(' ') ||
    (tagName === 'title' && label) ||
    (child ? textContent(child) : '')
  return text.replace(/\s+/g, ' ').trim()
}

/** The root's props that follow the `title` and `desc` props. */
export function accessibilityProps(options: ResolvedOptions): Map<string, t.Expression> {
  const rootProps = new Map<string, t.Expression>()
  for (const { name } of labelProps(options)) {
    const { prop } = labels.find(({ tagName }) => tagName === name)!
    rootProps.set(prop, logical('||', identifier(name), identifier('undefined')))
  }
  if (!options.a11y) return rootProps
  const fromProps = options.expandProps ? ['accessibilityLabel', 'aria-label'] : []
  const given = fromProps.map((name) => member('props', name))
  // Only React Native's own View turns `aria-label` into a label.
  const label = (): t.Expression =>
    logical('||', ...structuredClone(given), identifier('title'), identifier('undefined'))
  const isOnDevice = binary('!==', member('Platform', 'OS'), literal('web'))
  rootProps.set('accessibilityLabel', label())
  const isNamed = (): t.Expression => logical('||', identifier('title'), ...structuredClone(given))
  rootProps.set('accessibilityRole', conditional(isNamed(), literal('image')))
  // VoiceOver needs this prop, and the web build would hand it to the DOM.
  rootProps.set('accessible', conditional(logical('&&', isOnDevice, isNamed()), literal(true)))
  return rootProps.set(
    'aria-hidden',
    conditional(isNamed(), identifier('undefined'), literal(true)),
  )
}
