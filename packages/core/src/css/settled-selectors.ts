import { cached } from '../base/maps.js'
import { once } from '../base/once.js'
import { allElements, type Element, walk } from '../tree/hast.js'
import type { Budget } from './budget.js'
import { selectorEngine } from './select.js'
import { classesAnywhereIn, classesOf, compoundsOf } from './selectors.js'
import { printTokens, splitAtCommas, type Token, valueOf } from './tokens.js'

/** Gives the elements that a selector matches on any page and at any time; else nothing. */
export function settledMatches(
  root: Element,
  budget: Budget,
): (selector: Token[]) => Element[] | undefined {
  const select = selectorEngine(root, budget)
  const classes = new Set(allElements(root).flatMap(classesOf))
  const copied = once(() => copiedElements(root))
  const settle = (selector: Token[]): Element[] | undefined => {
    if (!isStructural(selector)) return undefined
    const compounds = compoundsOf(selector)
    if (namesOtherClass(selector, classes)) {
      // A page, a prop or a script may add the class. Editors also leave rules that style nothing.
      const subject = withoutOtherClasses(compounds.at(-1)?.tokens ?? [], classes)
      return subject.length === 0 || select(subject)?.length === 0 ? [] : undefined
    }
    const elements = select(selector)
    // The copy that a <use> draws has other ancestors and siblings than its original.
    const hasPseudoClass = /:(?!root)/.test(printTokens(selector))
    if (hasPseudoClass && copied().size > 0) return undefined
    return compounds.length > 1 && elements?.some((node) => copied().has(node))
      ? undefined
      : elements
  }
  const known = new Map<string, Element[] | undefined>()
  return (selector) => cached(known, printTokens(selector), () => settle(selector))
}

const structuralPseudoClass = /^(root|(first|last|only)-(child|of-type))$/
const formula = /^ ?(odd|even|\d+|-?\d*n( ?[-+] ?\d+)?) ?$/
/** The marks that stand for attribute selectors, and tests of the class. */
const fixedAttribute = /^(data-svgcast-\d+|class([~|^$*]?=([a-z][\w-]*|"[^"\\]+"|'[^'\\]+'))?)$/

/** Whether a selector is surely valid, and asks about nothing but the file's own tree. */
function isStructural(selector: readonly Token[]): boolean {
  return compoundsOf(selector).every(
    ({ combinator, tokens }) => combinator.length <= 1 && isStructuralCompound(tokens),
  )
}

function isStructuralCompound(tokens: readonly Token[]): boolean {
  const isPart = ({ type, text, children = [] }: Token, index: number): boolean => {
    const before = tokens[index - 1]?.text
    if (before === '.') return type === 'ident'
    if (before === ':') {
      if (/^nth-(last-)?(child|of-type)\($/.test(text)) return formula.test(printTokens(children))
      if (/^(not|is|where)\($/.test(text)) return splitAtCommas(children).every(isStructural)
      return structuralPseudoClass.test(text)
    }
    if (text === '.' || text === ':') return index < tokens.length - 1
    if (type === 'hash') return !/^#-?(\d|$)/.test(text)
    if (type === '[') return fixedAttribute.test(printTokens(children))
    return index === 0 && (type === 'ident' || text === '*')
  }
  return tokens.length > 0 && tokens.every(isPart)
}

function namesOtherClass(tokens: readonly Token[], classes: Set<string>): boolean {
  return classesAnywhereIn(tokens).some((name) => !classes.has(name))
}

/** What a compound asks for besides the classes that the file lacks. */
function withoutOtherClasses(tokens: readonly Token[], classes: Set<string>): Token[] {
  const isOther = (index: number): boolean => {
    const name = tokens[index + 1]
    return tokens[index]?.text === '.' && name !== undefined && !classes.has(valueOf(name))
  }
  const rest = tokens.filter((_, index) => !isOther(index) && !isOther(index - 1))
  return namesOtherClass(rest, classes) ? [{ type: 'delim', text: '*' }] : rest
}

function copiedElements(root: Element): Set<Element> {
  const links = allElements(root)
    .filter(({ tagName }) => tagName === 'use')
    .map(({ properties }) => (properties.href ?? properties['xlink:href'] ?? '').trim())
  const targets = new Set(links)
  const isAnyEncoded = links.some((link) => link.includes('%'))
  const copied = new Set<Element>()
  walk(root, (node, parent) => {
    const { id } = node.properties
    const isTarget = id !== undefined && (isAnyEncoded || targets.has(`#${id}`))
    if (isTarget || (parent && copied.has(parent))) copied.add(node)
  })
  return copied
}
