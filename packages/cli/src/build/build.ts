import { format, type ResolvedOptions } from '@svgcast/core'
import type { Command } from '../command/parse.js'
import { explain } from '../errors.js'
import { indexCode } from '../generated/index-file.js'
import { shown, statOf } from '../paths.js'
import type { Index, Item, Plan } from '../plan/plan.js'
import type { Cache, Entry } from './cache.js'
import { formatKey, writeComponents } from './components.js'
import type { Outcome } from './outcome.js'
import { putFile } from './output.js'
import { hashOf } from './stamps.js'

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
  if (!run.signal.aborted) {
    for (const index of plan.indexes) outcomes.push(...(await writeIndex(index, components, run)))
  }
  if (!run.command.check) run.cache.save(new Set(outcomes.map(({ file }) => file)))
  return outcomes
}

async function writeIndex(
  index: Index,
  components: Map<Item, Outcome>,
  run: Run,
): Promise<Outcome[]> {
  const { file, options } = index
  const statusOf = (item: Item) => components.get(item)?.status
  if (index.items.every((item) => statusOf(item) === 'kept') && statOf(file)) {
    return [{ file, status: 'kept' }]
  }
  // A file that breaks keeps its last good component, so that the app's imports still resolve.
  const exported = new Set(index.items.flatMap((item) => (item.clash ? [] : item.exportName)))
  const items = index.items.filter((item) => {
    if (statusOf(item) !== 'failed') return true
    if (!statOf(item.outputPath)) return false
    if (!item.clash) return true
    const isIndex = item.outputPath.toLowerCase() === file.toLowerCase()
    return !isIndex && exported.size < exported.add(item.exportName).size
  })
  if (items.length === 0) return []
  return [
    await writeCode(file, () => indexCode(items, options), options, !options.indexTemplate, run),
  ]
}

/** Writes a module of our own making. Its formatted form is cached like a component's. */
async function writeCode(
  file: string,
  makeCode: () => string,
  options: ResolvedOptions,
  isOwnCode: boolean,
  run: Run,
): Promise<Outcome> {
  try {
    const code = makeCode()
    const key = hashOf(code + (await formatKey(options, file)))
    if (run.cache.current(file, key)) return { file, status: 'unchanged' }
    const typescript = options.typescript || /\.[cm]?tsx?$/.test(file)
    const request = { options, filePath: shown(file), outputPath: file, typescript, isOwnCode }
    return write(file, options.prettier ? await format(code, request) : code, { key }, run)
  } catch (error) {
    return { file, status: 'failed', error: explain(error, shown(file)) }
  }
}

function write(file: string, text: string, entry: Omit<Entry, 'output'>, run: Run): Outcome {
  const { status, seen } = putFile(file, text, run.command.check)
  run.cache.set(file, { ...entry, output: seen })
  return { file, status, warnings: entry.warnings }
}
