import { holdsExpression } from '../ast/expressions.js'
import { animationElements, colourProperties, words } from '../base/vocabulary.js'
import { cascadeOf } from '../css/cascade.js'
import { removeEmptyStylesheets } from '../css/edit.js'
import { toAttributes } from '../css/presentation.js'
import { shortColour } from '../svg/colour.js'
import { isPresentationAttribute } from '../svg/properties.js'
import { type Declaration, type Item, printItems } from '../css/rules.js'
import { classesAnywhereIn, classesOf } from '../css/selectors.js'
import { familyOf, type Longhand, overlap } from '../css/shorthands.js'
import { isAbove, isBulky, levels, type Rank, SplitRules } from '../css/split-rules.js'
import { printTokens, tokenize } from '../css/tokens.js'
import { fallbacksFrom } from '../css/variables.js'
import type { BuiltInPlugin } from '../picture/builder.js'
import { allElements, type Element, someElement, text, textContent, walk } from '../tree/hast.js'
import { removeSpeltOutDefaults } from './helpers/spelt-out-defaults.js'

/**
 * Turns CSS into presentation attributes, which a Content Security Policy, Satori and a linked
 * sprite all honour. A user's SVGO config decides that for itself. With `keepStyle` it becomes
 * `style` attributes, which a page's rules do not beat.
 */
export const inlineStyles: BuiltInPlugin = {
  name: 'inline-styles',
  run(root, { options }) {
    const { svgo, svgoConfig, keepStyle, scopeCss, keepIds, valueProps } = options
    if (!scopeCss || !(keepStyle || (svgo && !svgoConfig))) return
    const hasMoved = inlineCss(root, { keepStyle })
    // A prop or the page's own code may be meant to change a default.
    if (hasMoved && !keepStyle && !keepIds && !valueProps) removeSpeltOutDefaults(root)
  },
}

/** Nothing draws these, and an animation's `fill` is no paint. */
const unstyled = new Set([
  ...animationElements,
  ...words('style title desc metadata mpath font-face'),
])
/** Editors write these, and no browser reads them. */
const obsolete = /^(enable-background$|-inkscape-|solid-(color|opacity)$)/
/** Inkscape writes these on shapes too. */
const textOnly =
  /^(font-(variant-|feature-|variation-)|text-(indent|align|decoration-|transform|orientation)|shape-(padding|margin|inside)|(line-height|white-space|inline-size|block-progression)$)/
const noEffect = words('isolation:auto mix-blend-mode:normal')

function hasCss({ tagName, properties }: Element): boolean {
  return tagName === 'style' || Boolean(properties.style)
}

/**
 * Moves each declaration whose effect is known to its elements. The rest keep their effect.
 * False if the file has no CSS, or CSS that must all stay where it is.
 */
export function inlineCss(root: Element, { keepStyle = false } = {}): boolean {
  if (!someElement(root, hasCss)) return false
  const all = allElements(root)
  const sheets = all.filter(({ tagName }) => tagName === 'style')
  const animated = new Set(
    all.filter(({ tagName }) => animationElements.has(tagName)).map(animatedName),
  )
  const css = [...sheets.map(textContent), ...all.map(({ properties }) => properties.style)].join(
    ';',
  )
  if (animated.has('class') || animated.has('style') || /(^|[\s;{])all\s*:/i.test(css)) return false
  // A user's plugin can make a whole `style` an expression.
  if (all.some(({ properties }) => holdsExpression(properties.style?.[0] ?? ''))) return false

  const svg = svgElementsOf(root)
  const rules = new SplitRules(root, sheets, (node) => svg.has(node))
  const hasText = all.some(({ tagName }) => tagName === 'text' || tagName === 'foreignObject')
  const attributesFor = (node: Element, declaration: Declaration): Longhand[] | undefined => {
    const { name } = declaration
    // A stylesheet's `transform` or `r` hides an animation of the attribute, which must stay hidden.
    if (animated.has(name) && !isPresentationAttribute(name)) return undefined
    const value = printTokens(declaration.value)
    // The root may be given text as children.
    const isIdle =
      (!hasText && node !== root && textOnly.test(name)) || noEffect.has(`${name}:${value}`)
    if (isIdle) return []
    return keepStyle ? undefined : toAttributes(name, value, node === root ? ':root' : node.tagName)
  }
  for (const name of animated) rules.noteLive(name, [levels.animation, 0, 0])

  const declarationsOf = cascadeOf(rules.settled)
  const cascades = [...svg]
    .filter(({ tagName }) => !unstyled.has(tagName))
    .map((node) => ({ node, declarations: declarationsOf(node) }))
  const fromRules = new Set(rules.settled.flatMap(({ declarations }) => declarations))

  // An attribute loses to every rule, and a style prop beats them. Where that would change the
  // winner, a family of properties stays as it is written, and its attributes are only a fallback.
  const contested = new Set<string>()
  for (const { node, declarations } of cascades) {
    for (const declaration of declarations) {
      const family = familyOf(declaration.name)
      const live = rules.weakestLive.get(family)
      if (!live) continue
      const isFromRule = fromRules.has(declaration)
      const rank = isFromRule ? rules.ranks.get(declaration) : rankInStyle(declaration)
      if (rank && (isAbove(rank, live) || (isFromRule && !attributesFor(node, declaration)))) {
        contested.add(family)
      }
    }
  }
  const isContested = ({ name }: Declaration): boolean => contested.has(familyOf(name))
  const staysInSheet = (declaration: Declaration): boolean =>
    !rules.ranks.has(declaration) || isContested(declaration)

  const rootVariables = variablesIn(declarationsOf(root))
  for (const { node, declarations } of rootVariables.size > 0 ? cascades : []) {
    // Where an element sets a variable anew, the root's value is no fallback.
    for (const { name } of node === root ? [] : declarations) rootVariables.delete(name)
  }
  const withFallback = fallbacksFrom(rootVariables)
  for (const { node, declarations } of cascades) {
    let style: Declaration[] = []
    const families = new Set<string>()
    for (const declaration of declarations) {
      const { name } = declaration
      if (obsolete.test(name)) continue
      const isLive = fromRules.has(declaration) && !rules.ranks.has(declaration)
      const attributes =
        isLive && isBulky(declaration) ? undefined : attributesFor(node, declaration)
      for (const [key, value] of attributes ?? []) {
        node.properties[key] = withFallback(isRgb(key, value) ? shortColour(value) : value)
      }
      if (fromRules.has(declaration) && staysInSheet(declaration)) continue
      if (attributes && !isContested(declaration)) {
        if (!families.has(familyOf(name))) continue
        style = style.filter((earlier) => earlier.name !== name)
        if (!style.some((earlier) => overlap(earlier.name, name))) continue
      }
      style.push(declaration)
      families.add(familyOf(name))
    }
    if (style.length > 0) node.properties.style = printItems(style)
    else delete node.properties.style
  }

  if (sheets.length === 0) return true
  const used = new Set(cascades.flatMap(({ declarations }) => declarations))
  for (const { node, items } of rules.sheets) {
    const stays = (item: Declaration): boolean =>
      !rules.ranks.has(item) || (isContested(item) && used.has(item))
    node.children = [text(printItems(items.filter((item) => keepOnly(item, stays))))]
  }
  removeEmptyStylesheets(root)
  const remaining = sheets.map(textContent).join('')
  removeUnusedMarks(all, remaining)
  if (keepStyle) removeServedClasses(all, rules.servedClasses, remaining)
  return true
}

/** Affinity writes every colour this way, and only in `style`, which the optimiser leaves alone. */
function isRgb(name: string, value: string): boolean {
  return value.startsWith('rgb(') && colourProperties.has(name)
}

function animatedName({ tagName, properties }: Element): string {
  return tagName === 'animateMotion' ? 'transform' : (properties.attributeName ?? '').trim()
}

function svgElementsOf(root: Element): Set<Element> {
  const elements = new Set<Element>()
  walk(root, (node) => {
    elements.add(node)
    return node.tagName !== 'foreignObject'
  })
  return elements
}

function rankInStyle({ important }: Declaration): Rank {
  return [important ? levels.importantStyle : levels.style, 0, 0]
}

function variablesIn(declarations: readonly Declaration[]): Map<string, string> {
  const custom = declarations.filter(({ name }) => name.startsWith('--'))
  return new Map(custom.map(({ name, value }) => [name, printTokens(value)]))
}

/** Takes the other declarations out of a rule, and says whether anything is left of it. */
function keepOnly(item: Item, stays: (declaration: Declaration) => boolean): boolean {
  if (item.kind !== 'rule') return item.kind !== 'at-rule' || item.name !== 'charset'
  item.body = item.body.filter((inner) => inner.kind !== 'declaration' || stays(inner))
  return item.body.length > 0
}

/** The marks that stood for attribute selectors in rules that are gone. */
function removeUnusedMarks(elements: readonly Element[], css: string): void {
  const used = new Set(css.match(/data-svgcast-\d+/g))
  for (const { properties } of elements) {
    for (const name in properties) {
      if (/^data-svgcast-\d+$/.test(name) && !used.has(name)) delete properties[name]
    }
  }
}

/** A class such as `cls-1` or `outline` has done its work, and would now only attract the page's rules. */
function removeServedClasses(elements: Element[], served: Set<string>, css: string): void {
  if (/\[\s*class\b/i.test(css)) return
  const needed = new Set(classesAnywhereIn(tokenize(css)))
  for (const node of elements) {
    const classes = classesOf(node)
    const kept = classes.filter((name) => needed.has(name) || !served.has(name))
    if (kept.length === 0) delete node.properties.class
    else if (kept.length < classes.length) node.properties.class = kept.join(' ')
  }
}
