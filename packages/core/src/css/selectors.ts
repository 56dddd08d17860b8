import { joinWithCommas, splitAtCommas, type Token } from './tokens.js'

export interface Compound {
  /** `' '`, `'>'`, `'+'` or `'~'`; empty for the first compound. */
  combinator: string
  tokens: Token[]
}

/** Rewrites each compound selector (`rect.a:hover`) of a selector list. */
export function mapCompounds(
  list: readonly Token[],
  edit: (compound: Compound) => Token[],
): Token[] {
  const selectors = splitAtCommas(list).map((selector) =>
    compoundsOf(selector).flatMap((compound) => [
      { type: compound.combinator === ' ' ? 'whitespace' : 'delim', text: compound.combinator },
      ...(compound.tokens.length > 0 ? edit(compound) : []),
    ]),
  )
  return joinWithCommas(selectors)
}

function compoundsOf(selector: readonly Token[]): Compound[] {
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
