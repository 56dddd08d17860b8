import { build, cacheFor } from './build/build.js'
import { messagesOf, report } from './build/report.js'
import type { Command } from './command/parse.js'
import type { Found } from './plan/inputs.js'
import { makePlan } from './plan/plan.js'

/** Converts once, into files, and gives the exit code. */
export async function writeFiles(command: Command, found: Found): Promise<number> {
  const start = Date.now()
  const plan = makePlan(command, found)
  const outcomes = await build(plan, command, cacheFor(command, plan))
  return report(plan, outcomes, messagesOf(plan, outcomes), start)
}
