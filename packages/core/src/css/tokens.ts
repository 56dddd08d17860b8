import { SvgcastError } from '../base/errors.js'
import { once } from '../base/once.js'
import { words } from '../base/vocabulary.js'
import { scan } from './scan.js'

type Codec = { decode(css: string): string; encode(text: string): string }
export const loadEscapes = once(
  () => require('css-tree/utils') as Record<'ident' | 'string' | 'url', Codec>,
)

/** A component value of the CSS Syntax standard. */
export interface Token {
  /** The standard's name without `-token`: `ident`, `function`, `hash`, `{`, `whitespace`, … */
  type: string
  /** As written; for a function or a block, only its opening. */
  text: string
  children?: Token[]
}

const closers: Record<string, string | undefined> = { function: ')', '(': ')', '[': ']', '{': '}' }
const deepestNesting = 128
/** No token merges with one of these when the comment between them goes. */
const separators = words('whitespace semicolon colon comma {')

/**
 * Splits CSS into nested tokens, without comments and with whitespace collapsed. Each token's text
 * is complete, so that it never takes in what is printed after it.
 */
export function tokenize(source: string): Token[] {
  const outer: { tokens: Token[]; closer: string | undefined }[] = []
  let tokens: Token[] = []
  let closer: string | undefined
  const top = tokens
  scan(source, (type, text, next) => {
    const previous = tokens.at(-1)?.type
    if (type === closer) {
      ;({ tokens, closer } = outer.pop() as (typeof outer)[number])
    } else if (type === 'whitespace') {
      const endsLine = tokens.at(-1)?.text.endsWith('\n')
      if (previous !== type && !endsLine) tokens.push({ type, text: ' ' })
    } else if (type === 'comment') {
      const isAtEdge = /[\t\n\f\r ;{},]/.test(next ?? ' ')
      if (previous === type) tokens.pop()
      if (!isAtEdge && !separators.has(previous ?? '{')) tokens.push({ type, text: '/**/' })
    } else {
      const token: Token = { type, text }
      tokens.push(token)
      if (!closers[type]) return
      outer.push({ tokens, closer })
      if (outer.length > deepestNesting) {
        throw new SvgcastError('too-deep', `CSS nests deeper than ${deepestNesting} levels.`)
      }
      tokens = token.children = []
      closer = closers[type]
    }
  })
  return top
}

export function printTokens(tokens: readonly Token[]): string {
  let css = ''
  for (const { type, text, children } of tokens) {
    css += children ? text + printTokens(children) + closers[type] : text
  }
  return css
}

/** CSS that is printed as it is and never looked into. */
export function raw(text: string): Token {
  return { type: 'raw', text }
}

export function trim(tokens: readonly Token[]): Token[] {
  const isSolid = ({ type }: Token): boolean => type !== 'whitespace' && type !== 'comment'
  return tokens.slice(Math.max(0, tokens.findIndex(isSolid)), tokens.findLastIndex(isSolid) + 1)
}

export function splitAtCommas(tokens: readonly Token[]): Token[][] {
  const parts: Token[][] = [[]]
  for (const token of tokens) {
    if (token.type === 'comma') parts.push([])
    else parts.at(-1)?.push(token)
  }
  return parts.map(trim)
}

export function joinWithCommas(parts: readonly Token[][]): Token[] {
  return parts.flatMap((part, index) => (index ? [{ type: 'comma', text: ',' }, ...part] : part))
}

/** Replaces tokens at any depth. `edit` gives the replacement, or nothing to look inside. */
export function mapTokens(
  tokens: readonly Token[],
  edit: (token: Token) => Token | undefined,
): Token[] {
  return tokens.map(
    (token) =>
      edit(token) ??
      (token.children ? { ...token, children: mapTokens(token.children, edit) } : token),
  )
}

/** What an identifier, a hash or a string says once its escapes are read. */
export function valueOf({ type, text }: Token): string {
  if (type === 'string') return loadEscapes().string.decode(text)
  const name = type === 'hash' || type === 'at-keyword' ? text.slice(1) : text
  return name.includes('\\') ? loadEscapes().ident.decode(name) : name
}

/** The address in `url(…)`, in either of its two forms. */
export function urlOf(token: Token): string | undefined {
  if (token.type === 'url') return loadEscapes().url.decode(token.text)
  if (token.type !== 'function' || token.text.toLowerCase() !== 'url(') return undefined
  const [address] = trim(token.children ?? [])
  return address?.type === 'string' ? valueOf(address) : undefined
}
