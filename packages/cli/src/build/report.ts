import { shown } from '../base/paths.js'
import { isFatal, judge, type Judged, judgeOf } from '../command/warnings.js'
import { ownSources, type Plan, sourcesOf } from '../plan/plan.js'
import {
  counted,
  listed,
  printable,
  showError,
  showSummary,
  showWarning,
} from '../terminal/output.js'
import { warningLines } from '../terminal/warnings.js'
import { changesText, judgeRemovals } from './changes/summary.js'
import { namesakeWarnings } from './namesakes.js'
import type { Outcome } from './run.js'

const words: Record<Outcome['status'], string> = {
  written: 'written',
  stale: 'out of date',
  unchanged: 'unchanged',
  kept: 'kept',
  held: 'held back',
  failed: 'failed',
  removed: 'removed',
  doomed: 'to delete',
  leftover: 'left over',
}
const sourceless = ['removed', 'doomed', 'leftover']

type Messages = Record<'errors' | 'warnings', string[]>

/** Each once, in the order of the inputs, whichever thread finished first. */
export function messagesOf(plan: Plan, outcomes: Outcome[]): Messages {
  const judged: Judged = {
    warnings: plan.warnings.concat(outcomes.flatMap((outcome) => outcome.warnings ?? [])),
    fatal: [...plan.fatal],
  }
  const options = judgeOf(plan.items[0]?.options, plan.project.options)
  for (const warning of namesakeWarnings(outcomes, isFatal('name-clash', options)))
    judge(warning, options, judged)
  judgeRemovals(plan, outcomes, judged)
  const fatal = warningLines(judged.fatal).map(
    (line) => `${line}\nThe option "warnings" makes this an error.`,
  )
  return {
    errors: [...new Set([...plan.errors, ...outcomes.flatMap(errorOf), ...fatal])],
    warnings: warningLines(judged.warnings),
  }
}

function errorOf({ file, status, refusal, error }: Outcome): string | [] {
  if (status !== 'failed' || !refusal) return error ?? []
  return `${shown(file)} ${refusal}, so it is left alone. Move it, write elsewhere, or replace it with --force. (not-generated)`
}

function staleLine({ file, status, refusal }: Outcome): string | [] {
  if (status === 'doomed') return `${shown(file)} has no source, and would be deleted.`
  if (status !== 'stale') return []
  return `${shown(file)} is out of date.${refusal ? ` It ${refusal}, so only --force replaces it.` : ''}`
}

/** Shows what a run did, and gives its exit code. */
export function report(plan: Plan, outcomes: Outcome[], messages: Messages, start: number): number {
  const { stdout } = process
  const { silent } = plan.project.options
  const stale = plan.fatal.length > 0 ? [] : outcomes.flatMap(staleLine)
  // A terminal has had the progress bar; a log gets a line for each file.
  const logged = stdout.isTTY ? outcomes.filter(({ status }) => status === 'removed') : outcomes
  if (!silent) stdout.write(printable(logged.map(logLine).join('')))
  messages.warnings.forEach(showWarning)
  messages.errors.forEach(showError)
  stale.forEach(showError)
  if (silent) {
    // Whoever has lost a file needs this line, and standard error is all that is left.
    process.stderr.write(printable(copiesLine(outcomes)))
  } else {
    const isDone = !outcomes.some(({ status }) => /^(?:stale|held|doomed)$/.test(status))
    const changes = changesText(plan, outcomes, isDone)
    stdout.write(printable(leftoverLine(outcomes) + copiesLine(outcomes) + changes))
  }

  const isGood = messages.errors.length === 0 && stale.length === 0
  if (!silent) showSummary(summary(plan, outcomes, messages), isGood, start)
  return isGood ? 0 : 1
}

function logLine({ item, file, status }: Outcome): string {
  if (item && status === 'written') {
    const sources = ownSources(item).map(({ filePath }) => filePath)
    return `${sources.join(', ')} -> ${shown(file)}\n`
  }
  return ['written', 'kept', 'removed'].includes(status) ? `${shown(file)} ${status}\n` : ''
}

function leftoverLine(outcomes: Outcome[]): string {
  const files = outcomes
    .filter(({ status }) => status === 'leftover')
    .map(({ file }) => shown(file))
  if (files.length === 0) return ''
  return `Left over, with no source: ${listed(files)}. --clean deletes only files that were written with it.\n`
}

function copiesLine(outcomes: Outcome[]): string {
  const folders = outcomes.flatMap(({ copiedTo }) => copiedTo ?? [])
  if (folders.length === 0) return ''
  const where = [...new Set(folders)].map(shown).join(' and ')
  return `Kept ${folders.length === 1 ? 'a copy' : 'copies'} of ${counted(folders.length, 'file')} that this run replaced or deleted, in ${where}\n`
}

function summary(plan: Plan, outcomes: Outcome[], { errors, warnings }: Messages): string {
  const components = outcomes.filter(({ item }) => item)
  const counts = Object.entries(words).flatMap(([status, word]) => {
    const among = sourceless.includes(status) ? outcomes : components
    const { length } = among.filter((outcome) => outcome.status === status)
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
    ? `${counted(sourcesOf(plan.items).length, 'file')}: ${parts.join(', ')}`
    : 'No SVG files found'
}
