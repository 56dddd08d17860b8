import { once } from '../base/once.js'
import type { Declaration } from './rules.js'
import { printTokens } from './tokens.js'

const loadLexer = once(() => (require('css-tree') as typeof import('css-tree')).lexer)

/** One declaration for each property: the one that a browser would use. */
export function effectiveDeclarations(declarations: readonly Declaration[]): Declaration[] {
  const winners = new Map<string, Declaration>()
  for (const declaration of declarations) {
    const earlier = winners.get(declaration.name)
    if (earlier && !overrides(declaration, earlier)) continue
    winners.delete(declaration.name)
    winners.set(declaration.name, declaration)
  }
  return [...winners.values()]
}

function overrides(later: Declaration, earlier: Declaration): boolean {
  const isStronger = later.important || !earlier.important
  // A repeated property is often a fallback, which stands when the later value is not understood.
  return isStronger ? isValid(later) || !isValid(earlier) : !isValid(earlier)
}

function isValid({ name, value }: Declaration): boolean {
  const css = printTokens(value)
  if (name.startsWith('--') || /var\(|\uFFFF/.test(css)) return true
  // The lexer knows no ranges for this.
  if (name === 'stroke-width' && css.startsWith('-')) return false
  return loadLexer().matchProperty(name, css).error === null
}
