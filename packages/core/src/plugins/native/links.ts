import { holdsExpression } from '../../ast/expressions.js'
import { allElements, childElements, type Element, removeElements, walk } from '../../tree/hast.js'
import type { BuiltInPlugin } from '../../picture/builder.js'
import { shapeElements, words } from '../../base/vocabulary.js'
import { undrawn } from '../../svg/elements.js'
import { gradients, nativeElements } from './elements.js'
import { addId, indexIds, targetOf } from './ids.js'
import { quoted, type Warn } from '../../base/errors.js'
import { warnOfElement } from './warnings.js'

const paintServers = words('linearGradient radialGradient pattern')
const markers = words('marker')

/** What each attribute may refer to. */
const attributeTargets = new Map([
  ['fill', paintServers],
  ['stroke', paintServers],
  ['clip-path', words('clipPath')],
  ['mask', words('mask')],
  ['filter', words('filter')],
  ['marker-start', markers],
  ['marker-mid', markers],
  ['marker-end', markers],
])

/** What each element's `href` may refer to. */
const hrefTargets = new Map([
  ['use', new Set([...shapeElements, ...words('g symbol use text image')])],
  ['textPath', shapeElements],
])

/** The attribute that sets the units of each element's content. */
const unitsAttributes = new Map([
  ['clipPath', 'clipPathUnits'],
  ['mask', 'maskContentUnits'],
  ['filter', 'primitiveUnits'],
])

/** Leaves only references that lead somewhere and not back again: a cycle would crash the app. */
export const links: BuiltInPlugin = {
  name: 'native-links',
  run(root, { warn }) {
    const ids = indexIds(root)
    const unwanted = new Set<Element | undefined>()
    walk(root, (node, parent) => {
      // Devices would find the last element with an id, and browsers the first.
      if (ids.get(node.properties.id ?? '') !== node) delete node.properties.id
      if (unwanted.has(parent) || isUnusable(node, warn)) unwanted.add(node)
    })

    // An element is open while what it draws is being followed.
    const open = new Set<Element>()
    const done = new Set<Element>()
    const follow = (node: Element): boolean => {
      if (done.has(node)) return true
      if (open.has(node)) return false
      open.add(node)
      for (const [name, value] of Object.entries(node.properties)) {
        const kinds = name === 'href' ? hrefTargets.get(node.tagName) : attributeTargets.get(name)
        if (kinds && !holdsExpression(value)) check(node, name, value, kinds)
      }
      // An open child is one that a reference has led back to, through this its ancestor.
      const isSound = childElements(node).every((child) => isSkipped(child) || follow(child))
      open.delete(node)
      if (isSound) done.add(node)
      return isSound
    }
    const check = (
      node: Element,
      name: string,
      value: string,
      kinds: ReadonlySet<string>,
    ): void => {
      const { properties } = node
      if (value === 'none' && /^(clip-path|mask|filter)$/.test(name)) delete properties[name]
      if (name !== 'href' && !value.startsWith('url(')) return
      const [reference = '', fallback] = name === 'href' ? [value.trim()] : value.split(' ')
      const found = targetOf(ids, reference)
      const target = found && kinds.has(found.tagName) ? found : undefined
      if (target && !unwanted.has(target) && follow(target) && !unwanted.has(target)) {
        const id = plainId(target, ids)
        properties[name] = name === 'href' ? `#${id}` : `url(#${id})`
        return
      }
      if (!target || !unwanted.has(target)) {
        const reason = target ? 'it leads back to itself' : 'it leads to nothing that can be drawn'
        warn('dropped-reference', `Dropped the reference ${quoted(reference)}: ${reason}.`)
      }
      if (name === 'href') for (const inner of allElements(node)) unwanted.add(inner)
      if (kinds === paintServers) properties[name] = fallback ?? 'none'
      else delete properties[name]
    }
    const isSkipped = (node: Element): boolean => unwanted.has(node) || undrawn.has(node.tagName)
    walk(root, (node) => {
      if (unwanted.has(node)) return false
      follow(node)
      return true
    })
    removeElements(root, (node) => unwanted.has(node))
  },
}

/** Devices decode no reference, so an id that would need escapes in one gives way to a plain id. */
function plainId(target: Element, ids: Map<string, Element>): string {
  const { id = '' } = target.properties
  const plain = id.replace(/[\0- "'()\\%#]/g, '_')
  return plain === id ? id : addId(ids, plain, target)
}

/** Whether a device would draw it wrongly, or complain, where a browser draws nothing. */
function isUnusable(node: Element, warn: Warn): boolean {
  const { tagName, properties, children } = node
  const units = unitsAttributes.get(tagName)
  // A device would take these units for pixels, and Android crashes on them in a filter.
  if (units && properties[units] === 'objectBoundingBox') {
    warnOfElement(warn, `${tagName} ${units}="objectBoundingBox"`)
    return true
  }
  if (tagName === 'filter')
    return childElements(node).some((step) => !nativeElements.has(step.tagName))
  if (gradients.has(tagName)) return children.length === 0
  if (tagName === 'pattern')
    return !parseFloat(properties.width ?? '') || !parseFloat(properties.height ?? '')
  if (tagName === 'image') {
    warnOfImage(properties.href, warn)
    // Devices take a size of 0 to mean the picture's own.
    return !properties.href?.trim() || properties.width === '0' || properties.height === '0'
  }
  return hrefTargets.has(tagName) && !properties.href
}

function warnOfImage(address: string | undefined, warn: Warn): void {
  if (address === undefined || holdsExpression(address)) return
  if (/^\s*(https?:|data:(?!image\/svg))/i.test(address)) return
  const advice = 'Embed it as a PNG or JPEG data URL'
  warn('unreachable-image', `Devices cannot show the image ${quoted(address)}. ${advice}.`)
}
