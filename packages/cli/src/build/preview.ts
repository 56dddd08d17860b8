import { statOf } from '../base/paths.js'
import type { Card } from '../emit/preview/card.js'
import { type Item, type Plan, sourcesOf } from '../plan/plan.js'
import { collectionKey, forEachItem, refuseToReplace } from './collection.js'
import type { Outcome, Run } from './run.js'
import { writeText } from './write.js'

export async function writePreview(plan: Plan, run: Run): Promise<Outcome[]> {
  const file = plan.preview!
  const components = plan.items.filter(({ isHtml }) => !isHtml)
  const items = sourcesOf(components)
  const outcomeOf = (item: Item) => run.components.get(item.variants?.[0] ?? item)
  const shownOfComponents = items.map((item) => [
    item.exportName,
    item.clash ?? outcomeOf(item)?.error,
    plan.writesComponents && [item.outputPath, statOf(item.outputPath)?.size],
  ])
  const key = collectionKey(items, run, shownOfComponents)
  const entry = run.cache.current(file, key)
  if (entry) return [{ file, status: 'unchanged', warnings: entry.warnings }]

  const { namesOf, pageMark, pageText, toCards } =
    require('../preview.entry.js') as typeof import('../preview.entry.js')
  refuseToReplace(file, pageMark, run)
  const cards: Card[] = []
  const otherNames = namesOf(plan)
  await forEachItem(components, run, (item) => {
    cards.push(...toCards(item, otherNames(item), outcomeOf(item)))
  })
  if (run.signal.aborted) return []
  const failures = cards.flatMap(({ error, path }): Outcome[] =>
    error && !plan.writesComponents ? [{ file: path, status: 'failed', error }] : [],
  )
  const made = { key: failures.length > 0 ? '' : key }
  return [...failures, await writeText(file, pageText(cards, plan.writesComponents), made, run)]
}
