import { append, cached } from '../base/maps.js'
import { editStylesheet, stylesheetsOf } from '../css/edit.js'
import { hasAttributeForm } from '../css/presentation.js'
import { walkItems } from '../css/rules.js'
import { mapTokens, raw, type Token, valueOf } from '../css/tokens.js'
import { type Element, walk } from '../tree/hast.js'
import type { BuiltInPlugin } from '../picture/builder.js'

/** For each operator, the parts of a value that may equal a wanted text of this length. */
const parts: Record<string, (value: string, length: number) => string[]> = {
  '': () => [''],
  '=': (value, length) => (value.length === length ? [value] : []),
  '~=': (value) => value.match(/\S+/g) ?? [],
  '|=': (value, length) => (`${value}-`[length] === '-' ? [value.slice(0, length)] : []),
  '^=': (value, length) => (length > 0 ? [value.slice(0, length)] : []),
  '$=': (value, length) => (length > 0 ? [value.slice(-length)] : []),
  '*=': (value, length) =>
    Array.from({ length: length && value.length - length + 1 }, (_, at) =>
      value.slice(at, at + length),
    ),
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
    if (sheets.length === 0) return
    const groups = new Map<string, Group>()
    let count = 0
    const pin = (token: Token): Token | undefined => {
      const selector = token.type === '[' ? readSelector(token.children ?? []) : undefined
      if (!selector || live.test(selector.name)) return undefined
      const { wanted, ...test } = selector
      const key = JSON.stringify([test, wanted.length])
      const { marks } = cached(groups, key, () => ({
        ...test,
        length: wanted.length,
        marks: new Map(),
      }))
      return raw(`[${cached(marks, wanted, () => `data-svgcast-${count++}`)}]`)
    }
    for (const sheet of sheets) {
      editStylesheet(sheet, (items) =>
        walkItems(items, (item) => {
          if (item.kind === 'rule') item.prelude = mapTokens(item.prelude, pin)
        }),
      )
    }
    if (groups.size > 0) markElements(root, groups.values())
  },
}

/** Selectors that differ only in the text they want, so that one look at a value serves them all. */
interface Group extends Omit<AttributeSelector, 'wanted'> {
  length: number
  marks: Map<string, string>
}

function markElements(root: Element, groups: Iterable<Group>): void {
  const byName = new Map<string, Group[]>()
  for (const group of groups) append(byName, group.name, group)
  walk(root, ({ properties }) => {
    for (const [name, written] of Object.entries(properties)) {
      for (const { operator, ignoresCase, length, marks } of byName.get(name) ?? []) {
        const value = ignoresCase ? written.toLowerCase() : written
        for (const part of parts[operator]?.(value, length) ?? []) {
          const mark = marks.get(part)
          if (mark) properties[mark] = ''
        }
      }
    }
  })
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
  if (!value || !operator || !Object.hasOwn(parts, operator)) return undefined
  const ignoresCase = rest[valueAt + 1]?.text.toLowerCase() === 'i'
  return {
    name: isPrefixed && name.text === 'href' ? 'xlink:href' : valueOf(name),
    operator,
    wanted: ignoresCase ? valueOf(value).toLowerCase() : valueOf(value),
    ignoresCase,
  }
}
