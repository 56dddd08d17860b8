import { cached } from '../base/maps.js'
import type { PageAncestors } from './page-ancestors.js'
import { positionTest } from './places.js'
import { type Compound, mapCompounds, pseudoElementIndex } from './selectors.js'
import { printTokens, raw, type Token, valueOf } from './tokens.js'

export const scopeAttribute = 'data-svgcast'
export const rootAttribute = 'data-svgcast-root'

/** Which elements the selectors can match, and so must carry the scope attribute. */
export interface Reach {
  classes: Set<string>
  tags: Set<string>
  ids: boolean
  everything: boolean
  /** Whether a selector names the root attribute. */
  root: boolean
}

export interface Scope {
  /** The value of the scope attribute. */
  name: string
  reach: Reach
  pageAncestors: PageAncestors
}

const isRoot = `[${rootAttribute}]`

/**
 * Confines a selector list to the elements marked with the scope. Each compound is marked, rather than
 * the list put under the root, since a `<use>` copy has no root above it; `:where` adds no weight.
 */
export function scopeSelectors(list: Token[], scope: Scope, inScopeRule: boolean): Token[] {
  const { name, reach, pageAncestors } = scope
  const outside = new Map<Compound[], number>()
  return mapCompounds(list, ({ combinator, tokens }, index, compounds) => {
    if (index < cached(outside, compounds, () => pageAncestors(compounds)))
      return withEitherRoot(tokens, reach)
    noteReach(tokens, reach)
    const scoped = withRootAsInFile(tokens, reach, inScopeRule)
    // In its own file the root has no siblings; in a page it has.
    const followsSibling = combinator === '+' || combinator === '~'
    reach.root ||= followsSibling
    const guard = `[${scopeAttribute}=${name}]${followsSibling ? `:not(${isRoot})` : ''}`
    return scoped.toSpliced(pseudoElementIndex(scoped), 0, raw(`:where(${guard})`))
  })
}

/** `:root.dark` may mean the page's root, or the component's with a `className`. */
function withEitherRoot(tokens: readonly Token[], reach: Reach): Token[] {
  return tokens.map((token, index) => {
    if (token.text.toLowerCase() !== 'root' || tokens[index - 1]?.text !== ':') return token
    reach.root = true
    return raw(`is(:root,${isRoot})`)
  })
}

function noteReach(tokens: readonly Token[], reach: Reach): void {
  const [first, second] = tokens
  const dot = tokens.findIndex(({ text }) => text === '.')
  const className = dot === -1 ? undefined : tokens[dot + 1]
  if (className) reach.classes.add(valueOf(className))
  else if (tokens.some(({ type }) => type === 'hash')) reach.ids = true
  else if (first?.type === 'ident' && second?.text !== '|')
    reach.tags.add(valueOf(first).toLowerCase())
  else if (printTokens(tokens) !== ':root') reach.everything = true
}

/** Makes pseudo-classes see the component's root as a document's: the only child of nothing. */
function withRootAsInFile(tokens: readonly Token[], reach: Reach, inScopeRule: boolean): Token[] {
  const result: Token[] = []
  for (const token of tokens) {
    const isPseudoClass = result.at(-1)?.type === 'colon' && result.at(-2)?.type !== 'colon'
    const replacement = isPseudoClass ? rootAware(token, inScopeRule) : undefined
    if (replacement) {
      reach.root = true
      result[result.length - 1] = raw(replacement)
    } else if (token.type === 'function') {
      result.push({
        ...token,
        children: withRootAsInFile(token.children ?? [], reach, inScopeRule),
      })
    } else result.push(token)
  }
  return result
}

function rootAware(token: Token, inScopeRule: boolean): string | undefined {
  const name = token.text.toLowerCase()
  if (name === 'root' || (name === 'scope' && !inScopeRule)) return isRoot
  const written = `:${printTokens([token])}`
  if (/^(first|last|only)-(child|of-type)$/.test(name)) return `:is(${written},${isRoot})`
  if (!/^nth-(last-)?(child|of-type)\($/.test(name)) return undefined
  const matchesFirst = positionTest(printTokens(token.children ?? []))?.(1)
  if (matchesFirst === undefined) return undefined
  return matchesFirst ? `:is(${written},${isRoot})` : `${written}:where(:not(${isRoot}))`
}
