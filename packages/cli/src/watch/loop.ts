import fs from 'node:fs'
import path from 'node:path'
import { clearConfigCache, SvgcastError } from '@svgcast/core/internal'
import { type Cache, Changes } from '@svgcast/core/internal/files'
import { explain } from '../base/errors.js'
import { statOf } from '../base/paths.js'
import { build, cacheFor } from '../build/build.js'
import { outputsOf, remove, removeAll, withoutAliases } from '../build/leftovers.js'
import { messagesOf, report } from '../build/report.js'
import type { Outcome } from '../build/run.js'
import type { Command } from '../command/parse.js'
import { judge } from '../command/warnings.js'
import { findInputs, isGlob } from '../plan/inputs.js'
import { makePlan, type Plan, sourcesOf } from '../plan/plan.js'
import { print, showError } from '../terminal/output.js'

/** Converts, and again after each change, until the process is stopped. */
export async function watch(command: Command): Promise<never> {
  const changes = new Changes()
  let cache: Cache | undefined
  let outputs: string[] = []
  let lastMessages: string | undefined

  for (let isFirst = true; ; isFirst = false) {
    const start = Date.now()
    try {
      const found = findInputs(command.inputs)
      const plan = makePlan(command, found)
      const globbed = command.inputs.flatMap(foldersUnderGlob)
      const targets = [...command.inputs, ...(found.links ?? [])].flatMap((link) => targetsOf(link))
      const files = [...pathsOf(plan, command), ...targets]
      for (const fault of changes.follow([...found.folders, ...globbed], files))
        judge(fault, plan.project.options, plan)
      cache ??= cacheFor(command, plan)
      const built = await build(plan, command, cache)
      const current = outputsOf(
        plan,
        built.filter(({ status }) => status !== 'leftover'),
      )
      // With a config broken, outputs are missing from the plan whose sources are still there.
      const isSettled = !plan.isPartial && plan.fatal.length === 0
      const removed = isSettled ? removeOrphans(outputs, current, built, cache, plan) : []
      const isHeld = !isSettled || removed.some(({ status }) => status === 'held')
      outputs = [...new Set([...(isHeld ? outputs : []), ...current])]
      const gone = new Set(removed.map(({ file }) => file))
      const outcomes = [...built.filter(({ file }) => !gone.has(file)), ...removed]

      const messages = messagesOf(plan, outcomes)
      const hasChanged = outcomes.some(({ status }) => status === 'written' || status === 'removed')
      const isNews = hasChanged || JSON.stringify(messages) !== lastMessages
      lastMessages = JSON.stringify(messages)
      const { silent } = plan.project.options
      if (isNews) report(plan, outcomes, messages, start)
      if (isFirst && !silent) await print('Watching for changes. Press Ctrl+C to stop.\n')
    } catch (error) {
      if (isFirst) throw error
      const culprit = error instanceof SvgcastError ? error.filePath : undefined
      const folders = command.inputs.flatMap(foldersUnderGlob)
      changes.include(folders, culprit ? [path.resolve(culprit)] : [])
      if (explain(error) !== lastMessages) showError(explain(error))
      lastMessages = explain(error)
    }
    await changes.next()
    clearConfigCache()
  }
}

/** Deletes what was made from files that are now gone, unless somebody has edited it. */
function removeOrphans(
  before: string[],
  current: Set<string>,
  built: Outcome[],
  cache: Cache,
  plan: Plan,
): Outcome[] {
  const orphans = before.filter((file) => !current.has(file) && cache.isUntouched(file))
  const root = path.resolve(plan.project.options.outDir ?? '.')
  return removeAll(withoutAliases(orphans, current), plan, built, (file) => remove(file, root))
}

/** Where a symbolic link leads, step by step, whether or not anything is there. */
function targetsOf(link: string, seen: string[] = []): string[] {
  try {
    const folder = fs.realpathSync.native(path.dirname(link))
    const target = path.resolve(folder, fs.readlinkSync(link))
    return seen.includes(target) ? seen : targetsOf(target, [...seen, target])
  } catch {
    return seen
  }
}

/** The single paths that matter: inputs, configs and templates, and configs that could appear. */
function pathsOf(
  { project, items: components, indexes, errorFiles, tsconfigs }: Plan,
  { inputs }: Command,
): string[] {
  const items = sourcesOf(components)
  const resolutions = new Set([project, ...items.map(({ batch }) => batch.resolution)])
  return [
    ...inputs,
    ...errorFiles,
    ...tsconfigs.files,
    ...items.flatMap(({ batch }) => batch.implied.map(({ file }) => file)),
    ...items.filter(({ subfolder }) => subfolder === undefined).map(({ filePath }) => filePath),
    ...[...resolutions].flatMap(({ files, missing }) => [...files, ...missing]),
    ...indexes.map(({ file }) => path.join(path.dirname(file), '.prettierrc')),
  ].map((file) => path.resolve(file))
}

function foldersUnderGlob(argument: string): string[] {
  if (!isGlob(argument) || statOf(argument)) return []
  const parts = argument.split(/[/\\]/)
  const base = parts.slice(0, parts.findIndex(isGlob)).join('/') || '.'
  if (!statOf(base)) return [base]
  return parts.findIndex(isGlob) === parts.length - 1 && !argument.includes('**')
    ? [base]
    : findInputs([base]).folders
}
