import { explain } from '../base/errors.js'
import { statOf } from '../base/paths.js'
import type { Batch, Item } from '../plan/plan.js'
import { sweepDrafts } from './disk.js'
import type { Outcome, Run } from './run.js'
import { hashOf } from './stamps.js'
import type { Task } from './tasks.js'
import { runTasks } from './threads.js'
import { formatKey } from './write.js'

/** Brings each item's component up to date, and converts only those that are not. */
export async function writeComponents(items: Item[], run: Run): Promise<void> {
  const { cache, command, components, onProgress } = run
  const keys = new Map<Batch, string | Error>()
  const pending: { item: Item; key: string }[] = []

  for (const item of items) {
    const { batch, outputPath: file, filePath } = item
    const { options } = batch.resolution
    const outcome: Outcome = { file, item, status: 'failed' }
    components.set(item, outcome)
    if (item.clash) continue
    if (options.ignoreExisting && statOf(file)) {
      outcome.status = 'kept'
      continue
    }
    if (!keys.has(batch)) keys.set(batch, await batchKey(item).catch((error: Error) => error))
    const shared = keys.get(batch)!
    if (typeof shared !== 'string') {
      outcome.error = explain(shared)
      continue
    }
    const key = `${shared} ${item.componentName ?? ''} ${filePath}`
    const entry = item.bytes || item.isHtml ? undefined : cache.current(file, key, filePath)
    if (!entry) {
      pending.push({ item, key })
      continue
    }
    outcome.status = 'unchanged'
    outcome.sourceHash = entry.source?.hash
    outcome.warnings = entry.warnings
    for (const warning of entry.warnings ?? []) options.onWarning?.(warning)
  }
  if (pending.length === 0) return

  const folders = new Set(pending.map(({ item }) => item.batch.outputFolder))
  if (!command.check) folders.forEach(sweepDrafts)
  const tasks = pending.map(({ item }) => taskFor(item))
  const options = pending.map(({ item }) => item.batch.resolution.options)
  let done = 0
  await runTasks(tasks, options, run, (index, result) => {
    const { item, key } = pending[index]!
    const outcome = components.get(item)!
    outcome.status = result.status
    if (result.status === 'failed') outcome.error = result.error
    else {
      const { source, output, warnings } = result
      outcome.sourceHash = source.hash
      outcome.warnings = warnings
      cache.set(item.outputPath, { key, source, output, warnings })
    }
    onProgress(++done, pending.length)
  })
}

function taskFor({ filePath, outputPath, isHtml, bytes, componentName, exportName }: Item): Task {
  componentName ??= isHtml ? exportName : undefined
  return { filePath, outputPath, componentName, isHtml, bytes }
}

async function batchKey({ batch: { resolution }, outputPath }: Item): Promise<string> {
  return hashOf(resolution.fingerprint + (await formatKey(resolution.options, outputPath)))
}
