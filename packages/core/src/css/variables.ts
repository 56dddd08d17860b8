import { once } from '../base/once.js'
import { printTokens, mapTokens, raw, tokenize, trim } from './tokens.js'

/** The custom properties in force at an element. It inherits from its parent's. */
export type Variables = Record<string, string | undefined>

// A chain of variables can double a value at each step.
const longestValue = 100_000

/** Adds an element's own custom properties, which may use one another, to those it inherits. */
export function declareVariables(inherited: Variables, own: Map<string, string>): Variables {
  if (own.size === 0) return inherited
  const variables = Object.create(inherited) as Variables
  const lookUp = (name: string): string | undefined => {
    const value = own.get(name)
    if (value !== undefined && !Object.hasOwn(variables, name)) {
      // Undefined meanwhile, which ends a cycle.
      variables[name] = undefined
      variables[name] = substitute(value, lookUp)
    }
    return variables[name]
  }
  for (const name of own.keys()) lookUp(name)
  return variables
}

/** Fills in each `var()`. Undefined if one has neither a value nor a fallback. */
export function substitute(
  css: string,
  lookUp: (name: string) => string | undefined,
): string | undefined {
  if (!/var\(/i.test(css)) return css
  let length = 0
  const tokens = mapTokens(tokenize(css), ({ text, children = [] }) => {
    if (text.toLowerCase() !== 'var(') return undefined
    const comma = children.findIndex(({ type }) => type === 'comma')
    const fallback = (): string | undefined =>
      comma < 0 ? undefined : substitute(printTokens(trim(children.slice(comma + 1))), lookUp)
    const value = lookUp(trim(children)[0]?.text ?? '') ?? fallback()
    length += value?.length ?? Infinity
    return raw(value ?? '')
  })
  return length > longestValue ? undefined : printTokens(tokens)
}

/**
 * Gives `var(--a)` the value that the root declares as its fallback, which shows where the
 * declaration is blocked.
 */
export function fallbacksFrom(declared: Map<string, string>): (css: string) => string {
  const variables = once(() => declareVariables(Object.create(null) as Variables, declared))
  return (css) => {
    const name = /^var\((--[\w-]+) ?(,[^()]*)?\)$/.exec(css)?.[1]
    const value = name && variables()[name]
    return value && !/^(initial|inherit|unset|revert)/i.test(value) ? `var(${name},${value})` : css
  }
}
