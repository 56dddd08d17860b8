import path from 'node:path'
import { Cache } from '@svgcast/core/internal/files'
import type { Command } from '../command/parse.js'
import type { Plan } from '../plan/plan.js'
import { finishingCleanly } from '../terminal/interruption.js'
import { Progress } from '../terminal/progress.js'
import { writeComponents } from './components.js'
import { copyFolders, pruneCopies } from './copies.js'
import { writeIndex } from './indexes.js'
import { sweepLeftovers } from './leftovers.js'
import { writePreview } from './preview.js'
import type { Outcome, Run } from './run.js'
import { correctSpellings } from './spelling.js'
import { writeSprite } from './sprite.js'
import { failure, writeCode } from './write.js'

/** `--check` trusts no cache: it must find what a fresh clone would. */
export function cacheFor({ cache = true, check, outputFile }: Command, { project }: Plan): Cache {
  const name = cache && !check ? (outputFile ?? project.options.outDir ?? '') : undefined
  return new Cache(name, path.join(__dirname, 'index.cjs'))
}

/** Carries out a plan. A fault in one file is in its outcome, and stops no other. */
export function build(plan: Plan, command: Command, cache: Cache): Promise<Outcome[]> {
  const progress = new Progress(!plan.project.options.silent)
  return finishingCleanly((signal) => {
    const marks = plan.project.options.clean && !command.outputFile
    const run = {
      command: plan.fatal.length > 0 ? { ...command, check: true } : command,
      cache,
      signal,
      marks,
      copies: copyFolders(command.outputFile ? undefined : plan.project.options.outDir),
      components: new Map(),
      onProgress: progress.update,
    }
    return writeAll(plan, run).finally(() => progress.clear())
  })
}

async function writeAll(plan: Plan, run: Run): Promise<Outcome[]> {
  const declarations = plan.writesComponents ? await writeComponents(plan, run) : []
  let outcomes = [...run.components.values(), ...declarations]
  const add = async (file: string | undefined, write: () => Promise<Outcome[]>) => {
    if (!file || run.signal.aborted) return
    outcomes.push(...(await write().catch((error) => [failure(file, error)])))
  }
  await add(plan.shared?.file, async () => {
    const { file, code, options } = plan.shared!
    return [await writeCode(file, code, { options, isOwnCode: true, isOutput: () => false }, run)]
  })
  for (const index of plan.indexes) await add(index.file, () => writeIndex(index, plan, run))
  // The sheet would lose what a component or an index has just been kept from losing.
  if (!outcomes.some(({ status }) => status === 'held'))
    await add(plan.sprite?.sheet, () => writeSprite(plan, run))
  await add(plan.preview, () => writePreview(plan, run))
  const { outDir } = plan.project.options
  if (outDir) correctSpellings(outcomes, path.resolve(outDir), run)
  if (!run.signal.aborted) outcomes = outcomes.concat(sweepLeftovers(plan, outcomes, run))
  new Set(outcomes.flatMap(({ copiedTo }) => copiedTo ?? [])).forEach(pruneCopies)
  run.cache.save(new Set(outcomes.map(({ file }) => file)))
  return outcomes
}
