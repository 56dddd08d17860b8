import type * as t from '@babel/types'
import { binary, conditional, identifier, literal, logical, member } from '../../ast/nodes.js'
import { childElements, type Element, textContent } from '../../tree/hast.js'
import type { BuiltInPlugin, Compilation } from '../../options/compilation.js'
import { indexIds } from './ids.js'

const labels = [
  { tagName: 'title', link: 'aria-labelledby', prop: 'accessibilityLabel' },
  { tagName: 'desc', link: 'aria-describedby', prop: 'accessibilityHint' },
] as const

/** The file's title and description, `titleProp`, `descProp` and `a11y`, as React Native's props. */
export const nativeLabels: BuiltInPlugin = {
  name: 'native-labels',
  run(root, compilation) {
    const { titleProp, descProp, a11y } = compilation.options
    const { properties } = root
    for (const { tagName, link, prop } of labels) {
      const own = ownText(root, tagName, link)
      if (tagName === 'title' ? titleProp || a11y : descProp) {
        const fallback = own ? literal(own) : undefined
        compilation.ownProps.push({ name: tagName, type: 'string', fallback })
        compilation.rootProps.set(prop, logical('||', identifier(tagName), identifier('undefined')))
      } else if (own) properties[prop] = own
    }
    root.children = root.children.filter(
      (child) => child.type !== 'element' || !/^(title|desc)$/.test(child.tagName),
    )

    const isHidden = properties['aria-hidden'] === 'true'
    delete properties['aria-hidden']
    if (a11y) addRole(compilation)
    else if (isHidden) properties['aria-hidden'] = compilation.expressions.add(literal(true))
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

function addRole(compilation: Compilation): void {
  const { rootProps, options } = compilation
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
