import { once } from '../base/once.js'
import { allElements, type Element } from '../tree/hast.js'
import { classesIn, classesOf, type Compound } from './selectors.js'
import { type Token, trim, valueOf } from './tokens.js'

/** Counts the compounds at the start of a selector that stand for the page around the file. */
export type PageAncestors = (compounds: readonly Compound[]) => number

/** The attributes that a page keeps its state in. */
const stateAttribute = /^(data-(?!svgcast)|aria-|dir$)/
const interaction = /^(hover|active|focus(-visible|-within)?)$/i

/**
 * In `html.dark .a` or `button:hover .a`, the ancestor is nothing in the file, and waits for a state
 * of the page. A bare `body .a` is not such a rule: it would hold on every page, and not in the file.
 */
export function pageAncestorsOf(root: Element): PageAncestors {
  const names = once(() => namesIn(root))
  const isOtherTag = ([first]: readonly Token[]): boolean =>
    first?.type === 'ident' && !names().has(valueOf(first))
  const isOtherAttribute = ({ type, children = [] }: Token): boolean => {
    const name = type === '[' ? (trim(children)[0]?.text ?? '') : ''
    return stateAttribute.test(name) && !names().has(`[${name}]`)
  }
  const awaitsPage = ({ tokens }: Compound): boolean =>
    classesIn(tokens).some((name) => !names().has(`.${name}`)) ||
    tokens.some(isOtherAttribute) ||
    (isOtherTag(tokens) && tokens.some(({ text }) => interaction.test(text)))

  return (compounds) => {
    const firstOwn = compounds.findIndex((compound, index) => {
      const isAncestor = /^[ >]$/.test(compounds[index + 1]?.combinator ?? '')
      return !isAncestor || !(awaitsPage(compound) || isOtherTag(compound.tokens))
    })
    const hasSubject = compounds.at(-1)?.tokens.length !== 0
    return hasSubject && compounds.slice(0, firstOwn).some(awaitsPage) ? firstOwn : 0
  }
}

/** Each tag, `.class` and `[attribute]` of the file. */
function namesIn(root: Element): Set<string> {
  return new Set(
    allElements(root).flatMap((node) => [
      node.tagName,
      ...classesOf(node).map((name) => `.${name}`),
      ...Object.keys(node.properties).map((name) => `[${name}]`),
    ]),
  )
}
