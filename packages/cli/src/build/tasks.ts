import { setImmediate } from 'node:timers/promises'
import type { Options, ResolvedOptions, Warning } from '@svgcast/core'
import { explain } from '../base/errors.js'
import { convertSource } from '../emit/component.js'
import { readInput } from '../plan/inputs.js'
import { putFile, type Status } from './disk.js'
import { hashOf, type Seen, settledStamp } from './stamps.js'

/** One file to convert and write, as plain data that any thread can take. */
export interface Task {
  filePath: string
  outputPath: string
  componentName: string | undefined
  isHtml: boolean
  bytes: Uint8Array | undefined
}

export type Result =
  | { status: Status; source: Seen; output: Seen; warnings: Warning[] | undefined }
  | { status: 'failed'; error: string }

export type OnResult = (index: number, result: Result) => void

/** The work of a run. `next` is shared between threads: whoever raises it owns that task. */
export interface Queue {
  tasks: Task[]
  next: Int32Array
  flags: Options
  check: boolean
}

/**
 * Files in flight on a thread: it compiles the next while native threads format the last few. Each
 * of those threads holds some megabytes.
 */
const lanes = 6
const timeBetweenPauses = 50

/** Takes tasks until none is left. Files are opened one at a time, however many there are. */
export async function drain(
  queue: Queue,
  optionsFor: (index: number) => ResolvedOptions,
  onResult: OnResult,
): Promise<void> {
  const { tasks, next } = queue
  const take = () => Atomics.add(next, 0, 1)
  const lane = async () => {
    let pausedAt = Date.now()
    for (let index = take(); index < tasks.length; index = take()) {
      onResult(index, await runTask(tasks[index]!, optionsFor(index), queue))
      if (Date.now() - pausedAt < timeBetweenPauses) continue
      // Without a formatter nothing here waits, and signals and messages would never get a turn.
      await setImmediate()
      pausedAt = Date.now()
    }
  }
  await Promise.all(Array.from({ length: Math.min(lanes, tasks.length) }, lane))
}

export async function runTask(
  task: Task,
  options: ResolvedOptions,
  { check }: Queue,
): Promise<Result> {
  const { filePath, outputPath, componentName, isHtml } = task
  try {
    const stamp = task.bytes ? '' : settledStamp(filePath)
    const bytes = readInput(task)
    const source = { hash: hashOf(bytes), stamp }
    const request = { filePath, outputPath, componentName, isHtml }
    const { code, warnings } = await convertSource(bytes, options, request)
    const { status, seen } = putFile(outputPath, code, check)
    return { status, source, output: seen, warnings: warnings.length > 0 ? warnings : undefined }
  } catch (error) {
    return { status: 'failed', error: explain(error, filePath) }
  }
}
