import { words } from '../base/vocabulary.js'
import { loadEscapes, printTokens, type Token, tokenize, trim, valueOf } from './tokens.js'

export interface Declaration {
  kind: 'declaration'
  /** In lower case, unless it is a custom property. */
  name: string
  value: Token[]
  important: boolean
}

export interface Rule {
  kind: 'rule'
  prelude: Token[]
  body: Item[]
}

export interface AtRule {
  kind: 'at-rule'
  /** In lower case, without the `@`. */
  name: string
  prelude: Token[]
  body: Item[] | undefined
}

export type Item = Declaration | Rule | AtRule

/** At-rules that hold more rules of the kind around them. */
export const groupingRules = words('media supports container layer scope starting-style')

const descriptorRules = words('font-face property counter-style')

export function isKeyframes(item: Item): boolean {
  return item.kind === 'at-rule' && /^(-\w+-)?keyframes$/.test(item.name)
}

const betweenItems = words('whitespace comment')
const betweenTopRules = words('whitespace comment CDO CDC')

export function parseStylesheet(css: string): Item[] {
  return parseItems(tokenize(css), false, betweenTopRules)
}

/** The declarations of a `style` attribute. Those that no browser would read are left out. */
export function parseDeclarations(css: string): Declaration[] {
  return parseItems(tokenize(css), true).filter((item) => item.kind === 'declaration')
}

export function printItems(items: readonly Item[]): string {
  return items
    .map((item, index) => {
      if (item.kind === 'declaration') {
        const end = index < items.length - 1 ? ';' : ''
        return `${item.name}:${printTokens(item.value)}${item.important ? '!important' : ''}${end}`
      }
      const prelude = printTokens(item.prelude)
      const head = item.kind === 'rule' ? prelude : `@${item.name}${prelude && ' '}${prelude}`
      return item.body ? `${head}{${printItems(item.body)}}` : `${head};`
    })
    .join('')
}

/** Visits items at any depth, with the rule or at-rule that holds each. */
export function walkItems(
  items: readonly Item[],
  visit: (item: Item, parent: Rule | AtRule | undefined) => void,
  parent?: Rule | AtRule,
): void {
  for (const item of items) {
    visit(item, parent)
    if (item.kind !== 'declaration' && item.body) walkItems(item.body, visit, item)
  }
}

function parseItems(
  tokens: readonly Token[],
  allowsDeclarations: boolean,
  skipped = betweenItems,
): Item[] {
  const items: Item[] = []
  let pending: Token[] = []
  const finish = (block: Token | undefined): void => {
    const item = toItem(trim(pending), block?.children, allowsDeclarations)
    if (item) items.push(item)
    pending = []
  }
  for (const [index, token] of tokens.entries()) {
    if (pending.length === 0 && skipped.has(token.type)) continue
    const first = pending[0]
    if (token.type === 'semicolon' && (allowsDeclarations || first?.type === 'at-keyword')) {
      finish(undefined)
    } else if (token.type === '{' && !(allowsDeclarations && isValueBlock(pending, tokens, index)))
      finish(token)
    else pending.push(token)
  }
  finish(undefined)
  return items
}

/** No rule can nest among descriptors, so a `{}` ends only an at-rule there. */
function parseDescriptors(tokens: readonly Token[]): Declaration[] {
  const parts: Token[][] = []
  let part: Token[] = []
  for (const token of tokens) {
    if (part.length === 0 && betweenItems.has(token.type)) continue
    if (token.type === 'semicolon' || (token.type === '{' && part[0]?.type === 'at-keyword')) {
      parts.push(part)
      part = []
    } else part.push(token)
  }
  return [...parts, part].flatMap((declaration) => toDeclaration(declaration) ?? [])
}

/** A custom property may hold a `{}` anywhere; another property only as its whole value. */
function isValueBlock(before: readonly Token[], tokens: readonly Token[], index: number): boolean {
  const [name, colon, other] = solidTokens(before, 0, 3)
  // What starts with a function is a broken declaration to Chromium, and lasts until a semicolon.
  if (name?.type === 'function') return true
  if (name?.type !== 'ident' || colon?.type !== 'colon') return false
  if (isCustomName(name)) return true
  const [next] = solidTokens(tokens, index + 1, 1)
  return other === undefined && (next === undefined || next.type === 'semicolon')
}

function solidTokens(tokens: readonly Token[], start: number, count: number): Token[] {
  const found: Token[] = []
  for (let index = start; index < tokens.length && found.length < count; index++) {
    const token = tokens[index] as Token
    if (!betweenItems.has(token.type)) found.push(token)
  }
  return found
}

function toItem(head: Token[], block: Token[] | undefined, isNested: boolean): Item | undefined {
  const [first] = head
  if (first?.type === 'at-keyword') {
    const name = valueOf(first).toLowerCase()
    const rule: AtRule = { kind: 'at-rule', name, prelude: trim(head.slice(1)), body: undefined }
    const holdsRules =
      isKeyframes(rule) || (groupingRules.has(name) && name !== 'scope' && !isNested)
    rule.body =
      block &&
      (descriptorRules.has(name) ? parseDescriptors(block) : parseItems(block, !holdsRules))
    return /^-?[a-z_][\w-]*$/.test(name) ? rule : undefined
  }
  if (!block) return isNested ? toDeclaration(head) : undefined
  if (mayReadAsDeclaration(head)) return undefined
  return { kind: 'rule', prelude: head, body: parseItems(block, true) }
}

const substitution = /^(var|env|attr|if)\($/i

/** No selector looks so, and a browser could take the printed rule for a declaration. */
function mayReadAsDeclaration(prelude: readonly Token[]): boolean {
  if (prelude[0]?.type === 'function' || prelude.at(-1)?.type === 'colon') return true
  return prelude.some(({ text }) => substitution.test(text))
}

function isCustomName(token: Token | undefined): boolean {
  return token?.type === 'ident' && valueOf(token).startsWith('--')
}

/** Still escaped, since it may stand for any text. */
function customName(token: Token): string {
  return token.text.startsWith('--') ? token.text : loadEscapes().ident.encode(valueOf(token))
}

const broken = words('bad-string bad-url ) ] }')

function toDeclaration([first, ...rest]: Token[]): Declaration | undefined {
  const [colon, ...afterColon] = trim(rest)
  if (first?.type !== 'ident' || colon?.type !== 'colon') return undefined
  const name = isCustomName(first) ? customName(first) : valueOf(first).toLowerCase()
  let value = trim(afterColon)
  const beforeLast = trim(value.slice(0, -1))
  const last = value.at(-1)
  const important =
    beforeLast.at(-1)?.text === '!' &&
    last?.type === 'ident' &&
    valueOf(last).toLowerCase() === 'important'
  if (important) value = trim(beforeLast.slice(0, -1))
  const isBroken = value.some(({ type, text }) => broken.has(type) || text === '!')
  // Browsers skip the entries of a font's `src` that they cannot read, and keep the rest.
  const isForgiven = name === 'src' && !value.some(({ type }) => type === '}')
  if ((isBroken && !isForgiven) || !/^(--|-?[a-z_][\w-]*$)/.test(name)) return undefined
  if (value.length === 0 && !name.startsWith('--')) return undefined
  return { kind: 'declaration', name, value, important }
}
