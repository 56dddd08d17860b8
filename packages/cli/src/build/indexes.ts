import { indexCode } from '../generated/index-file.js'
import { folded, statOf } from '../paths.js'
import type { Index, Item } from '../plan/plan.js'
import type { Run } from './build.js'
import { writeCode } from './generated.js'
import type { Outcome } from './outcome.js'

export async function writeIndex(
  { file, options, items }: Index,
  components: Map<Item, Outcome>,
  run: Run,
): Promise<Outcome[]> {
  const statusOf = (item: Item) => components.get(item)?.status
  if (items.every((item) => statusOf(item) === 'kept') && statOf(file)) {
    return [{ file, status: 'kept' }]
  }

  // A file that breaks keeps its last good component, so that the app's imports still resolve.
  const exported = new Set(items.flatMap((item) => (item.clash ? [] : item.exportName)))
  const listed = items.filter((item) => {
    if (statusOf(item) !== 'failed') return true
    if (!statOf(item.outputPath) || folded(item.outputPath) === folded(file)) return false
    return !item.clash || exported.size < exported.add(item.exportName).size
  })
  if (listed.length === 0) return []
  const traits = { options, isOwnCode: !options.indexTemplate }
  return [await writeCode(file, indexCode(listed, options), traits, run)]
}
