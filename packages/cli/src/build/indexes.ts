import { folded, statOf } from '../base/paths.js'
import { indexCode } from '../emit/index-file.js'
import type { Index, Item } from '../plan/plan.js'
import type { Outcome, Run } from './run.js'
import { writeCode } from './write.js'

export async function writeIndex({ file, options, items }: Index, run: Run): Promise<Outcome[]> {
  const statusOf = (item: Item) => run.components.get(item)?.status
  if (items.every((item) => statusOf(item) === 'kept') && statOf(file)) {
    return [{ file, status: 'kept' }]
  }

  // A file that breaks keeps its last good component, so that the app's imports still resolve.
  const exported = new Set(items.flatMap((item) => (item.clash ? [] : item.exportName)))
  const listed = items.filter((item) => {
    if (statusOf(item) !== 'failed') return true
    if (!statOf(item.outputPath) || folded(item.outputPath) === folded(file)) return false
    if (!item.clash) return true
    const isFree = !exported.has(item.exportName)
    exported.add(item.exportName)
    return isFree
  })
  if (listed.length === 0) return []
  const traits = { options, isOwnCode: !options.indexTemplate }
  return [await writeCode(file, indexCode(listed, options), traits, run)]
}
