import { declarationPath } from '../../base/file-names.js'
import { textOf } from '../../base/paths.js'
import { drawingOf } from '../ownership/drawing.js'

/** How a component differs from the one that it replaces. */
export interface ComponentChange {
  isRedrawn: boolean
  lostVariants: string[]
  newVariants: string[]
}

interface Replacement {
  outputPath: string
  code: string
  /** The variants that it has files for. */
  variants: string[]
  /** The option of that name. */
  allVariants: string[] | undefined
  isLibrary: boolean
  /** Set where the answer is known or is not shown, which saves parsing. */
  isRedrawn: boolean | undefined
}

export function compareComponent(fresh: Replacement): ComponentChange {
  const { outputPath, code, variants, allVariants } = fresh
  const old = textOf(outputPath) ?? ''
  const types = (allVariants && fresh.isLibrary && textOf(declarationPath(outputPath))) || old
  const had = allVariants && (declaredVariants(types) ?? testedVariants(old, variants, allVariants))
  // A template may have words of its own for a `variant`.
  const has = [...variants, ...(declaredVariants(code) ?? []), ...valuesTested(code)]
  const lostVariants = had?.filter((variant) => !has.includes(variant)) ?? []
  const newVariants = had ? variants.filter((variant) => !had.includes(variant)) : []
  const hasSameVariants = lostVariants.length + newVariants.length === 0
  const isRedrawn = hasSameVariants && (fresh.isRedrawn ?? drawingOf(old) !== drawingOf(code))
  return { isRedrawn, lostVariants, newVariants }
}

function declaredVariants(text: string): string[] | undefined {
  const union = /\bvariant\?:((?:\s*\|?\s*["'][^"'\n]*["'])+)/.exec(text)?.[1]
  return union?.match(/["'][^"']*["']/g)?.map((literal) => literal.slice(1, -1))
}

function valuesTested(code: string): string[] {
  return [...new Set([...code.matchAll(/\bvariant === (["'])(.*?)\1/g)].map((match) => match[2]!))]
}

/** Without types, the code names each variant but its first, which is earlier in the option. */
function testedVariants(old: string, now: string[], all: string[]): string[] | undefined {
  const tested = valuesTested(old)
  if (tested.length === 0) return undefined
  const end = all.findIndex((variant) => tested.includes(variant))
  const earlier = end === -1 ? all : all.slice(0, end)
  const candidates = earlier.length > 0 ? earlier : all.filter((each) => !tested.includes(each))
  const first = candidates.find((variant) => now.includes(variant)) ?? candidates.join(' or ')
  return [first || 'default', ...tested]
}
