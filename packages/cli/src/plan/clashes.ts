import path from 'node:path'
import { folded, shown } from '../paths.js'
import { outputStem } from './names.js'
import type { Item, Plan } from './plan.js'

/**
 * Marks the items that would overwrite another output or their own source. Names that differ only
 * in case count everywhere: a library made on Linux gets checked out on macOS and Windows.
 */
export function findClashes(plan: Plan): void {
  const reserved = new Map(
    plan.indexes.map(({ file }) => [folded(file), { file, what: 'the index' }]),
  )
  if (plan.sprite) {
    const file = plan.sprite.component
    if (reserved.has(folded(file))) {
      plan.errors.push(
        `The sprite's component and the index would both be ${shown(file)}. (name-clash)`,
      )
      plan.sprite = undefined
    } else reserved.set(folded(file), { file, what: "the sprite's component" })
  }
  if (!plan.writesComponents) return

  const byOutput = new Map<string, Item[]>()
  plan.items = plan.items.filter((item) => {
    const key = folded(item.outputPath)
    const rivals = byOutput.get(key)
    if (rivals?.some(({ filePath }) => path.relative(filePath, item.filePath) === '')) return false
    if (!rivals?.push(item)) byOutput.set(key, [item])
    return true
  })

  for (const [key, items] of byOutput) {
    const other = reserved.get(key)
    const clash = items.length > 1 || other ? describe(items, other) : overwritesSource(items[0]!)
    if (!clash) continue
    plan.errors.push(clash)
    for (const item of items) item.clash = clash
  }
}

function describe(items: Item[], other: { file: string; what: string } | undefined): string {
  const owners = [...items.map(({ filePath }) => filePath), ...(other ? [other.what] : [])]
  const files = new Set([
    ...items.map(({ outputPath }) => outputPath),
    ...(other ? [other.file] : []),
  ])
  const names = [...files].map(shown).join(' and ')
  const where = files.size > 1 ? `${names}, one file on macOS and Windows` : names
  const inKebab = new Set(items.map(({ stem }) => outputStem(stem, { filenameCase: 'kebab' })))
  const kebabHelps =
    !other && inKebab.size === items.length && !items[0]!.batch.resolution.options.componentName
  const remedy = kebabHelps
    ? ', or use --filename-case kebab'
    : other
      ? ', or use --name-pattern'
      : ''
  return `${owners.join(' and ')} would be written to ${where}. Rename one${remedy}. (name-clash)`
}

function overwritesSource({ filePath, outputPath, bytes }: Item): string | undefined {
  if (bytes || !/\.(svgz?|html?)$/i.test(outputPath)) return undefined
  if (folded(path.resolve(filePath)) !== folded(outputPath)) return undefined
  return `${filePath} would be overwritten by its own component. (name-clash)`
}
