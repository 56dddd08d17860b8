import { childElements, element, type Element, walk } from '../../tree/hast.js'
import type { BuiltInPlugin } from '../../picture/builder.js'
import { words } from '../../base/vocabulary.js'
import { nativeElements } from './elements.js'
import type { Warn } from '../../base/errors.js'
import { warnOfDevices, warnOfElement, warnOfValue } from './warnings.js'

/** These adjust their input, which can stand in for the result. The others make a new picture. */
const adjustments = words('feComponentTransfer feConvolveMatrix feDisplacementMap feMorphology')
const sharedAttributes = words('in result x y width height')
const sources = words('SourceGraphic SourceAlpha')
const missingSources = words('BackgroundImage BackgroundAlpha FillPaint StrokePaint')
/** react-native-svg's FeDropShadow stores a step of its own under this name. */
const shadowStep = 'offsetblur'

/** The `values` that change nothing, which browsers take when a list has the wrong length. */
const neutralValues: Record<string, string | undefined> = {
  matrix: '1 0 0 0 0 0 1 0 0 0 0 0 1 0 0 0 0 0 1 0',
  saturate: '1',
  hueRotate: '0',
}

/** Keeps each filter that still makes sense with the primitives that react-native-svg has. */
export const filters: BuiltInPlugin = {
  name: 'native-filters',
  run(root, { warn }) {
    walk(root, (node) => {
      if (node.tagName === 'filter') adapt(node, warn)
    })
  },
}

function adapt(filter: Element, warn: Warn): void {
  // An empty filter hides its element in a browser, and does nothing on a device.
  if (filter.children.length === 0) filter.children = [element('feFlood', { 'flood-opacity': '0' })]
  const primitives = childElements(filter)
  const missing = primitives.filter(({ tagName }) => !nativeElements.has(tagName))
  const essential = missing.filter(({ tagName }) => !adjustments.has(tagName))
  for (const { tagName } of essential) warnOfElement(warn, tagName, ' Its filter is dropped too.')
  // The links plugin removes such a filter, with the references to it.
  if (essential.length > 0) return

  for (const node of missing) {
    warnOfElement(warn, node.tagName, ' Its filter skips that step.')
    // An offset of nothing, so that later steps still find the result by its name.
    const kept = Object.entries(node.properties).filter(([name]) => sharedAttributes.has(name))
    Object.assign(node, element('feOffset', Object.fromEntries(kept)))
  }
  for (const node of primitives) completePrimitive(node, warn)
  connect(primitives, warn)
}

function completePrimitive({ tagName, properties }: Element, warn: Warn): void {
  if (tagName === 'feDropShadow') {
    // These are 2 in SVG, and 0 in react-native-svg.
    for (const name of ['dx', 'dy', 'stdDeviation']) properties[name] ??= '2'
    if (['x', 'y', 'width', 'height'].some((name) => name in properties))
      warnOfDevices(warn, 'iOS and Android ignore the region of a <feDropShadow>')
  } else if (tagName === 'feColorMatrix') {
    // iOS draws nothing unless the list has just the length that its type needs.
    const neutral = neutralValues[properties.type ?? 'matrix']
    if (neutral === undefined) delete properties.values
    else if (properties.values?.split(' ').length !== neutral.split(' ').length)
      properties.values = neutral
  }
}

/** Leaves each `in` naming what a device has at that step, and names what a drop shadow takes. */
function connect(primitives: Element[], warn: Warn): void {
  const taken = new Set(primitives.map(({ properties }) => properties.result))
  const freeName = (): string => {
    let name = `step${taken.size}`
    while (taken.has(name)) name += '_'
    taken.add(name)
    return name
  }
  const hasShadow = primitives.some(({ tagName }) => tagName === 'feDropShadow')
  const results = new Map<string, string>()

  primitives.forEach((node, index) => {
    for (const { properties } of [node, ...childElements(node)]) {
      for (const name of ['in', 'in2']) {
        const input = properties[name]
        if (input === undefined || sources.has(input)) continue
        const result = results.get(input)
        if (!result && missingSources.has(input)) warnOfValue(warn, name, input)
        // Browsers take the previous step for a name that they do not know.
        if (result) properties[name] = result
        else delete properties[name]
      }
    }
    const { tagName, properties } = node
    const previous = primitives[index - 1]?.properties
    // FeDropShadow takes SourceGraphic by default, where SVG takes the previous step.
    if (tagName === 'feDropShadow' && previous) properties.in ??= previous.result ||= freeName()
    const { result } = properties
    if (!result) return
    if (sources.has(result) || (hasShadow && result === shadowStep)) properties.result = freeName()
    results.set(result, properties.result ?? result)
  })
}
