import type { Condition, Rule } from './host.js'

/** The rules in a list, which may also hold `'...'` and falsy values. */
export function rulesIn(list: unknown[] | undefined): Rule[] {
  return (list ?? []).filter((rule): rule is Rule => typeof rule === 'object' && rule !== null)
}

/** A rule's loaders, each in the form `{ loader, options }`. */
export function loadersOf(rule: Rule): Rule[] {
  const used = [rule.use].flat().map((item) => (typeof item === 'string' ? { loader: item } : item))
  return rulesIn([rule, ...used]).filter(({ loader }) => loader)
}

export function isAssetType(type: string | undefined): boolean {
  return type?.startsWith('asset') ?? false
}

/** Whether a rule applies to a file, as far as the path and query decide that. */
export function takesFile(rule: Rule, file: string, query: string): boolean {
  const { test, include, resource, exclude, resourceQuery } = rule
  return (
    [test, include, resource].every((condition) => !condition || matches(condition, file)) &&
    !(exclude && matches(exclude, file)) &&
    (!resourceQuery || matches(resourceQuery, query))
  )
}

/** Evaluates a rule's condition as webpack does. */
export function matches(condition: Condition, value: string): boolean {
  if (typeof condition === 'string') return value.startsWith(condition)
  if (typeof condition === 'function') return Boolean(condition(value))
  if (condition instanceof RegExp) return value.search(condition) !== -1
  if (Array.isArray(condition)) return condition.some((each) => matches(each, value))
  const { and = [], or, not } = condition
  return (
    and.every((each) => matches(each, value)) &&
    (!or || matches(or, value)) &&
    !(not && matches(not, value))
  )
}
