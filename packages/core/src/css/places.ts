import { childElements, type Element } from '../tree/hast.js'

export const nthPseudoClasses = [
  'nth-child',
  'nth-last-child',
  'nth-of-type',
  'nth-last-of-type',
] as const

export type NthPseudoClass = (typeof nthPseudoClasses)[number]

/** Where an element is in its file, with the position that each `:nth-…()` tests. */
export interface Place extends Record<NthPseudoClass, number> {
  parent: Element | undefined
  previous: Element | undefined
  next: Element | undefined
  /** Counting in document order, it and its descendants run from `start` to just before `end`. */
  start: number
  end: number
}

export type PlaceOf = (node: Element) => Place

export function placesIn(root: Element): PlaceOf {
  const places = new Map<Element, Place>()
  let count = 0
  const visit = (siblings: Element[], parent: Element | undefined): void => {
    const totals = new Map<string, number>()
    const ranks = siblings.map(({ tagName }) => {
      totals.set(tagName, (totals.get(tagName) ?? 0) + 1)
      return totals.get(tagName) as number
    })
    for (const [index, node] of siblings.entries()) {
      const start = count++
      if (node.children.length > 0) visit(childElements(node), node)
      const rank = ranks[index] as number
      places.set(node, {
        parent,
        previous: siblings[index - 1],
        next: siblings[index + 1],
        start,
        end: count,
        'nth-child': index + 1,
        'nth-last-child': siblings.length - index,
        'nth-of-type': rank,
        'nth-last-of-type': (totals.get(node.tagName) as number) - rank + 1,
      })
    }
  }
  visit([root], undefined)
  return (node) => places.get(node) as Place
}

/** The test for the positions that `an+b` gives; undefined for any other argument. */
export function positionTest(argument: string): ((position: number) => boolean) | undefined {
  const written = argument.replace(/\s/g, '').toLowerCase()
  const formula = written === 'odd' ? '2n+1' : written === 'even' ? '2n' : written
  const match = /^(?:([-+]?)(\d*)n)?([-+]?\d+)?$/.exec(formula)
  if (!match || formula === '') return undefined
  const [, sign, digits, offset = '0'] = match
  const step = digits === undefined ? 0 : Number(`${sign}${digits || 1}`)
  return (position) => {
    const gap = position - Number(offset)
    return gap === 0 || (step !== 0 && gap / step > 0 && gap % step === 0)
  }
}
