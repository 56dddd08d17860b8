import { type Child, childElements, element, type Element } from '../../tree/hast.js'
import type { BuiltInPlugin } from '../../picture/builder.js'
import { animationElements, shapeElements, words } from '../../base/vocabulary.js'
import { undrawn } from '../../svg/elements.js'
import { gradients, nativeElements, sealed, textElements } from './elements.js'
import type { Warn } from '../../base/errors.js'
import { warnOfElement } from './warnings.js'

const containers = words('svg g defs symbol pattern mask marker')
const drawsItself = words('text image use foreignObject')

interface Place {
  warn: Warn
  /** Whether an ancestor keeps the element from being drawn in place. */
  isInDefs: boolean
  isInvisible: boolean
  /** Where definitions go that must leave an ancestor. */
  outside: Child[] | undefined
}

/** Leaves only the elements that react-native-svg implements, each in a place where it may be. */
export const structure: BuiltInPlugin = {
  name: 'native-structure',
  run(root, { warn }) {
    if (isExcluded(root)) root.children = []
    restructure(root, { warn, isInDefs: false, isInvisible: false, outside: undefined })
  },
}

function restructure(node: Element, outer: Place): void {
  const { tagName, properties } = node
  const { visibility } = properties
  const isInvisible = visibility ? visibility !== 'visible' : outer.isInvisible
  const isInDefs = outer.isInDefs || undrawn.has(tagName)
  const place = { ...outer, isInvisible, isInDefs }
  if (textElements.has(tagName) && (isInvisible || outer.isInvisible)) {
    // Hidden text still takes up its room.
    properties['fill-opacity'] = properties['stroke-opacity'] = isInvisible ? '0' : '1'
  }
  for (const name of ['visibility', 'display', 'systemLanguage']) delete properties[name]
  node.children = node.children.flatMap((child) => {
    if (child.type === 'element') return placeElement(child, node, place)
    return textElements.has(tagName) ? child : []
  })
}

/** Gives what stands in for an element among its parent's children. */
function placeElement(node: Element, parent: Element, place: Place): Child[] {
  const { warn } = place
  if (parent.tagName === 'foreignObject') {
    warnOfHtml(warn)
    return []
  }
  if (node.tagName === 'a') {
    warn(
      'dropped-element',
      'Dropped the link of <a>: react-native-svg has none. Its content stays.',
    )
    node.tagName = textElements.has(parent.tagName) ? 'tspan' : 'g'
  } else if (node.tagName === 'switch') choose(node, warn)
  else if (node.tagName === 'metadata') node.tagName = 'defs'

  const { tagName, properties } = node
  // The filters plugin decides what becomes of a primitive.
  const isPrimitive = parent.tagName === 'filter' && tagName.startsWith('fe')
  if (isPrimitive && !nativeElements.has(tagName)) return [node]
  if (!nativeElements.has(tagName)) {
    const outcome = animationElements.has(tagName) ? ' The picture stands still.' : ''
    if (tagName !== 'view') warnOfElement(warn, tagName, outcome)
    return []
  }

  const isDefinition = undrawn.has(tagName)
  if (!isDefinition && !mayHold(parent.tagName, tagName)) return []
  if (isDefinition && !containers.has(parent.tagName) && !place.outside) return []
  if (!isDefinition && isExcluded(node) && !/^(fe|stop$)/.test(tagName)) {
    // What a hidden group defines can still be used.
    return containers.has(tagName)
      ? placeElement(element('defs', {}, node.children), parent, place)
      : []
  }
  const isLeaf = shapeElements.has(tagName) || tagName === 'image'
  const { visibility = place.isInvisible ? 'hidden' : 'visible' } = properties
  if ((isLeaf || tagName === 'use') && visibility !== 'visible') return []

  const moved: Child[] = []
  const isClosed = sealed.has(tagName) || !containers.has(tagName)
  restructure(node, { ...place, outside: place.outside ?? (isClosed ? moved : undefined) })
  if (tagName === 'defs' && node.children.length === 0) return []
  if (isDefinition && place.outside) {
    place.outside.push(node)
    return []
  }
  // Android draws a pattern or a marker that is not inside Defs.
  const isExposed = !place.isInDefs && /^(pattern|marker)$/.test(tagName)
  const own = isExposed ? element('defs', {}, [node]) : node
  return moved.length > 0 ? [element('defs', {}, moved), own] : [own]
}

function mayHold(parent: string, child: string): boolean {
  if (textElements.has(parent)) return child === 'tspan' || child === 'textPath'
  if (gradients.has(parent)) return child === 'stop'
  if (parent === 'filter') return child.startsWith('fe') && child !== 'feMergeNode'
  if (parent === 'feMerge') return child === 'feMergeNode'
  if (parent === 'clipPath') return shapeElements.has(child) || child === 'text' || child === 'use'
  const isDrawn =
    shapeElements.has(child) || drawsItself.has(child) || child === 'g' || child === 'svg'
  return containers.has(parent) && isDrawn
}

/** A build has no reader's language to go by, and takes English. */
function meetsConditions({ properties: { systemLanguage, requiredExtensions } }: Element): boolean {
  const isEnglish = systemLanguage === undefined || /(^|,)\s*en\b/i.test(systemLanguage)
  return isEnglish && requiredExtensions === undefined
}

function isExcluded(node: Element): boolean {
  return node.properties.display?.trim() === 'none' || !meetsConditions(node)
}

/** Turns a `<switch>` into a group that draws its first child that can be drawn. */
function choose(node: Element, warn: Warn): void {
  const options = childElements(node).filter(
    ({ tagName }) => mayHold('g', tagName) || tagName === 'a' || tagName === 'switch',
  )
  const chosen = options.find(
    (child) => child.tagName !== 'foreignObject' && meetsConditions(child),
  )
  if (options.some(({ properties }) => properties.systemLanguage !== undefined)) {
    warn('dropped-element', 'Dropped the other languages of <switch>: a build takes English.')
  }
  if (options.find(meetsConditions)?.tagName === 'foreignObject') warnOfHtml(warn)
  for (const other of options) if (other !== chosen) other.properties.display = 'none'
  node.tagName = 'g'
}

function warnOfHtml(warn: Warn): void {
  warn('dropped-element', 'Dropped the content of <foreignObject>: React Native draws no HTML.')
}
