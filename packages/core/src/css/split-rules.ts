import { words } from '../base/vocabulary.js'
import { type Element, textContent } from '../tree/hast.js'
import { Budget } from './budget.js'
import type { MatchedRule } from './cascade.js'
import { holdsCss } from './edit.js'
import { isPresentationAttribute } from '../svg/properties.js'
import { toAttributes } from './presentation.js'
import { type Declaration, isKeyframes, type Item, parseStylesheet, type Rule } from './rules.js'
import { classesAnywhereIn, specificityOf } from './selectors.js'
import { settledMatches } from './settled-selectors.js'
import { familyOf } from './shorthands.js'
import { printTokens, splitAtCommas } from './tokens.js'

/** A place in the cascade, to be compared item by item. */
export type Rank = readonly [level: number, specificity: number, order: number]

export const levels = {
  layered: 0,
  rule: 1,
  style: 2,
  animation: 3,
  important: 4,
  importantStyle: 5,
}

export function isAbove(a: Rank, b: Rank): boolean {
  return (a[0] - b[0] || a[1] - b[1] || a[2] - b[2]) > 0
}

/** A value, such as a data URL, that is too long to copy to each element. */
export function isBulky({ value }: Declaration): boolean {
  return printTokens(value).length > 512
}

const conditions = words('media supports container')

/**
 * A file's rules, split into those whose effect a build can tell and those that stay live. Once
 * the budget is spent, the remaining rules stay live too.
 */
export class SplitRules {
  readonly sheets: { node: Element; items: Item[] }[]
  readonly settled: MatchedRule[] = []
  /** The highest rank that each declaration of a settled rule has on any element. */
  readonly ranks = new Map<Declaration, Rank>()
  /** For each family of properties, the lowest rank that a live declaration may have. */
  readonly weakestLive = new Map<string, Rank>()
  /** The classes that settled rules select by. */
  readonly servedClasses = new Set<string>()
  private readonly budget: Budget
  private readonly matches: ReturnType<typeof settledMatches> | undefined
  private order = 0

  /** `isSvg` tells the elements that have presentation attributes. */
  constructor(
    root: Element,
    nodes: readonly Element[],
    private readonly isSvg: (node: Element) => boolean,
  ) {
    this.sheets = nodes
      .filter(holdsCss)
      .map((node) => ({ node, items: parseStylesheet(textContent(node)) }))
    this.budget = new Budget(root)
    this.matches = nodes.length > 0 ? settledMatches(root, this.budget) : undefined
    for (const { node, items } of this.sheets) {
      const isAlways = /^(all)?$/i.test(node.properties.media?.trim() ?? '')
      const hasNamespaces = items.some(
        (item) => item.kind === 'at-rule' && item.name === 'namespace',
      )
      for (const item of items) {
        if (hasNamespaces) this.addLive(item, levels.layered)
        else if (!isAlways || item.kind !== 'rule' || !this.addSettled(item))
          this.addLive(item, levels.rule)
      }
    }
  }

  noteLive(property: string, rank: Rank): void {
    const family = familyOf(property)
    const weakest = this.weakestLive.get(family)
    if (!weakest || isAbove(weakest, rank)) this.weakestLive.set(family, rank)
  }

  private addSettled({ prelude, body }: Rule): boolean {
    if (!body.every((item) => item.kind === 'declaration')) return false
    const matched: Pick<MatchedRule, 'elements' | 'specificity'>[] = []
    for (const selector of splitAtCommas(prelude)) {
      const elements = this.matches?.(selector)
      if (!elements) return false
      matched.push({ elements, specificity: specificityOf(selector) })
    }
    const uses = matched.reduce((sum, { elements }) => sum + elements.length, 0)
    if (!this.budget.spendOnRule(uses, body.length)) return false
    const specificities = matched.map(({ specificity }) => specificity).sort((a, b) => a - b)
    const reachesHtml = matched.some(({ elements }) => !elements.every(this.isSvg))
    for (const declaration of body) {
      const level = declaration.important ? levels.important : levels.rule
      const order = this.order++
      const isRepeatedBulk = uses > 1 && isBulky(declaration)
      if (uses > 0 && (reachesHtml || isRepeatedBulk || needsStylesheet(declaration))) {
        this.noteLive(declaration.name, [level, specificities[0] ?? 0, order])
      } else this.ranks.set(declaration, [level, specificities.at(-1) ?? 0, order])
    }
    for (const name of classesAnywhereIn(prelude)) this.servedClasses.add(name)
    for (const match of matched) this.settled.push({ ...match, declarations: body })
    return true
  }

  /** Where the exact rank takes work to tell, a lower one is noted: that only keeps more rules. */
  private addLive(item: Item, level: number, specificity = 0): void {
    if (item.kind === 'declaration') {
      const rank: Rank = [
        item.important && level === levels.rule ? levels.important : level,
        specificity,
        this.order++,
      ]
      this.noteLive(item.name, rank)
    } else if (item.kind === 'rule') {
      const weights = splitAtCommas(item.prelude).map(specificityOf)
      const lowest = weights.reduce((a, b) => Math.min(a, b))
      for (const inner of item.body) this.addLive(inner, level, lowest)
    } else if (isKeyframes(item)) {
      for (const inner of item.body ?? []) this.addLive(inner, levels.animation)
    } else if (item.name !== 'font-face') {
      const within = conditions.has(item.name) ? level : levels.layered
      for (const inner of item.body ?? []) this.addLive(inner, within, specificity)
    }
  }
}

/** Motion stays where a page can turn it off, and a doubtful value where browsers are strict. */
function needsStylesheet({ name, value }: Declaration): boolean {
  if (/^(animation|transition)$/.test(familyOf(name))) return true
  if (isPresentationAttribute(name)) {
    const hasFunction = value.some(({ type }) => type === 'function')
    return !hasFunction && !toAttributes(name, printTokens(value), 'g')
  }
  // In a `style` attribute, browsers take a bare number for pixels.
  const isBareNumber = value.length === 1 && value[0]?.type === 'number' && value[0].text !== '0'
  return isBareNumber && !name.startsWith('--') && name !== 'line-height'
}
