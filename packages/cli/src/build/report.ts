import { formatWarning } from '@svgcast/core'
import { shown } from '../base/paths.js'
import type { Plan } from '../plan/plan.js'
import { counted, printable, showError, showSummary, showWarning } from '../terminal/output.js'
import type { Outcome } from './run.js'

type Messages = Record<'errors' | 'warnings', string[]>

/** Each once, in the order of the inputs, whichever thread finished first. */
export function messagesOf(plan: Plan, outcomes: Outcome[]): Messages {
  const warnings = outcomes.flatMap((outcome) => outcome.warnings ?? []).map(formatWarning)
  return {
    errors: [...new Set([...plan.errors, ...outcomes.flatMap(({ error }) => error ?? [])])],
    warnings: [...new Set([...plan.warnings, ...warnings])],
  }
}

/** Shows what a run did, and gives its exit code. */
export function report(plan: Plan, outcomes: Outcome[], messages: Messages, start: number): number {
  const { stdout } = process
  const { silent } = plan.project.options
  const stale = outcomes.filter(({ status }) => status === 'stale')
  // A terminal has had the progress bar; a log gets SVGR's lines.
  if (!silent && !stdout.isTTY) stdout.write(printable(outcomes.map(logLine).join('')))
  messages.warnings.forEach(showWarning)
  messages.errors.forEach(showError)
  for (const { file } of stale) showError(`${shown(file)} is out of date.`)

  const isGood = messages.errors.length === 0 && stale.length === 0
  if (!silent) showSummary(summary(plan, outcomes, messages), isGood, start)
  return isGood ? 0 : 1
}

function logLine({ item, file, status }: Outcome): string {
  return item && (status === 'written' || status === 'kept')
    ? `${item.filePath} -> ${shown(file)}\n`
    : ''
}

function summary(plan: Plan, outcomes: Outcome[], { errors, warnings }: Messages): string {
  const words = {
    written: 'written',
    stale: 'out of date',
    unchanged: 'unchanged',
    kept: 'kept',
    failed: 'failed',
  }
  const components = outcomes.filter(({ item }) => item)
  const counts = Object.entries(words).flatMap(([status, word]) => {
    const { length } = components.filter((outcome) => outcome.status === status)
    return length > 0 ? `${length} ${word}` : []
  })
  const others = [plan.sprite?.sheet, plan.preview].flatMap((file) => {
    const outcome = outcomes.find((each) => each.file === file)
    return outcome ? `${shown(outcome.file)} ${words[outcome.status]}` : []
  })
  const parts = [...counts, ...others]
  if (errors.length > 0 && !components.some(({ status }) => status === 'failed')) {
    parts.push(counted(errors.length, 'error'))
  }
  if (warnings.length > 0) parts.push(counted(warnings.length, 'warning'))
  return parts.length > 0
    ? `${counted(plan.items.length, 'file')}: ${parts.join(', ')}`
    : 'No SVG files found'
}
