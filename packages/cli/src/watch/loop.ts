import fs from 'node:fs'
import path from 'node:path'
import { clearConfigCache, SvgcastError } from '@svgcast/core'
import { explain } from '../base/errors.js'
import { shown, statOf } from '../base/paths.js'
import { build, cacheFor } from '../build/build.js'
import type { Cache } from '../build/cache.js'
import { messagesOf, report } from '../build/report.js'
import type { Command } from '../command/parse.js'
import { findInputs, isGlob } from '../plan/inputs.js'
import { makePlan, type Plan } from '../plan/plan.js'
import { print, printable, showError } from '../terminal/output.js'
import { Changes } from './changes.js'

/** Converts, and again after each change, until the process is stopped. */
export async function watch(command: Command): Promise<never> {
  const changes = new Changes()
  let cache: Cache | undefined
  let outputs: string[] = []
  let lastMessages: string | undefined

  for (let isFirst = true; ; isFirst = false) {
    const start = Date.now()
    try {
      const { inputs, folders } = findInputs(command.inputs)
      const plan = makePlan(command, inputs)
      const globbed = command.inputs.flatMap(foldersUnderGlob)
      changes.follow([...folders, ...globbed], pathsOf(plan, command))
      cache ??= cacheFor(command, plan)
      const outcomes = await build(plan, command, cache)

      const current = new Set(outcomes.map(({ file }) => file))
      if (plan.sprite) current.add(plan.sprite.component)
      // With a config broken, outputs are missing from the plan whose sources are still there.
      const isComplete = plan.errorFiles.length === 0
      const removed = isComplete ? removeOrphans(outputs, current, cache) : []
      outputs = isComplete ? [...current] : [...new Set([...outputs, ...current])]

      const messages = messagesOf(plan, outcomes)
      const isWritten = outcomes.some(({ status }) => status === 'written')
      const isNews = removed.length > 0 || isWritten || JSON.stringify(messages) !== lastMessages
      lastMessages = JSON.stringify(messages)
      const { silent } = plan.project.options
      const lines = removed.map((file) => `${shown(file)} removed\n`)
      if (!silent) await print(printable(lines.join('')))
      if (isNews) report(plan, outcomes, messages, start)
      if (isFirst && !silent) await print('Watching for changes. Press Ctrl+C to stop.\n')
    } catch (error) {
      if (isFirst) throw error
      if (error instanceof SvgcastError && error.filePath)
        changes.include(path.resolve(error.filePath))
      if (explain(error) !== lastMessages) showError(explain(error))
      lastMessages = explain(error)
    }
    await changes.next()
    clearConfigCache()
  }
}

/** Deletes what was made from files that are now gone, unless somebody has edited it. */
function removeOrphans(before: string[], current: Set<string>, cache: Cache): string[] {
  const orphans = before.filter((file) => !current.has(file) && cache.isUntouched(file))
  // On macOS and Windows a name that changed only its case is still the same file.
  const inUse = new Set(orphans.length > 0 ? [...current].map((file) => statOf(file)?.ino) : [])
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
