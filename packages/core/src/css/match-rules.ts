import type { Options } from 'css-select'
import { type Declaration, type Item, parseStylesheet } from './rules.js'
import { mapTokens, printTokens, splitAtCommas, type Token, tokenize, valueOf } from './tokens.js'
import { append } from '../base/maps.js'
import { once } from '../base/once.js'
import { type Child, type Element, textContent, walk } from '../tree/hast.js'
import { stylesheetsOf } from './edit.js'
import { quoted, type Warn } from '../base/errors.js'

const loadCssSelect = once(() => require('css-select') as typeof import('css-select'))

interface StyleRule {
  selector: Token[]
  declarations: Declaration[]
  /** The position of its cascade layer; rules outside layers come last. */
  layer: number
}

interface Matcher extends StyleRule {
  matches(node: Element): boolean
  specificity: number
  order: number
}

/** Reads the file's stylesheets. The result gives an element's declarations, weakest first. */
export function matchRules(root: Element, warn: Warn): (node: Element) => Declaration[] {
  const rules = collectRules(root, warn)
  if (rules.length === 0) return () => []

  const options = selectOptions(root)
  // By a class, id or tag that the subject must have, so that not every rule meets every element.
  const byKey = new Map<string, Matcher[]>()
  for (const [order, rule] of rules.entries()) {
    const matches = compile(printTokens(rule.selector), options, warn)
    if (!matches) continue
    const matcher = { ...rule, matches, order, specificity: specificityOf(rule.selector) }
    const key = keyOf(rule.selector)
    append(byKey, key, matcher)
  }

  return (node) => {
    const { id, class: classes = '' } = node.properties
    const keys = ['', node.tagName, `#${id}`, ...classes.split(/\s+/).map((name) => `.${name}`)]
    return [...new Set(keys)]
      .flatMap((key) => byKey.get(key) ?? [])
      .filter(({ matches }) => matches(node))
      .sort((a, b) => a.layer - b.layer || a.specificity - b.specificity || a.order - b.order)
      .flatMap(({ declarations }) => declarations)
  }
}

const unlayered = Number.MAX_SAFE_INTEGER
const holdsOnAnyDevice =
  /^((only )?(all|screen))?( ?and ?)?(\( ?prefers-color-scheme ?: ?light ?\))?$/

function collectRules(root: Element, warn: Warn): StyleRule[] {
  const rules: StyleRule[] = []
  const layers = new Map<string | symbol, number>()
  const layerOf = (name: string | symbol): number =>
    layers.get(name) ?? layers.set(name, layers.size).size - 1
  const applies = (media: string): boolean =>
    media.split(',').some((query) => holdsOnAnyDevice.test(query.trim().toLowerCase()))
  const drop = (what: string): void =>
    warn('dropped-style', `Dropped ${quoted(what.trim())}: React Native has no stylesheets.`)

  const visit = (items: Item[], selectors: Token[] | undefined, layer: number): void => {
    const declarations = items.filter((item) => item.kind === 'declaration')
    for (const selector of selectors && declarations.length > 0 ? splitAtCommas(selectors) : []) {
      rules.push({ selector, declarations, layer })
    }
    for (const item of items) {
      if (item.kind === 'declaration') continue
      const prelude = printTokens(item.prelude)
      if (item.kind === 'rule') visit(item.body, nest(item.prelude, selectors), layer)
      else if (item.name === 'layer') {
        const named = prelude.split(',').map((name) => layerOf(name.trim() || Symbol()))
        visit(item.body ?? [], selectors, named[0] ?? layer)
      } else if (item.name === 'media' && applies(prelude)) visit(item.body ?? [], selectors, layer)
      else if (item.name !== 'charset') drop(`@${item.name} ${prelude}`)
    }
  }
  for (const sheet of stylesheetsOf(root)) {
    const { media = '', type } = sheet.properties
    if (type && type.toLowerCase() !== 'text/css') continue
    if (applies(media)) visit(parseStylesheet(textContent(sheet)), undefined, unlayered)
    else drop(`@media ${media}`)
  }
  return rules
}

// Each level of nesting can double a selector.
const longestSelector = 10_000

function nest(list: Token[], outer: Token[] | undefined): Token[] | undefined {
  if (!outer) return list
  const parent = `:is(${printTokens(outer)})`
  const selectors = splitAtCommas(list).map((selector) => {
    let isPlaced = false
    const placed = mapTokens(selector, ({ text }) =>
      text === '&' && (isPlaced = true) ? { type: 'raw', text: parent } : undefined,
    )
    return (isPlaced ? '' : `${parent} `) + printTokens(placed)
  })
  const css = selectors.join()
  return tokenize(css.length > longestSelector ? ':too-deeply-nested' : css)
}

function compile(
  selector: string,
  options: Options<Child, Element>,
  warn: Warn,
): Matcher['matches'] | undefined {
  const drop = (): void =>
    warn(
      'dropped-style',
      `Dropped the rule ${quoted(selector)}: a build cannot tell when it applies.`,
    )
  // Nothing is hovered or pressed as far as css-select knows, which is right inside `:not()`.
  if (/:(hover|active|visited)\b/i.test(selector)) drop()
  try {
    return loadCssSelect().compile(selector, options)
  } catch {
    drop()
    return undefined
  }
}

function selectOptions(root: Element): Options<Child, Element> {
  const parents = new Map<Child, Element | undefined>()
  walk(root, (node, parent) => {
    parents.set(node, parent)
  })
  const isTag = (node: Child): node is Element => node.type === 'element'
  return {
    xmlMode: true,
    relativeSelector: false,
    adapter: {
      isTag,
      getName: ({ tagName }) => tagName,
      getText: textContent,
      getChildren: (node) => (isTag(node) ? node.children : []),
      getParent: (node) => parents.get(node) ?? null,
      getSiblings: (node) => parents.get(node)?.children ?? [node],
      hasAttrib: ({ properties }, name) => Object.hasOwn(properties, name),
      getAttributeValue: ({ properties }, name) =>
        Object.hasOwn(properties, name) ? properties[name] : undefined,
      removeSubsets: (nodes) => nodes,
    },
  }
}

function keyOf(selector: readonly Token[]): string {
  const start = selector.findLastIndex(({ text }) => /^[\s>+~|]$/.test(text)) + 1
  const subject = selector.slice(start)
  for (const [index, token] of subject.entries()) {
    if (token.type === 'hash') return `#${valueOf(token)}`
    if (subject[index - 1]?.text === '.') return `.${valueOf(token)}`
  }
  return subject[0]?.type === 'ident' ? valueOf(subject[0]) : ''
}

const weights = { id: 2 ** 20, class: 2 ** 10, tag: 1 }

function specificityOf(selector: readonly Token[]): number {
  let sum = 0
  for (const [index, { type, text, children = [] }] of selector.entries()) {
    const before = selector[index - 1]?.text
    if (type === 'hash') sum += weights.id
    else if (/^(is|not|has)\($/i.test(text)) {
      sum += Math.max(...splitAtCommas(children).map(specificityOf))
    } else if (type === '[' || before === '.' || before === ':') {
      sum += text.toLowerCase() === 'where(' ? 0 : weights.class
    } else if (type === 'ident') sum += weights.tag
  }
  return sum
}
