import { setImmediate } from 'node:timers/promises'
import type { ResolvedOptions } from '@svgcast/core/internal'
import { type Result, runTogether, type Settings, type Task } from './tasks.js'

/** The work of a run. `next` is shared between threads: whoever raises it owns those tasks. */
export interface Queue extends Settings {
  tasks: Task[]
  next: Int32Array
}

/** Gets the results of the tasks that start at `first`. */
export type OnResults = (first: number, results: Result[]) => void

/** More are no faster, and all are in memory at once. */
const tasksAtOnce = 16

/** Takes tasks until none is left. */
export async function drain(
  queue: Queue,
  optionsFor: (index: number) => ResolvedOptions,
  onResults: OnResults,
): Promise<void> {
  const { tasks, next } = queue
  const take = () => Atomics.add(next, 0, tasksAtOnce)
  for (let first = take(); first < tasks.length; first = take()) {
    const jobs = tasks
      .slice(first, first + tasksAtOnce)
      .map((task, at) => ({ task, options: optionsFor(first + at) }))
    onResults(first, await runTogether(jobs, queue))
    // Without a formatter nothing here waits, and signals and messages would never get a turn.
    await setImmediate()
  }
}
