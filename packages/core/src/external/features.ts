// What keeps a drawing from each way of linking to it. A wrong "yes" costs bytes; a wrong "no" costs
// the picture.
import { holdsExpression } from '../ast/expressions.js'
import { animationElements, ariaIdAttributes, shapeElements } from '../base/vocabulary.js'
import { parseStylesheet, walkItems } from '../css/rules.js'
import { rootAttribute, scopeAttribute } from '../css/scope-selectors.js'
import { mapCompounds } from '../css/selectors.js'
import { printTokens } from '../css/tokens.js'
import { keptIdTest } from '../options/kept-ids.js'
import type { ResolvedOptions } from '../options/types.js'
import { allElements, childElements, type Element, textContent, walk } from '../tree/hast.js'
import { hasUseCycle } from './cycles.js'
import { addressesIn, type Entry, isInherited, refersToId, valuesOf } from './values.js'
import { resources } from '../svg/elements.js'

/** The lists hold phrases for a message, and are empty where nothing stands in the way. */
export interface Obstacles {
  /** What some engine leaves out of a `<use>` that links to another file. */
  toUse: { feature: string; engines: string }[]
  /** What the drawing takes from the page, which an `<image>` cannot. */
  toImage: string[]
  /** What works only in the page's own document. */
  toAsset: string[]
}

const everyEngine = 'Chromium, Firefox and WebKit'

/** Measured in Chromium 156, Firefox 153 and WebKitGTK 2.50. */
const lostInUse: [tagName: RegExp, feature: string, engines: string][] = [
  [/Gradient$/, 'a gradient', 'WebKit'],
  [/^pattern$/, 'a pattern', 'WebKit'],
  [/^filter$/, 'a filter', 'WebKit'],
  [/^clipPath$/, 'a clip path', 'WebKit'],
  [/^mask$/, 'a mask', 'WebKit'],
  [/^marker$/, 'a marker', 'WebKit'],
  [/^textPath$/, 'text on a path', 'WebKit'],
  [/^font$/, 'an SVG font', 'WebKit'],
  [/^style$/, 'a stylesheet', 'Firefox and WebKit'],
  [/^(animate|set$)/, 'a SMIL animation', 'Chromium and WebKit'],
  [/^foreignObject$/, '<foreignObject>', everyEngine],
]

export function obstaclesIn(root: Element, options: ResolvedOptions): Obstacles {
  const elements = allElements(root)
  const values = elements.flatMap(valuesOf)
  const addresses = new Set(values.flatMap((entry) => addressesIn(...entry)))
  const tagNames = new Set(
    elements
      .filter(
        ({ tagName, properties }) => !resources.has(tagName) || addresses.has(`#${properties.id}`),
      )
      .map(({ tagName }) => tagName),
  )
  const css = elements.map((node) => (node.tagName === 'style' ? textContent(node) : '')).join('')
  const contentValues = elements
    .slice(1)
    .filter((node) => !isLabel(node))
    .flatMap(valuesOf)
  // The rest of the root's values act on its box, which stays in the page.
  const drawnValues = [...valuesOf(root).filter(([name]) => isInherited(name)), ...contentValues]
  const declared = new Set(values.map(([name]) => name))
  const has = (name: RegExp, value = /^/): boolean =>
    drawnValues.some((entry) => name.test(entry[0]) && value.test(entry[1]))
  const usesOtherFile = [...addresses].some((address) => !/^(#|data:|$)/i.test(address))
  const isKept = options.idScope === 'none' ? () => true : keptIdTest(options)
  const sharesId = drawnValues.flatMap(idsIn).some((id) => isKept?.(id))

  const toUse = lostInUse
    .filter(([tagName]) => [...tagNames].some((name) => tagName.test(name)))
    .map(([, feature, engines]) => ({ feature, engines }))
  // The link itself would be the context.
  if (has(/^/, /^context-(fill|stroke)/)) {
    toUse.push({ feature: 'context paint', engines: 'Chromium and Firefox' })
  }
  if (hasUseCycle(elements)) toUse.push({ feature: 'a circular reference', engines: 'Chromium' })

  return {
    toUse,
    toImage: phrases({
      currentColor: has(/^/, /currentcolor/i) && !setsColour(root),
      'a CSS variable': drawnValues.some(([, value]) =>
        [...value.matchAll(/var\(\s*([^\s,)]+)/gi)].some(([, name]) => !declared.has(name!)),
      ),
      'the styles for its HTML': tagNames.has('foreignObject'),
      'a prop': drawnValues.some(([, value]) => holdsExpression(value)),
      'inherited paint': inheritsAllPaint(root, css),
      'the size on screen':
        has(/^vector-effect$/, /non-scaling/) ||
        queriesSize.test(css) ||
        [...tagNames].some((name) => worksOnPixels.test(name)),
      'the ancestors that its rules name': namesPageAncestor(css),
      "the reader's preferences": /@media[^{]*(prefers-|forced-colors)/i.test(css),
      // An image's animation cannot be paused, and does not start anew for each instance.
      'the clock of its animation':
        /@keyframes/i.test(css) || [...tagNames].some((name) => animationElements.has(name)),
      'the fonts of its text': tagNames.has('text') || has(/^/, /^[\d.]+(r?em|ex|ch)$/),
    }),
    toAsset: phrases({
      'a value from a prop':
        contentValues.some(([, value]) => holdsExpression(value)) || holdsExpression(css),
      'a link or a control': tagNames.has('a') || has(/^tabindex$/),
      'a response to the pointer or the keyboard':
        /:(hover|focus|active|target)/i.test(css) || elements.some(waitsForEvent),
      'a reference to another file': usesOtherFile,
      'an id that is kept for the page': sharesId,
      'a label inside the drawing': isLabelledByContent(root),
      'an effect or a style rule for the root': stylesRoot(root, css),
    }),
  }
}

const worksOnPixels = /^fe(ConvolveMatrix|DiffuseLighting|SpecularLighting)$/
const queriesSize = /@(media|container)[^{]*(width|height|orientation|aspect-ratio)/i

/** The id that a value gives its element, or those that it refers to. */
function idsIn([name, value]: Entry): string[] {
  if (name === 'id') return [value]
  return addressesIn(name, value).flatMap((address) =>
    address.startsWith('#') ? address.slice(1) : [],
  )
}

function phrases(conditions: Record<string, boolean>): string[] {
  return Object.keys(conditions).filter((phrase) => conditions[phrase])
}

/** Whether each `currentColor` stands below a `color` of the file's own. */
function setsColour(node: Element): boolean {
  const values = valuesOf(node)
  const isOwn = ([name, value]: Entry): boolean =>
    name === 'color' && !/^(inherit|currentcolor|unset)$/i.test(value)
  if (node.tagName !== 'style' && values.some(isOwn)) return true
  return (
    !values.some(([, value]) => /currentcolor/i.test(value)) &&
    childElements(node).every(setsColour)
  )
}

/**
 * An icon with no colours of its own is there to be painted by the page or a prop. Among colours, a
 * shape without one is black, as editors and optimisers write it.
 */
function inheritsAllPaint(root: Element, css: string): boolean {
  let hasShapes = false
  let hasColours = /\b(fill|stroke):(?!none)/.test(css)
  walk(root, (node) => {
    if (node.tagName === 'clipPath' || node.tagName === 'mask') return false
    hasShapes ||= shapeElements.has(node.tagName)
    const paints = valuesOf(node).filter(
      ([name, value]) => /^(fill|stroke)$/.test(name) && !/^(none|inherit)$/.test(value),
    )
    hasColours ||=
      /^(image|feImage|feFlood)$/.test(node.tagName) ||
      paints.some((paint) => node !== root || refersToId(...paint))
    return true
  })
  return hasShapes && !hasColours
}

function waitsForEvent({ tagName, properties: { begin = '', end = '' } }: Element): boolean {
  return animationElements.has(tagName) && /click|mouse|pointer|touch|focus|key/i.test(begin + end)
}

/** The root stays in the page, where the asset's ids and rules do not reach. */
function stylesRoot(root: Element, css: string): boolean {
  if (valuesOf(root).some(([name, value]) => !isInherited(name) && refersToId(name, value)))
    return true
  const { id, class: classes = '' } = root.properties
  const names = new Set([
    'svg',
    rootAttribute,
    `#${id}`,
    ...classes.split(/\s+/).map((name) => `.${name}`),
  ])
  let isStyled = false
  walkItems(css ? parseStylesheet(css) : [], (item, parent) => {
    if (item.kind !== 'declaration' || parent?.kind !== 'rule' || isInherited(item.name)) return
    const subjects = printTokens(parent.prelude).replace(/[^\s>,]+[\s>]+/g, '')
    isStyled ||= subjects.match(/[.#]?[\w-]+/g)?.some((name) => names.has(name)) ?? false
  })
  return isStyled
}

/** As in `.dark .a`, where only `.a` is confined to the file. */
function namesPageAncestor(css: string): boolean {
  let isNamed = false
  walkItems(css ? parseStylesheet(css) : [], (item) => {
    if (item.kind !== 'rule') return
    mapCompounds(item.prelude, ({ tokens }, index, compounds) => {
      isNamed ||=
        index < compounds.length - 1 && !printTokens(tokens).includes(`[${scopeAttribute}=`)
      return [...tokens]
    })
  })
  return isNamed
}

export function isLabel({ tagName }: Element): boolean {
  return tagName === 'title' || tagName === 'desc'
}

function isLabelledByContent(root: Element): boolean {
  const named = [...ariaIdAttributes].flatMap((name) => root.properties[name]?.split(/\s+/) ?? [])
  return childElements(root)
    .filter((child) => !isLabel(child))
    .flatMap(allElements)
    .some(({ properties: { id } }) => id !== undefined && named.includes(id))
}
