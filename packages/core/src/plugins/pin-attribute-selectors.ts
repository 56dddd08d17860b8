import { append, cached } from '../base/maps.js'
import { editStylesheet, stylesheetsOf } from '../css/edit.js'
import { hasAttributeForm } from '../css/presentation.js'
import { walkItems } from '../css/rules.js'
import { mapTokens, raw, type Token, valueOf } from '../css/tokens.js'
import { type Element, walk } from '../tree/hast.js'
import type { BuiltInPlugin } from '../options/compilation.js'

const tests: Record<string, (value: string, wanted: string) => boolean> = {
  '': () => true,
  '=': (value, wanted) => value === wanted,
  '~=': (value, wanted) => wanted !== '' && value.split(/\s+/).includes(wanted),
  '|=': (value, wanted) => value === wanted || value.startsWith(`${wanted}-`),
  '^=': (value, wanted) => wanted !== '' && value.startsWith(wanted),
  '$=': (value, wanted) => wanted !== '' && value.endsWith(wanted),
  '*=': (value, wanted) => wanted !== '' && value.includes(wanted),
}

/** The page sets these, so their selectors must stay live. */
const live = /^(class$|dir$|data-|aria-(?!labelledby|describedby))/

/**
 * Later plugins rewrite ids, links, colours and styles, after which `[fill="#f00"]` would match
 * nothing. So such selectors are matched now, and their elements marked.
 */
export const pinAttributeSelectors: BuiltInPlugin = {
  name: 'pin-attribute-selectors',
  run(root, { options }) {
    const sheets = options.scopeCss ? stylesheetsOf(root) : []
    const holders = new Map<string, Map<string, Element[]>>()
    let count = 0
    const pin = (token: Token): Token | undefined => {
      const selector = token.type === '[' ? readSelector(token.children ?? []) : undefined
      if (!selector || live.test(selector.name)) return undefined
      const { name, operator, wanted, ignoresCase } = selector
      const byValue = cached(holders, name, () => groupByValue(root, name))
      const fold = (text: string): string => (ignoresCase ? text.toLowerCase() : text)
      const values = operator === '=' && !ignoresCase ? [wanted] : [...byValue.keys()]
      const mark = `data-svgcast-${count++}`
      for (const value of values) {
        if (!tests[operator]?.(fold(value), fold(wanted))) continue
        for (const { properties } of byValue.get(value) ?? []) properties[mark] = ''
      }
      return raw(`[${mark}]`)
    }
    for (const sheet of sheets) {
      editStylesheet(sheet, (items) =>
        walkItems(items, (item) => {
          if (item.kind === 'rule') item.prelude = mapTokens(item.prelude, pin)
        }),
      )
    }
  },
}

interface AttributeSelector {
  name: string
  operator: string
  wanted: string
  ignoresCase: boolean
}

function readSelector(children: readonly Token[]): AttributeSelector | undefined {
  const tokens = children.filter(({ type }) => type !== 'whitespace')
  const isPrefixed = tokens[1]?.text === '|' && tokens[2]?.type === 'ident'
  const [name, ...rest] = isPrefixed ? tokens.slice(2) : tokens
  if (name?.type !== 'ident') return undefined
  if (rest.length === 0) {
    // Only these come and go when styles become attributes.
    const isRestated = name.text === 'style' || hasAttributeForm(name.text)
    return isRestated
      ? { name: name.text, operator: '', wanted: '', ignoresCase: false }
      : undefined
  }
  const valueAt = rest.findIndex(({ type }) => type === 'ident' || type === 'string')
  const operator = rest
    .slice(0, valueAt)
    .map(({ text }) => text)
    .join('')
  const value = rest[valueAt]
  if (!value || !operator || !Object.hasOwn(tests, operator)) return undefined
  return {
    name: isPrefixed && name.text === 'href' ? 'xlink:href' : valueOf(name),
    operator,
    wanted: valueOf(value),
    ignoresCase: rest[valueAt + 1]?.text.toLowerCase() === 'i',
  }
}

function groupByValue(root: Element, name: string): Map<string, Element[]> {
  const groups = new Map<string, Element[]>()
  walk(root, (node) => {
    const value = Object.hasOwn(node.properties, name) ? node.properties[name] : undefined
    if (value !== undefined) append(groups, value, node)
  })
  return groups
}
