import path from 'node:path'
import type { Warning } from '@svgcast/core/internal'
import { formatOf, isModuleName, withoutExtension } from '../base/file-names.js'
import { namesIn, shown } from '../base/paths.js'
import type { Outcome } from './run.js'

/**
 * A new `index.js` replaces nothing, yet takes the imports that meant `index.tsx`. As an error, this
 * is said on every run, or the second would pass.
 */
export function namesakeWarnings(outcomes: Outcome[], isError: boolean): Warning[] {
  const created = outcomes
    .filter(({ isNew, status }) => isNew || (isError && /^(?:written|unchanged)$/.test(status)))
    .map(({ file }) => file)
  const outputs = new Set(outcomes.map(({ file }) => file))
  const others = [...new Set(created.map((file) => path.dirname(file)))]
    .flatMap((folder) => namesIn(folder).map((name) => folder + path.sep + name))
    .filter((file) => !outputs.has(file) && isModuleName(file))
  if (others.length === 0) return []

  // A library's CommonJS stands beside its ES modules on purpose.
  const stemOf = (file: string) => `${withoutExtension(file)} ${formatOf(file)}`
  const byStem = new Map(others.map((file) => [stemOf(file), file]))
  const [first, ...more] = created.filter((file) => isModuleName(file) && byStem.has(stemOf(file)))
  if (!first) return []
  const other = shown(byStem.get(stemOf(first))!)
  const rest = more.length > 0 ? ` So it is with ${more.length} more.` : ''
  const message = `${shown(first)} is ${isError ? '' : 'new '}beside ${other}, and an import with no extension may get either.${rest}`
  return [{ code: 'name-clash', message }]
}
