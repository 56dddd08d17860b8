import { SvgcastError } from '../base/errors.js'
import { once } from '../base/once.js'
import { words } from '../base/vocabulary.js'

// Only css-tree's tokenizer and escapes are loaded: the whole package takes ten times as long.
const loadTokenizer = once(
  () =>
    require('css-tree/tokenizer') as {
      tokenize(css: string, onToken: (type: number, start: number, end: number) => void): void
      tokenNames: string[]
    },
)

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
  const css = withPlainEscapes(source)
  const { tokenize: each, tokenNames } = loadTokenizer()
  const outer: { tokens: Token[]; closer: string | undefined }[] = []
  let tokens: Token[] = []
  let closer: string | undefined
  const top = tokens
  each(css, (code, start, end) => {
    const type = (tokenNames[code] ?? '').replace('-token', '')
    const previous = tokens.at(-1)?.type
    if (type === closer) {
      ;({ tokens, closer } = outer.pop() as (typeof outer)[number])
    } else if (type === 'whitespace') {
      const endsLine = tokens.at(-1)?.text.endsWith('\n')
      if (previous !== type && !endsLine) tokens.push({ type, text: ' ' })
    } else if (type === 'comment') {
      const isAtEdge = /[\t\n\f\r ;{},]/.test(css[end] ?? ' ')
      if (previous === type) tokens.pop()
      if (!isAtEdge && !separators.has(previous ?? '{')) tokens.push({ type, text: '/**/' })
    } else {
      const token: Token = { type, text: completed(type, css.slice(start, end), end >= css.length) }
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

/** Ends each hex escape with its space, and takes out those of U+FFFF, which marks stand-ins. */
function withPlainEscapes(css: string): string {
  if (!css.includes('\\')) return css
  return css.replace(/\\(?:([\da-f]{1,6})(?:\r\n|[\t\n\f\r ])?|([^])|$)/gi, (all, hex, other) => {
    if (hex === undefined) return other === undefined ? '\uFFFD' : all
    return `\\${/^0*ffff$/i.test(hex as string) ? 'fffd' : hex} `
  })
}

function completed(type: string, text: string, isLast: boolean): string {
  // Its content means nothing, and css-tree can end it later than browsers do.
  if (type === 'bad-url') return 'url(()'
  // Only a line end stops a broken string, or keeps a backslash from being an escape.
  if (type === 'bad-string' || text === '\\') return `${text.charAt(0)}\n`
  if (!isLast || (type !== 'string' && type !== 'url')) return text
  const end = type === 'string' ? text.charAt(0) : ')'
  return text.slice(1).replace(/\\[^]/g, '').endsWith(end) ? text : text + end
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
