import type { Element } from '../tree/hast.js'
import { joinWithCommas, splitAtCommas, type Token, valueOf } from './tokens.js'

export interface Compound {
  /** `' '`, `'>'`, `'+'` or `'~'`; empty for the first compound. */
  combinator: string
  tokens: Token[]
}

/** Rewrites each compound selector (`rect.a:hover`) of a selector list. */
export function mapCompounds(
  list: readonly Token[],
  edit: (compound: Compound, index: number, all: Compound[]) => Token[],
): Token[] {
  const selectors = splitAtCommas(list).map((selector) =>
    compoundsOf(selector).flatMap((compound, index, all) => [
      { type: compound.combinator === ' ' ? 'whitespace' : 'delim', text: compound.combinator },
      ...(compound.tokens.length > 0 ? edit(compound, index, all) : []),
    ]),
  )
  return joinWithCommas(selectors)
}

export function compoundsOf(selector: readonly Token[]): Compound[] {
  let current: Compound = { combinator: '', tokens: [] }
  const compounds = [current]
  for (const token of selector) {
    const isSpace = token.type === 'whitespace'
    if (!isSpace && !(token.type === 'delim' && '>+~'.includes(token.text))) {
      current.tokens.push(token)
    } else if (current.tokens.length > 0) {
      current = { combinator: isSpace ? ' ' : token.text, tokens: [] }
      compounds.push(current)
    } else if (!isSpace) {
      current.combinator = current.combinator.trim() + token.text
    }
  }
  return compounds
}

/** Where a compound's pseudo-element begins, which nothing may follow; else its length. */
export function pseudoElementIndex(tokens: readonly Token[]): number {
  const index = tokens.findIndex((token, at) => {
    const next = tokens[at + 1]
    if (token.type !== 'colon' || !next) return false
    return next.type === 'colon' || /^(before|after|first-line|first-letter)$/i.test(next.text)
  })
  return index === -1 ? tokens.length : index
}

/** Whether a stylesheet may select by an element's place among its siblings. */
export function selectsByPosition(css: string): boolean {
  return /:(first-|last-|nth-|only-|empty|has)|[+~][^=]/i.test(css)
}

export function classesOf({ properties }: Element): string[] {
  return properties.class?.match(/[^ \t\n\f\r]+/g) ?? []
}

/** The class names that these tokens ask for, outside any `:not()` or other function. */
export function classesIn(tokens: readonly Token[]): string[] {
  return tokens
    .filter(({ type }, index) => type === 'ident' && tokens[index - 1]?.text === '.')
    .map(valueOf)
}

/** The class names in these tokens, inside functions and blocks too. */
export function classesAnywhereIn(tokens: readonly Token[]): string[] {
  const nested = tokens.flatMap(({ children }) => (children ? classesAnywhereIn(children) : []))
  return [...classesIn(tokens), ...nested]
}

const weights = { id: 2 ** 20, class: 2 ** 10, tag: 1 }

export function specificityOf(selector: readonly Token[]): number {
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
