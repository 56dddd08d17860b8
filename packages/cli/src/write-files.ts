import { build } from './build/build.js'
import { Cache } from './build/cache.js'
import type { Outcome } from './build/outcome.js'
import { writeReceipt } from './build/write-receipt.js'
import type { Command } from './command/parse.js'
import { finishingCleanly } from './interruption.js'
import type { Found } from './plan/inputs.js'
import { makePlan, type Plan } from './plan/plan.js'
import { Progress } from './progress.js'
import { messagesOf, report } from './report.js'

/** Converts the inputs into the output folder, once. */
export async function writeFiles(command: Command, { inputs, folders }: Found): Promise<number> {
  const plan = makePlan(command, inputs)
  const cache = cacheFor(command, plan)
  const outcomes = await carryOut(plan, command, cache)
  const exitCode = report(plan, outcomes, messagesOf(plan, outcomes), command.startTime)
  if (exitCode === 0) writeReceipt({ command, folders, plan, cache, outcomes })
  return exitCode
}

export function cacheFor({ cache = true, outputFile }: Command, { project }: Plan): Cache {
  return new Cache(cache ? (outputFile ?? project.options.outDir ?? '') : undefined)
}

/** Builds under a progress bar. */
export function carryOut(plan: Plan, command: Command, cache: Cache): Promise<Outcome[]> {
  const progress = new Progress(!plan.project.options.silent)
  return finishingCleanly((signal) =>
    build(plan, { command, cache, signal, onProgress: progress.update }).finally(() =>
      progress.clear(),
    ),
  )
}
