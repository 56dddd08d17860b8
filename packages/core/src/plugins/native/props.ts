import { propNameOf } from '../../tree/prop-names.js'
import { literal, logical, member, object, property } from '../../ast/nodes.js'
import { allElements, element, type Element, walk } from '../../tree/hast.js'
import type { BuiltInPlugin, PictureBuilder } from '../../picture/builder.js'
import type { Warn } from '../../base/errors.js'
import { words } from '../../base/vocabulary.js'
import {
  effectProperties,
  fontProperties,
  inheritedProperties,
  nativeAttributes,
  nativeElements,
  spanProperties,
  textElements,
} from './elements.js'
import { warnOfDevices, warnOfProperty } from './warnings.js'

/** These pass on fewer props than a group does. */
const narrowContainers = words('svg symbol marker pattern mask')

/** Renames elements to react-native-svg's components, and leaves each the props that it takes. */
export const nativeComponents: BuiltInPlugin = {
  name: 'native-components',
  run(root, builder) {
    const hasText = allElements(root).some(({ tagName }) => tagName === 'text')
    walk(root, (node) => {
      if (!hasText) take(node, (name) => fontProperties.has(name))
      groupLeftovers(node)
      const { tagName } = node
      warnOfIgnored(node, builder.warn)
      node.properties = toProps(node, builder)
      node.tagName = tagName === 'tspan' ? 'TSpan' : tagName.replace(/^./, (a) => a.toUpperCase())
      if (tagName !== 'svg') builder.nativeImports.add(node.tagName)
    })
  },
}

/** Moves what an element should hand down, and its component would not, to a group. */
function groupLeftovers(node: Element): void {
  const { tagName } = node
  const isLost = (name: string): boolean => !nativeElements.get(tagName)?.has(name)
  if (tagName === 'use') {
    const font = take(node, (name) => fontProperties.has(name))
    if (!font) return
    const id = take(node, (name) => name === 'id')
    Object.assign(node, element('g', { ...id, ...font }, [{ ...node }]))
  } else if (tagName === 'textPath') {
    // TextPath passes on no font, and Android throws when it is given a baseline.
    const leftovers = take(node, (name) => spanProperties.has(name))
    if (leftovers) node.children = [element('tspan', leftovers, node.children)]
  } else if (narrowContainers.has(tagName)) {
    const hasEffects = tagName === 'svg' || tagName === 'symbol'
    const isHandedDown = (name: string): boolean =>
      inheritedProperties.has(name) || (hasEffects && effectProperties.has(name))
    const leftovers = take(node, (name) => isLost(name) && isHandedDown(name))
    if (leftovers) node.children = [element('g', leftovers, node.children)]
  }
}

function take(
  node: Element,
  isWanted: (name: string) => boolean,
): Element['properties'] | undefined {
  const taken = Object.entries(node.properties).filter(([name]) => isWanted(name))
  for (const [name] of taken) delete node.properties[name]
  return taken.length > 0 ? Object.fromEntries(taken) : undefined
}

/** Warns of props that react-native-svg takes, and one platform or both never draw. */
function warnOfIgnored({ tagName, properties }: Element, warn: Warn): void {
  for (const name of ['text-decoration', 'font-stretch', 'font-variant']) {
    const isSet = !/^(none|normal)$/.test(properties[name] ?? 'none')
    if (isSet) warnOfDevices(warn, `iOS and Android ignore "${name}"`)
  }
  const { cx = '50%', cy = '50%', fx = cx, fy = cy, patternTransform } = properties
  if (tagName === 'radialGradient' && (fx !== cx || fy !== cy))
    warnOfDevices(warn, 'Android ignores "fx" and "fy", the focal point of a gradient')
  if (tagName === 'pattern' && patternTransform)
    warnOfDevices(warn, 'iOS ignores "patternTransform"')
}

function toProps({ tagName, properties }: Element, builder: PictureBuilder): Element['properties'] {
  const { expressions, options, warn } = builder
  const props: Element['properties'] = {}
  if (tagName === 'text' && properties.textLength !== undefined) {
    warn('dropped-attribute', 'Only the web follows "textLength": devices do not get it.')
  }
  for (const [name, value] of Object.entries(properties)) {
    const prop = propNameOf(name, 'svg')
    if (!nativeElements.get(tagName)?.has(name)) {
      const fitsText = name === 'textLength' && textElements.has(tagName)
      const isIgnoredByBrowsers = (nativeAttributes.has(name) && !fitsText) || !prop?.isKnown
      if (!isIgnoredByBrowsers) warnOfProperty(warn, name, value)
    } else if (name === 'mask-type') {
      // As a prop, it would not reach the DOM under React 18.
      props.style = expressions.add(object([property('maskType', expressions.toNode(value))]))
    } else if (/^(stop|flood)-color$/.test(name) && value === 'currentColor') {
      // Devices know the current colour only as a fill or a stroke.
      const black = literal('#000')
      props[prop?.name ?? name] = expressions.add(
        options.expandProps ? logical('??', member('props', 'color'), black) : black,
      )
    } else props[prop?.isKnown ? prop.name : name] = value
  }
  return props
}
