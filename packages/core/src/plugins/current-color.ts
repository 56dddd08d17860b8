import { colourKey } from '../svg/colour.js'
import { editInlineStyle, editStylesheet, stylesheetsOf } from '../css/edit.js'
import { type Declaration, parseDeclarations, walkItems } from '../css/rules.js'
import { printTokens, raw, tokenize } from '../css/tokens.js'
import { colourKeysIn } from '../css/twins.js'
import { holdsExpression } from '../ast/expressions.js'
import { allElements, type Element, walk } from '../tree/hast.js'
import { animationElements, words } from '../base/vocabulary.js'
import type { BuiltInPlugin } from '../picture/builder.js'
import type { ResolvedOptions } from '../options/types.js'
import { valuePropsOf } from '../options/value-props.js'
import { inlineStyles } from './inline-styles.js'
import { hasOneColour } from './helpers/painted-colours.js'

type Paints = Record<string, string>

const paints = words('fill stroke color')
/** In a mask a colour is an opacity, and in a paint server it is part of the paint. */
const sparedElements = words('mask pattern linearGradient radialGradient filter')
const holdsShapes = words('mask pattern')
const notAColour = /^(none|inherit|initial|unset|revert|currentcolor|context-\w+)$|url\(/i

/**
 * `currentColor`: paints everything, implicit black included, in the colour of the text around. With
 * `'single'`, a file of several colours stays as it is.
 */
export const currentColor: BuiltInPlugin = {
  name: 'current-color',
  run(root, builder) {
    const { options } = builder
    if (!options.currentColor || (options.currentColor === 'single' && !hasOneColour(root))) return
    const changes = recolouringTest(root, options)
    // As attributes, a rule's colours can differ inside and outside a mask with no variable.
    if (!builder.target.isNative) inlineStyles.run(root, builder)
    const spared = findSpared(root)
    recolourStylesheets(
      root,
      changes,
      [...spared].some(({ tagName }) => holdsShapes.has(tagName)),
    )

    const visit = (node: Element, inherited: Paints): void => {
      const own = ownPaints(node)
      if (spared.has(node)) {
        if (holdsShapes.has(node.tagName)) pin(node, inherited)
        return
      }
      recolour(node, changes)
      for (const child of node.children) {
        if (child.type === 'element') visit(child, { ...inherited, ...own })
      }
    }
    visit(root, { fill: '#000' })
    root.properties.fill ??= 'currentColor'
  },
}

/** Tells the values that become `currentColor`. */
export function recolouringTest(
  root: Element,
  options: ResolvedOptions,
): (value: string) => boolean {
  const keyOf = colourKeysIn(root)
  // A colour with a replacement or a prop of its own is left for that, which makes two-tone icons possible.
  const replaced = new Set([
    ...Object.keys(options.replaceAttrValues ?? {}).map((old) => colourKey(old) ?? old),
    ...valuePropsOf(options).map(({ colour }) => colour),
  ])
  return (value) => isColour(value) && !replaced.has(keyOf(value) ?? value)
}

function isColour(value: string): boolean {
  const isInvisible = colourKey(value)?.endsWith('00') === true
  return !notAColour.test(value.trim()) && !isInvisible && !holdsExpression(value)
}

/** Masks and paint servers, and the definitions that they draw through `<use>`. */
function findSpared(root: Element): Set<Element> {
  const spared = new Set<Element>()
  const defined = new Map<string | undefined, Element>()
  walk(root, (node) => {
    if (sparedElements.has(node.tagName)) spared.add(node)
    if (node.tagName !== 'defs' && node.tagName !== 'symbol') return
    for (const inner of allElements(node)) defined.set(`#${inner.properties.id}`, inner)
  })
  const target = ({ properties }: Element): Element | undefined =>
    defined.get(properties.href ?? properties['xlink:href'])
  const drawn = new Set<Element | undefined>()
  walk(root, (node) => {
    if (spared.has(node)) return false
    drawn.add(target(node))
    return true
  })
  for (const holder of spared) {
    walk(holder, (node) => {
      const used = target(node)
      if (used && !drawn.has(used)) spared.add(used)
    })
  }
  return spared
}

function ownPaints({ properties }: Element): Paints {
  const own: Paints = {}
  for (const name of paints) if (properties[name] !== undefined) own[name] = properties[name]
  for (const { name, value } of properties.style ? parseDeclarations(properties.style) : []) {
    if (paints.has(name)) own[name] = printTokens(value)
  }
  return own
}

function recolour(node: Element, changes: (value: string) => boolean): void {
  const { properties } = node
  if (animationElements.has(node.tagName)) return
  for (const name of paints) {
    if (changes(properties[name] ?? 'none')) properties[name] = 'currentColor'
  }
  editInlineStyle(node, (declaration) => {
    if (paints.has(declaration.name) && changes(printTokens(declaration.value)))
      declaration.value = [raw('currentColor')]
  })
}

/** Keeps what a mask or a pattern inherited, now that its ancestors change colour. */
function pin({ properties }: Element, inherited: Paints): void {
  for (const [name, value] of Object.entries(inherited)) {
    if (isColour(value)) properties[name] ??= value
  }
}

/** One rule may paint inside and outside a mask, so there it reads a variable that masks set. */
function recolourStylesheets(
  root: Element,
  changes: (value: string) => boolean,
  hasSpared: boolean,
): void {
  let count = 0
  for (const sheet of stylesheetsOf(root)) {
    editStylesheet(sheet, (items) => {
      const variables: Declaration[] = []
      walkItems(items, (item) => {
        if (item.kind !== 'declaration' || !paints.has(item.name)) return
        if (!changes(printTokens(item.value))) return
        const name = `--svgcast-paint-${count++}`
        if (hasSpared) variables.push({ ...item, name, important: false })
        item.value = [raw(hasSpared ? `var(${name},currentColor)` : 'currentColor')]
      })
      if (variables.length === 0) return
      items.push({ kind: 'rule', prelude: tokenize([...holdsShapes].join()), body: variables })
    })
  }
}
