import type * as t from '@babel/types'
import { binary, conditional, identifier, literal, logical, member } from '../../ast/nodes.js'
import { childElements, type Element, textContent } from '../../tree/hast.js'
import { labelProps } from '../../options/labels.js'
import type { BuiltInPlugin, PictureBuilder } from '../../picture/builder.js'
import { indexIds } from './ids.js'

const labels = [
  { tagName: 'title', link: 'aria-labelledby', prop: 'accessibilityLabel' },
  { tagName: 'desc', link: 'aria-describedby', prop: 'accessibilityHint' },
] as const

/** The file's title and description, `titleProp`, `descProp` and `a11y`, as React Native's props. */
export const nativeLabels: BuiltInPlugin = {
  name: 'native-labels',
  props: (options) => labelProps(options).map((name) => ({ name, type: 'string' })),
  run(root, builder) {
    const { options } = builder
    const { properties } = root
    for (const { tagName, link, prop } of labels) {
      const own = ownText(root, tagName, link)
      if (labelProps(options).includes(tagName)) {
        builder.setFallback(tagName, own ? literal(own) : undefined)
        builder.rootProps.set(prop, logical('||', identifier(tagName), identifier('undefined')))
      } else if (own) properties[prop] = own
    }
    root.children = root.children.filter(
      (child) => child.type !== 'element' || !/^(title|desc)$/.test(child.tagName),
    )

    const isHidden = properties['aria-hidden'] === 'true'
    delete properties['aria-hidden']
    if (options.a11y) addRole(builder)
    else if (isHidden) properties['aria-hidden'] = builder.expressions.add(literal(true))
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

function addRole(builder: PictureBuilder): void {
  const { rootProps, options } = builder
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
  rootProps.set('aria-hidden', conditional(isNamed(), identifier('undefined'), literal(true)))
}
