import type { BuiltInPlugin } from '../../picture/builder.js'
import { childElements, type Element, removeElements, walk } from '../../tree/hast.js'

/**
 * The release of react-native-svg whose source first draws each element, or reads each attribute.
 * 15.5 exports every filter primitive, but most only log a warning. All else is in 12.0.
 */
const addedIn = new Map(
  Object.entries({
    filter: '15.4',
    feColorMatrix: '15.4',
    feGaussianBlur: '15.5',
    feMerge: '15.5',
    feOffset: '15.5',
    feBlend: '15.8',
    feFlood: '15.8',
    feComposite: '15.9',
    feDropShadow: '15.9',
    'mask-type': '15.4',
    // On an element inside the root.
    color: '15.8',
    // On a drop shadow.
    result: '15.11.2',
  }),
)

/** `nativeSvgVersion`: leaves out what that version lacks, since a missing component throws. */
export const olderVersions: BuiltInPlugin = {
  name: 'native-older-versions',
  run(root, { target: { elementsVersion: version }, warn }) {
    if (version === undefined || !isBefore(version, '15.11.2')) return
    const lacks = (name: string): boolean => isBefore(version, addedIn.get(name) ?? '0')
    const why = (name: string): string =>
      `needs react-native-svg ${addedIn.get(name)}, and nativeSvgVersion is ${version}. Upgrade that package to keep it.`

    const dropped = new Set<string>()
    removeElements(root, (node) => {
      if (node.tagName !== 'filter') return false
      // The step that came last tells which upgrade is enough.
      const names = new Set([node, ...childElements(node)].map(({ tagName }) => tagName))
      const missing = [...addedIn.keys()].findLast((name) => names.has(name) && lacks(name))
      if (!missing) return false
      warn('old-native-svg', `Dropped a filter: <${missing}> ${why(missing)}`)
      dropped.add(`url(#${node.properties.id})`)
      return true
    })
    walk(root, (node) => {
      const { properties } = node
      if (dropped.has(properties.filter ?? '')) delete properties.filter
      for (const name of newerAttributesOf(node, root)) {
        if (!lacks(name)) continue
        if (properties[name] !== 'luminance')
          warn('old-native-svg', `Dropped "${name}" of <${node.tagName}>: it ${why(name)}`)
        delete properties[name]
      }
    })
  },
}

function newerAttributesOf(node: Element, root: Element): string[] {
  const names = node.tagName === 'feDropShadow' ? ['result'] : ['mask-type', 'color']
  return node === root ? [] : names.filter((name) => name in node.properties)
}

/** A part that is left out counts as 0, so "15" is the first release of 15. */
function isBefore(version: string, other: string): boolean {
  const [own, others] = [version, other].map((each) => each.split('.').map(parseFloat))
  const steps = [0, 1, 2].map((at) => (own?.[at] ?? 0) - (others?.[at] ?? 0))
  return (steps.find((step) => step !== 0) ?? 0) < 0
}
