import { formatFingerprint, type ResolvedOptions } from '@svgcast/core'
import { explain } from '../errors.js'
import { statOf } from '../paths.js'
import type { Batch, Item } from '../plan/plan.js'
import type { Run } from './build.js'
import type { Outcome } from './outcome.js'
import { sweepDrafts } from './output.js'
import { hashOf } from './stamps.js'
import { runTasks } from './threads.js'

/** Brings each item's component up to date, and converts only those that are not. */
export async function writeComponents(items: Item[], run: Run): Promise<Map<Item, Outcome>> {
  const { cache, command, signal, onProgress } = run
  const outcomes = new Map<Item, Outcome>()
  const keys = new Map<Batch, string | Error>()
  const pending: { item: Item; key: string }[] = []

  for (const item of items) {
    const { batch, outputPath: file, filePath } = item
    const { options } = batch.resolution
    const outcome: Outcome = { file, item, status: 'failed' }
    outcomes.set(item, outcome)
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
  if (pending.length === 0) return outcomes

  if (!command.check)
    new Set(pending.map(({ item }) => item.batch.outputFolder)).forEach(sweepDrafts)
  let done = 0
  await runTasks({
    tasks: pending.map(({ item }) => {
      const { filePath, outputPath, isHtml, bytes } = item
      const componentName = item.componentName ?? (isHtml ? item.exportName : undefined)
      return { filePath, outputPath, componentName, isHtml, bytes }
    }),
    options: pending.map(({ item }) => item.batch.resolution.options),
    flags: command.flags,
    check: command.check ?? false,
    threads: command.threads,
    signal,
    onResult(index, result) {
      const { item, key } = pending[index]!
      const outcome = outcomes.get(item)!
      outcome.status = result.status
      if (result.status === 'failed') outcome.error = result.error
      else {
        const { source, output, warnings } = result
        outcome.sourceHash = source.hash
        outcome.warnings = warnings
        cache.set(item.outputPath, { key, source, output, warnings })
      }
      onProgress(++done, pending.length)
    },
  })
  return outcomes
}

async function batchKey({ batch: { resolution }, outputPath }: Item): Promise<string> {
  return hashOf(resolution.fingerprint + (await formatKey(resolution.options, outputPath)))
}

/** Stands for how the files of a folder are formatted. */
export async function formatKey(options: ResolvedOptions, outputPath: string): Promise<string> {
  return options.prettier ? formatFingerprint({ options, outputPath }) : ''
}
