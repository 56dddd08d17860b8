import type { Command } from '../command/parse.js'
import type { Plan } from '../plan/plan.js'
import type { Cache } from './cache.js'
import { writePreview, writeSprite } from './collections.js'
import { writeComponents } from './components.js'
import { attempt } from './generated.js'
import { writeIndex } from './indexes.js'
import type { Outcome } from './outcome.js'

export interface Run {
  command: Command
  cache: Cache
  signal: AbortSignal
  onProgress(done: number, total: number): void
}

/** Carries out a plan. A fault in one file is in its outcome, and stops no other. */
export async function build(plan: Plan, run: Run): Promise<Outcome[]> {
  const components = await writeComponents(plan.writesComponents ? plan.items : [], run)
  const outcomes = [...components.values()]
  const add = async (file: string | undefined, write: () => Promise<Outcome[]>) => {
    if (file && !run.signal.aborted) outcomes.push(...(await attempt(file, write)))
  }
  for (const index of plan.indexes) await add(index.file, () => writeIndex(index, components, run))
  await add(plan.sprite?.sheet, () => writeSprite(plan, components, run))
  await add(plan.preview, () => writePreview(plan, components, run))
  if (!run.command.check) run.cache.save(new Set(outcomes.map(({ file }) => file)))
  return outcomes
}
