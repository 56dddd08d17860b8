import type { Options } from 'css-select'
import { cached } from '../base/maps.js'
import { once } from '../base/once.js'
import { type Child, type Element, textContent } from '../tree/hast.js'
import { Budget } from './budget.js'
import { Candidates } from './candidates.js'
import { nthPseudoClasses, type PlaceOf, placesIn, positionTest } from './places.js'
import { printTokens, type Token } from './tokens.js'

type SelectOptions = Options<Child, Element>

const loadCssSelect = once(() => require('css-select') as typeof import('css-select'))

/**
 * Gives the elements that one selector matches, in the file or `among` those given. It gives nothing
 * if the selector cannot be read, or if the budget runs out.
 */
export type Select = (selector: readonly Token[], among?: Element[]) => Element[] | undefined

export function selectorEngine(root: Element, budget = new Budget(root)): Select {
  const places = once(() => placesIn(root))
  const placeOf: PlaceOf = (node) => places()(node)
  const candidates = once(() => new Candidates(root, placeOf, budget))
  const options = once(() => selectOptions(placeOf, budget))
  return (selector, among) => {
    const css = printTokens(selector)
    // Editors write little else than `.st0`, and css-select is slow to load.
    if (!among && /^([.#]?[a-z_][\w-]*|\*|:root)$/i.test(css)) {
      return candidates().of(selector)
    }
    if (budget.isSpent) return undefined
    try {
      const nodes = among ?? candidates().of(selector)
      if (!budget.spend(nodes.length)) return undefined
      return nodes.filter(loadCssSelect().compile(css, options()))
    } catch {
      return undefined
    }
  }
}

function selectOptions(placeOf: PlaceOf, budget: Budget): SelectOptions {
  // css-select calls these at each move through the tree, and only an exception can stop it.
  const step = <Result>(result: Result): Result => {
    if (!budget.spend(1)) throw new RangeError('The budget for matching selectors is spent.')
    return result
  }
  const isTag = (node: Child): node is Element => step(node.type === 'element')
  const parentOf = (node: Child): Element | undefined =>
    node.type === 'element' ? placeOf(node).parent : undefined
  return {
    xmlMode: true,
    relativeSelector: false,
    pseudos: positionPseudoClasses(placeOf),
    adapter: {
      isTag,
      getName: ({ tagName }) => tagName,
      getText: textContent,
      getChildren: (node) => (isTag(node) ? node.children : []),
      getParent: (node) => step(parentOf(node) ?? null),
      getSiblings: (node) => parentOf(node)?.children ?? [node],
      prevElementSibling: (node) => (isTag(node) && placeOf(node).previous) || null,
      hasAttrib: ({ properties }, name) => Object.hasOwn(properties, name),
      getAttributeValue: ({ properties }, name) =>
        Object.hasOwn(properties, name) ? properties[name] : undefined,
      removeSubsets: (nodes) => nodes,
    },
  }
}

/** css-select's own count an element's siblings anew at each test. */
function positionPseudoClasses(placeOf: PlaceOf): NonNullable<SelectOptions['pseudos']> {
  const tests = new Map<string, ReturnType<typeof positionTest>>()
  const counting = nthPseudoClasses.map((name) => {
    const matches = (node: Element, argument?: string | null): boolean => {
      const test = cached(tests, argument ?? '', () => positionTest(argument ?? ''))
      if (!test) throw new SyntaxError(`:${name}(${argument}) has no formula of the form an+b.`)
      return test(placeOf(node)[name])
    }
    return [name, matches] as const
  })
  return {
    ...Object.fromEntries(counting),
    'first-of-type': ':nth-of-type(1)',
    'last-of-type': ':nth-last-of-type(1)',
    'only-of-type': ':nth-of-type(1):nth-last-of-type(1)',
  }
}
