import { editInlineStyle, editStylesheet } from '../../css/edit.js'
import { isKeyframes, walkItems } from '../../css/rules.js'
import {
  mapTokens,
  printTokens,
  raw,
  type Token,
  tokenize,
  urlOf,
  valueOf,
} from '../../css/tokens.js'
import { percentDecoded } from '../../svg/url.js'
import { type Element, walk } from '../../tree/hast.js'
import { animationElements, ariaIdAttributes, urlAttributes, words } from '../../base/vocabulary.js'

/** `drawing` references shape the picture; a `link` may just as well point into the page. */
export type ReferenceKind = 'drawing' | 'selector' | 'link'

/** Gives the id to write in place of a referenced one, or nothing to leave the reference. */
export type Rename = (id: string, kind: ReferenceKind) => string | undefined

const htmlIdAttributes = words('for form list headers itemref popovertarget commandfor')
const animatedValues = words('from to by values')
const referringAttributes = new Set([
  ...urlAttributes,
  ...ariaIdAttributes,
  ...htmlIdAttributes,
  ...animatedValues,
  ...words('href xlink:href style begin end'),
])
const mentionsUrl = /url\(|\\/i

/** The ids that anything in the file refers to. */
export function referencedIds(root: Element): Set<string> {
  const ids = new Set<string>()
  renameReferences(structuredClone(root), (id) => {
    ids.add(id)
    return undefined
  })
  return ids
}

/** Visits every way in which SVG, CSS, SMIL, ARIA and HTML can refer to an id. */
export function renameReferences(root: Element, rename: Rename): void {
  walk(root, (node) => {
    const { properties } = node
    for (const name in properties) {
      if (!referringAttributes.has(name)) continue
      const value = properties[name] as string
      if (name !== 'style') properties[name] = renameInAttribute(node, name, value, rename)
      else if (mentionsUrl.test(value)) {
        editInlineStyle(node, (item) => {
          item.value = renameUrls(item.value, rename)
        })
      }
    }
    if (node.tagName === 'style') renameInStylesheet(node, root.properties.id, rename)
  })
}

function renameInAttribute(node: Element, name: string, value: string, rename: Rename): string {
  if (urlAttributes.has(name)) return renameUrlsInText(value, rename)
  if (name === 'href' || name === 'xlink:href') {
    return renameFragment(value, node.tagName === 'a' ? 'link' : 'drawing', rename) ?? value
  }
  if (ariaIdAttributes.has(name) || htmlIdAttributes.has(name)) {
    return value.replace(/\S+/g, (id) => rename(id, 'link') ?? id)
  }
  if (!animationElements.has(node.tagName)) return value

  const eachItem = (edit: (item: string) => string): string => value.split(';').map(edit).join(';')
  if (name === 'begin' || name === 'end') return eachItem((item) => renameInTiming(item, rename))
  if (!animatedValues.has(name)) return value
  return /href\s*$/.test(node.properties.attributeName ?? '')
    ? eachItem((item) => renameFragment(item, 'link', rename) ?? item)
    : renameUrlsInText(value, rename)
}

/** `#id`, where the id may be percent-encoded. */
function renameFragment(url: string, kind: ReferenceKind, rename: Rename): string | undefined {
  const address = url.trim()
  if (!address.startsWith('#') || address.length === 1) return undefined
  const id = rename(percentDecoded(address.slice(1)), kind)
  return id === undefined ? undefined : `#${id}`
}

function renameUrlsInText(value: string, rename: Rename): string {
  if (!mentionsUrl.test(value)) return value
  const plain = /^url\((#[\w-]+)\)$/.exec(value)?.[1]
  if (plain) return `url(${renameFragment(plain, 'drawing', rename) ?? plain})`
  return printTokens(renameUrls(tokenize(value), rename))
}

function renameUrls(tokens: readonly Token[], rename: Rename): Token[] {
  return mapTokens(tokens, (token) => {
    const url = urlOf(token)
    const fragment = url === undefined ? undefined : renameFragment(url, 'drawing', rename)
    return fragment === undefined ? undefined : raw(`url(${fragment})`)
  })
}

/** `other.end + 1s`. As in browsers, the offset starts at a `+`, or else at the first `-`. */
function renameInTiming(item: string, rename: Rename): string {
  const pattern = item.includes('+')
    ? /^(\s*)((?:\\.|[^\\.+\s(])+)(\.[A-Za-z].*)$/s
    : /^(\s*)((?:\\.|[^\\.\s(-])+)(\.[A-Za-z].*)$/s
  const [, space, id, rest] = pattern.exec(item) ?? []
  const renamed = id === undefined ? undefined : rename(id.replace(/\\(.)/g, '$1'), 'link')
  return renamed === undefined ? item : `${space}${renamed}${rest}`
}

function renameInStylesheet(node: Element, rootId: string | undefined, rename: Rename): void {
  const renameSelector = (token: Token): Token | undefined => {
    if (token.type === '[') return token
    // `#1` is a hash, but no selector.
    if (token.type !== 'hash' || /^#-?\d/.test(token.text)) return undefined
    const id = valueOf(token)
    const renamed = rename(id, 'selector')
    if (renamed === undefined) return undefined
    // An `id` prop replaces the root's id, and its rules must go on matching.
    return raw(id === rootId ? `:is(#${renamed},:root)` : `#${renamed}`)
  }
  editStylesheet(node, (items) =>
    walkItems(items, (item, parent) => {
      if (item.kind === 'declaration') item.value = renameUrls(item.value, rename)
      else if (item.kind === 'rule' ? !(parent && isKeyframes(parent)) : item.name === 'scope') {
        item.prelude = mapTokens(item.prelude, renameSelector)
      }
    }),
  )
}
