import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { clearConfigCache, SvgcastError } from '@svgcast/core'
import type { Cache } from './build/cache.js'
import type { Outcome } from './build/outcome.js'
import type { Command } from './command/parse.js'
import { explain } from './errors.js'
import { shown, statOf } from './paths.js'
import { findInputs, isGlob } from './plan/inputs.js'
import { makePlan, type Plan } from './plan/plan.js'
import { messagesOf, report } from './report.js'
import { print, printable, showError } from './terminal.js'
import { Watcher } from './watcher.js'
import { cacheFor, carryOut } from './write-files.js'

/** Editors save in several steps, and a checkout changes many files. */
const settleTime = 60

/** Converts, and again after each change, until the process is stopped. */
export async function watch(command: Command): Promise<never> {
  const watcher = new Watcher()
  let cache: Cache | undefined
  let outputs: string[] = []
  let lastMessages: string | undefined

  for (let isFirst = true; ; isFirst = false) {
    const start = Date.now()
    try {
      const { inputs, folders } = findInputs(command.inputs)
      const plan = makePlan(command, inputs)
      watcher.follow(
        [...folders, ...command.inputs.flatMap(foldersUnderGlob)],
        pathsOf(plan, command),
      )
      cache ??= cacheFor(command, plan)
      const outcomes = await carryOut(plan, command, cache)

      const current = new Set(outcomes.map(({ file }) => file))
      if (plan.sprite) current.add(plan.sprite.component)
      // With a config broken, outputs are missing from the plan whose sources are still there.
      const isComplete = plan.errorFiles.length === 0
      const removed = isComplete ? removeOrphans(outputs, current, cache) : []
      outputs = isComplete ? [...current] : [...new Set([...outputs, ...current])]

      const messages = messagesOf(plan, outcomes)
      const isNews =
        removed.length > 0 || outcomes.some(wasWritten) || JSON.stringify(messages) !== lastMessages
      lastMessages = JSON.stringify(messages)
      const { silent } = plan.project.options
      if (!silent)
        await print(printable(removed.map((file) => `${shown(file)} removed\n`).join('')))
      if (isNews) report(plan, outcomes, messages, start)
      if (isFirst && !silent) await print('Watching for changes. Press Ctrl+C to stop.\n')
    } catch (error) {
      if (isFirst) throw error
      if (error instanceof SvgcastError && error.filePath)
        watcher.include(path.resolve(error.filePath))
      if (explain(error) !== lastMessages) showError((lastMessages = explain(error)))
    }
    await watcher.changed()
    await delay(settleTime)
    watcher.reset()
    clearConfigCache()
  }
}

function wasWritten({ status }: Outcome): boolean {
  return status === 'written'
}

/** Deletes what was made from files that are now gone, unless somebody has edited it. */
function removeOrphans(before: string[], current: Set<string>, cache: Cache): string[] {
  const orphans = before.filter((file) => !current.has(file) && cache.isUntouched(file))
  // On macOS and Windows a name that changed only its case is still the same file.
  const inUse =
    orphans.length > 0 ? new Set([...current].map((file) => statOf(file)?.ino)) : new Set()
  const removed = orphans.filter((file) => !inUse.has(statOf(file)?.ino))
  for (const file of removed) fs.rmSync(file, { force: true })
  return removed
}

/** The single paths that matter: inputs, configs and templates, and configs that could appear. */
function pathsOf({ project, items, indexes, errorFiles }: Plan, { inputs }: Command): string[] {
  const resolutions = new Set([project, ...items.map(({ batch }) => batch.resolution)])
  return [
    ...inputs,
    ...errorFiles,
    ...items.filter(({ subfolder }) => subfolder === undefined).map(({ filePath }) => filePath),
    ...[...resolutions].flatMap(({ files, missing }) => [...files, ...missing]),
    ...indexes.map(({ file }) => path.join(path.dirname(file), '.prettierrc')),
  ].map((file) => path.resolve(file))
}

function foldersUnderGlob(argument: string): string[] {
  if (!isGlob(argument) || statOf(argument)) return []
  const parts = argument.split(/[/\\]/)
  const base = parts.slice(0, parts.findIndex(isGlob)).join('/') || '.'
  if (!statOf(base)) return []
  return parts.findIndex(isGlob) === parts.length - 1 && !argument.includes('**')
    ? [base]
    : findInputs([base]).folders
}
