import path from 'node:path'
import { samePath } from '@svgcast/core/internal'
import { folded } from '../base/file-names.js'
import { shown } from '../base/paths.js'
import { outputStem } from './names.js'
import type { Item, Plan } from './plan.js'

type Reserved = { file: string; what: string }

/**
 * Marks the items that would overwrite another output or their own source. Names that differ only
 * in case count everywhere: a library made on Linux gets checked out on macOS and Windows.
 */
export function findClashes(plan: Plan): void {
  const reserved = new Map<string, Reserved>()
  for (const { file } of plan.indexes) reserved.set(folded(file), { file, what: 'the index' })
  for (const file of [plan.shared?.file, ...plan.indexes.map(({ namesFile }) => namesFile)]) {
    if (file) reserved.set(folded(file), { file, what: "one of the library's own modules" })
  }
  const file = plan.sprite?.component
  if (file && reserved.has(folded(file))) {
    const reason = `The sprite's component and the index would both be ${shown(file)}.`
    plan.errors.push(`${reason} (name-clash)`)
    plan.sprite = undefined
  } else if (file) reserved.set(folded(file), { file, what: "the sprite's component" })
  if (!plan.writesComponents) return

  const byOutput = new Map<string, Item[]>()
  plan.items = plan.items.filter((item) => {
    const key = folded(item.outputPath)
    const rivals = byOutput.get(key) ?? []
    if (rivals.some(({ filePath }) => samePath(filePath, item.filePath))) return false
    byOutput.set(key, [...rivals, item])
    return true
  })

  const aliases: Item[][] = []
  for (const [key, items] of byOutput) {
    const other = reserved.get(key)
    const clash = items.length > 1 || other ? describe(items, other) : overwritesSource(items[0]!)
    if (!clash) continue
    for (const item of items) item.clash = clash
    if (!other && differInKebab(items)) aliases.push(items)
    else plan.errors.push(clash)
  }
  if (aliases[0])
    plan.errors.push(aliases.length > 1 ? describeMany(aliases) : aliases[0][0]!.clash!)
}

function differInKebab(items: Item[]): boolean {
  const names = new Set(items.map(({ stem }) => outputStem(stem, { filenameCase: 'kebab' })))
  return items.length > 1 && names.size === items.length && !items[0]!.options.componentName
}

/** An icon set may have dozens of aliases, and one flag settles them all. */
function describeMany(groups: Item[][]): string {
  const example = groups[0]!.map(({ filePath }) => path.basename(filePath)).join(' and ')
  return `${groups.flat().length} files are not written, since they would share output names, as ${example} do. Use --filename-case kebab. (name-clash)`
}

function describe(items: Item[], other: Reserved | undefined): string {
  const owners = items.map(({ filePath }) => filePath).concat(other?.what ?? [])
  const files = new Set(items.map(({ outputPath }) => outputPath).concat(other?.file ?? []))
  const names = [...files].map(shown).join(' and ')
  const where = files.size > 1 ? `${names}, one file on macOS and Windows` : names
  const flag = other ? '--name-pattern' : differInKebab(items) && '--filename-case kebab'
  const remedy = flag ? `, or use ${flag}` : ''
  return `${owners.join(' and ')} would be written to ${where}. Rename one${remedy}. (name-clash)`
}

function overwritesSource({ filePath, outputPath, bytes }: Item): string | undefined {
  if (bytes || !/\.(svgz?|html?)$/i.test(outputPath)) return undefined
  if (folded(path.resolve(filePath)) !== folded(outputPath)) return undefined
  return `${filePath} would be overwritten by its own component. (name-clash)`
}
