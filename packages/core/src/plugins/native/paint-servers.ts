import { colourKey } from '../../svg/colour.js'
import { SvgcastError } from '../../base/errors.js'
import { childElements, type Element, walk } from '../../tree/hast.js'
import type { BuiltInPlugin } from '../../picture/builder.js'
import { words } from '../../base/vocabulary.js'
import { gradients } from './elements.js'
import { type Ids, indexIds, targetOf } from './ids.js'
import { print } from './numbers.js'

const ofAnyGradient = words('gradientUnits gradientTransform spreadMethod')
const ofSameKind = words(`
  x1 y1 x2 y2 cx cy r fx fy fr x y width height viewBox preserveAspectRatio patternUnits
  patternContentUnits patternTransform`)

/** Makes each gradient and pattern stand alone: react-native-svg does not follow their `href`. */
export const paintServers: BuiltInPlugin = {
  name: 'native-paint-servers',
  run(root, { options }) {
    const servers: Element[] = []
    const colours = new Map<Element | undefined, string | undefined>()
    walk(root, (node, parent) => {
      colours.set(node, node.properties.color ?? colours.get(parent))
      if (node.tagName !== 'pattern' && !gradients.has(node.tagName)) return
      servers.push(node)
      const isContent = ({ tagName }: Element): boolean =>
        node.tagName === 'pattern' ? !/^(title|desc)$/.test(tagName) : tagName === 'stop'
      if (!childElements(node).some(isContent)) node.children = []
    })
    if (servers.length === 0) return

    const stopsOf = (node: Element): Element[] =>
      childElements(node).filter(({ tagName }) => tagName === 'stop')
    for (const server of servers) readStops(stopsOf(server), colours)
    const ids = indexIds(root)
    const budget = { characters: options.maxSize }
    for (const server of servers) inherit(server, ids, budget)

    for (const server of servers) {
      const [only, second] = stopsOf(server)
      // The types ask for several stops, and so does Android.
      if (only && !second) server.children.push(structuredClone(only))
    }
  },
}

function inherit(node: Element, ids: Ids, budget: { characters: number }): void {
  const { properties } = node
  const template = targetOf(ids, properties.href)
  // Deleted first, which ends a cycle.
  delete properties.href
  const isSameKind = template?.tagName === node.tagName
  if (
    !template ||
    !(isSameKind || (gradients.has(template.tagName) && gradients.has(node.tagName)))
  )
    return
  inherit(template, ids, budget)
  for (const [name, value] of Object.entries(template.properties)) {
    if (ofAnyGradient.has(name) || (isSameKind && ofSameKind.has(name))) properties[name] ??= value
  }
  if (node.children.length > 0) return
  const copy = JSON.stringify(template.children)
  if ((budget.characters -= copy.length) < 0) {
    const reason = 'Gradients and patterns copy more than maxSize allows. Raise maxSize.'
    throw new SvgcastError('too-large', reason)
  }
  node.children = JSON.parse(copy) as Element['children']
}

function readStops(stops: Element[], colours: Map<Element | undefined, string | undefined>): void {
  let previous = 0
  for (const stop of stops) {
    const { properties } = stop
    // Browsers raise an offset that goes backwards; devices would sort it.
    if (Number(properties.offset ?? 0) < previous) properties.offset = print(previous)
    previous = Number(properties.offset ?? 0) || previous

    if (properties['stop-color'] === 'currentColor') {
      properties['stop-color'] = colours.get(stop) ?? 'currentColor'
    }
    // Devices ignore the alpha of a stop's colour.
    const key = colourKey(properties['stop-color'] ?? '')
    if (!key || key.endsWith('ff')) continue
    const opacity = (parseInt(key.slice(7), 16) / 255) * Number(properties['stop-opacity'] ?? 1)
    properties['stop-color'] = key.slice(0, 7)
    properties['stop-opacity'] = print(Number(opacity.toFixed(3)))
  }
}
