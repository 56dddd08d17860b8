import fs from 'node:fs'
import path from 'node:path'
import { formatOf, isModuleName, withoutExtension } from '../base/file-names.js'
import { shown } from '../base/paths.js'
import type { Outcome } from './run.js'

/** A new `index.js` replaces nothing, yet takes the imports that meant `index.tsx`. */
export function namesakeWarnings(outcomes: Outcome[]): string[] {
  const created = outcomes.filter(({ isNew }) => isNew).map(({ file }) => file)
  const outputs = new Set(outcomes.map(({ file }) => file))
  const others = [...new Set(created.map((file) => path.dirname(file)))]
    .flatMap((folder) => fs.readdirSync(folder).map((name) => folder + path.sep + name))
    .filter((file) => !outputs.has(file) && isModuleName(file))
  if (others.length === 0) return []

  // A library's CommonJS stands beside its ES modules on purpose.
  const stemOf = (file: string) => `${withoutExtension(file)} ${formatOf(file)}`
  const byStem = new Map(others.map((file) => [stemOf(file), file]))
  const [first, ...more] = created.filter((file) => isModuleName(file) && byStem.has(stemOf(file)))
  if (!first) return []
  const other = shown(byStem.get(stemOf(first))!)
  const rest = more.length > 0 ? ` So it is with ${more.length} more.` : ''
  return [
    `${shown(first)} is new beside ${other}, and an import with no extension may get either.${rest} (name-clash)`,
  ]
}
