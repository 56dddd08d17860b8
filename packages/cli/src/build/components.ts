import { componentNameFor, type ResolvedOptions } from '@svgcast/core/internal'
import { hashOf, sweepDrafts } from '@svgcast/core/internal/files'
import { explain } from '../base/errors.js'
import { declarationPath } from '../base/file-names.js'
import { statOf } from '../base/paths.js'
import { isFatal, judgeOf } from '../command/warnings.js'
import type { Batch } from '../plan/batches.js'
import { type Item, ownSources, type Plan } from '../plan/plan.js'
import type { Outcome, Run } from './run.js'
import type { Task } from './tasks.js'
import { runTasks } from './threads.js'
import { optionsKey } from './user-code.js'
import { formatKey } from './write.js'

/**
 * Brings each item's component up to date, and converts only those that are not.
 * Gives the outcomes of their `.d.ts` files.
 */
export async function writeComponents({ items, project }: Plan, run: Run): Promise<Outcome[]> {
  const { cache, command, components, onProgress } = run
  const declarations = new Map<Item, Outcome>()
  const keys = new Map<Batch, string | Error>()
  const pending: { item: Item; key: string }[] = []

  for (const item of items) {
    const { options, outputPath: file } = item
    const outcome: Outcome = { file, item, status: 'failed' }
    components.set(item, outcome)
    if (item.clash) continue
    if (options.ignoreExisting && statOf(file)) {
      outcome.status = 'kept'
      continue
    }
    const sources = ownSources(item)
    for (const source of sources) {
      if (keys.has(source.batch)) continue
      keys.set(source.batch, await batchKey(source).catch((error: Error) => error))
    }
    const shared = sources.map(({ batch }) => keys.get(batch)!)
    const fault = shared.find((each) => typeof each !== 'string')
    if (fault) {
      outcome.error = explain(fault)
      continue
    }
    const paths = sources.map(({ filePath }) => filePath)
    const key = `${shared} ${run.marks} ${componentNameOf(item) ?? ''} ${paths}`
    const entry = item.bytes || item.isHtml ? undefined : cache.current(file, key, paths)
    const types = options.library ? declarationPath(file) : undefined
    if (!entry || (types && !cache.current(types, key))) {
      pending.push({ item, key })
      continue
    }
    if (types) declarations.set(item, { file: types, status: 'unchanged' })
    outcome.status = 'unchanged'
    outcome.sourceHash = entry.sources?.[0]?.hash
    outcome.warnings = entry.warnings
    for (const warning of entry.warnings ?? []) options.onWarning?.(warning)
  }
  if (pending.length === 0) return [...declarations.values()]

  const folders = new Set(pending.map(({ item }) => item.batch.outputFolder))
  if (!command.check) folders.forEach(sweepDrafts)
  const tasks = pending.map(({ item, key }) => taskFor(item, key, project.options, run))
  const options = pending.map(({ item }) => item.options)
  let done = 0
  await runTasks(tasks, options, run, (index, result) => {
    const { item, key } = pending[index]!
    const { sources, seen, declaration, ...outcome } = result
    const { warnings } = outcome
    Object.assign(components.get(item)!, outcome, { sourceHash: sources?.[0]?.hash })
    if (seen) cache.set(item.outputPath, { key, sources, output: seen, warnings })
    if (declaration) {
      const file = declarationPath(item.outputPath)
      const { status, refusal, copiedTo } = declaration
      declarations.set(item, { file, status, refusal, copiedTo })
      if (declaration.seen) cache.set(file, { key, output: declaration.seen })
    }
    onProgress(++done, pending.length)
  })
  return items.flatMap((item) => declarations.get(item) ?? [])
}

/** Unset where the file's own name gives it. */
function componentNameOf(item: Item): string | undefined {
  const { componentName, isHtml, variants, stem, options } = item
  if (componentName ?? isHtml) return componentName ?? item.exportName
  return variants && (options.componentName ?? componentNameFor(`${stem}.svg`, options))
}

function taskFor(item: Item, key: string, project: ResolvedOptions, { cache }: Run): Task {
  const { outputPath, isHtml, stem, batch, options } = item
  const isInPackage = batch.index ?? batch.rootIndex ?? options.variants ?? options.library
  return {
    files: ownSources(item).map(({ filePath, bytes, batch: { defaults, variant } }) => ({
      filePath,
      bytes,
      defaults,
      variant,
    })),
    outputPath,
    componentName: componentNameOf(item),
    stem,
    isHtml,
    sharedModule: batch.sharedModule,
    lastHash: cache.lastHash(outputPath),
    lastDeclarationHash: item.options.library
      ? cache.lastHash(declarationPath(outputPath))
      : undefined,
    review: isInPackage
      ? {
          isRedrawn: project.silent ? false : cache.wasMadeWith(outputPath, key) || undefined,
          mayLoseVariants: !isFatal('removed-variant', judgeOf(options, project)),
        }
      : undefined,
  }
}

async function batchKey({ batch, outputPath }: Item): Promise<string> {
  const { resolution, variant, sharedModule } = batch
  const formatting = await formatKey(resolution.options, outputPath)
  return hashOf([optionsKey(resolution), formatting, variant, sharedModule].join())
}
