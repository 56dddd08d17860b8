import path from 'node:path'
import { configView } from '@svgcast/core'
import type { Command } from '../command/parse.js'
import type { Plan } from '../plan/plan.js'
import { messagesOf, summary } from '../report.js'
import { type Cache, writeCache } from './cache.js'
import type { Outcome } from './outcome.js'
import { type Receipt, receiptName } from './receipt.js'
import { settledStamp } from './stamps.js'

interface FinishedRun {
  command: Command
  /** Every folder that was walked. */
  folders: string[]
  plan: Plan
  cache: Cache
  outcomes: Outcome[]
}

/** After a run with no error, notes what lets the next one end at once. */
export function writeReceipt({ command, folders, plan, cache, outcomes }: FinishedRun): void {
  const { args, startTime, inputs } = command
  // What a glob or a bare name matches can change in folders that were not walked.
  const isWalked =
    inputs.length > 0 && inputs.every((each) => folders.includes(path.normalize(each)))
  const isDone = outcomes.every(({ status }) => status === 'written' || status === 'unchanged')
  const view = configView()
  if (command.cache === false || command.check || !isWalked || !isDone || !view) return

  const read = [...folders, ...view.files, ...plan.items.map(({ filePath }) => filePath)]
  const written = outcomes.map(({ file }) => file)
  const stamps = [
    ...read.map((file) => settledStamp(file, startTime)),
    ...written.map((file) => cache.stampOf(file)),
  ]
  if (stamps.includes('')) return

  const messages = messagesOf(plan, outcomes)
  const unchanged = outcomes.map((outcome): Outcome => ({ ...outcome, status: 'unchanged' }))
  writeCache(receiptName(args), {
    pattern: view.pattern,
    listings: view.listings,
    paths: [...read, ...written],
    stamps,
    warnings: messages.warnings,
    summary: plan.project.options.silent ? undefined : summary(plan, unchanged, messages),
  } satisfies Receipt)
}
