import { append } from '../base/maps.js'
import { once } from '../base/once.js'
import { allElements, type Element } from '../tree/hast.js'
import type { Budget } from './budget.js'
import { nthPseudoClasses, type PlaceOf } from './places.js'
import { classesOf, type Compound, compoundsOf } from './selectors.js'
import { printTokens, splitAtCommas, type Token, valueOf } from './tokens.js'

type Index = Map<string, Element[]>
/** From a first position to just before a last one. */
type Range = [start: number, end: number]

/** Narrows down the elements that a selector may match, so that not every rule meets every element. */
export class Candidates {
  private readonly all: Element[]
  private readonly byName = this.index(namesOf)
  private readonly byAttribute = this.index(({ properties }) =>
    Object.entries(properties).flatMap(([name, value]) => [name, `${name}=${value}`]),
  )
  private readonly byPosition = this.index((node) =>
    nthPseudoClasses.map((name) => `${name}(${this.placeOf(node)[name]})`),
  )

  constructor(
    root: Element,
    private readonly placeOf: PlaceOf,
    private readonly budget: Budget,
  ) {
    this.all = allElements(root)
  }

  /** In document order. They include every element that matches. */
  of(selector: readonly Token[]): Element[] {
    const compounds = compoundsOf(selector)
    const lists = compounds.map(({ tokens }) => this.ofCompound(tokens))
    const subjects = lists.pop() as Element[]

    // In `#a path`, only the paths inside `#a` are worth a test.
    let best: Range[] | undefined
    let count = subjects.length
    const anchors = [...lists.entries()].sort(([, a], [, b]) => a.length - b.length)
    for (const [index, nodes] of anchors) {
      if (nodes.length >= count || !this.budget.spend(nodes.length)) break
      const following = compounds.slice(index + 1, index + 3)
      const reach = joined(nodes.map((node) => this.reachOf(node, following)))
      const slices = reach.map(
        (range) => range.map((at) => this.countBefore(subjects, at)) as Range,
      )
      const total = slices.reduce((sum, [start, end]) => sum + end - start, 0)
      if (total < count) [best, count] = [slices, total]
    }
    return best?.flatMap((slice) => subjects.slice(...slice)) ?? subjects
  }

  /** The shortest of the lists that the parts of a compound lead to. */
  private ofCompound(tokens: readonly Token[]): Element[] {
    let shortest = this.all
    for (const index of tokens.keys()) {
      const list = this.ofPart(tokens, index)
      if (list.length < shortest.length) shortest = list
    }
    return shortest
  }

  private ofPart(tokens: readonly Token[], index: number): Element[] {
    const token = tokens[index] as Token
    const { type, text, children = [] } = token
    const before = tokens[index - 1]?.text
    if (type === 'hash') return this.byName(`#${valueOf(token)}`)
    if (type === 'ident' && before === '.') return this.byName(`.${valueOf(token)}`)
    if (type === 'ident' && index === 0 && tokens[1]?.text !== '|') {
      return this.byName(valueOf(token))
    }
    if (type === '[') return this.ofAttribute(children)
    if (before !== ':') return this.all
    if (text === 'root') return this.all.slice(0, 1)
    const css = printTokens([token])
    if (/^nth-(last-)?(child|of-type)\([1-9]\d*\)$/.test(css)) return this.byPosition(css)
    const [only, other] = /^(is|where)\($/.test(text) ? splitAtCommas(children) : []
    return only && !other ? this.of(only) : this.all
  }

  private ofAttribute([name, operator, value, flag]: readonly Token[]): Element[] {
    if (name?.type !== 'ident') return this.all
    if (!operator) return this.byAttribute(valueOf(name))
    const isExact = operator.text === '=' && value && /^(ident|string)$/.test(value.type) && !flag
    return isExact ? this.byAttribute(`${valueOf(name)}=${valueOf(value)}`) : this.all
  }

  /** The part of the document that the next compounds of a selector can lead to from an element. */
  private reachOf(node: Element, [first, second]: readonly Compound[]): Range {
    const { start, end, parent, next } = this.placeOf(node)
    if (!isSideways(first)) return [start + 1, end]
    const last = first?.combinator === '+' && !isSideways(second) ? next : parent
    return [end, last ? this.placeOf(last).end : end]
  }

  /** How many of these elements come before a position in the document. */
  private countBefore(nodes: readonly Element[], position: number): number {
    let [low, high] = [0, nodes.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if (this.placeOf(nodes[middle] as Element).start < position) low = middle + 1
      else high = middle
    }
    return low
  }

  /** Looks elements up by their keys, which are gathered on first use. */
  private index(keysOf: (node: Element) => string[]): (key: string) => Element[] {
    const build = once(() => {
      const index: Index = new Map()
      for (const node of this.all) for (const key of keysOf(node)) append(index, key, node)
      return index
    })
    return (key) => build().get(key) ?? []
  }
}

function namesOf(node: Element): string[] {
  const { id } = node.properties
  const classes = [...new Set(classesOf(node))].map((name) => `.${name}`)
  return [node.tagName, ...(id === undefined ? [] : [`#${id}`]), ...classes]
}

function isSideways(compound: Compound | undefined): boolean {
  return compound?.combinator === '+' || compound?.combinator === '~'
}

/** The same positions, in order and without overlaps. */
function joined(ranges: Range[]): Range[] {
  const result: Range[] = []
  for (const [start, end] of ranges.sort(([a], [b]) => a - b)) {
    const last = result.at(-1)
    if (last && start <= last[1]) last[1] = Math.max(last[1], end)
    else result.push([start, end])
  }
  return result
}
