import type { ResolvedOptions, Warning } from '@svgcast/core'
import { convertSource } from '../convert.js'
import { explain } from '../errors.js'
import { readInput } from '../plan/inputs.js'
import { putFile, type Status } from './output.js'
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

/** The work of a run. `next` is shared between threads: whoever raises it owns that task. */
export interface Queue {
  tasks: Task[]
  next: Int32Array
  check: boolean
}

/**
 * Files in flight on a thread: it compiles the next while native threads format the last few. Each
 * of those threads holds some megabytes.
 */
const lanes = 6
const longestStretch = 50

/** Takes tasks until none is left. Files are opened one at a time, however many there are. */
export async function drain(
  { tasks, next, check }: Queue,
  optionsFor: (index: number) => ResolvedOptions,
  onResult: (index: number, result: Result) => void,
): Promise<void> {
  let stretchStart = Date.now()
  let pause: Promise<void> | undefined
  const lane = async () => {
    for (let index; (index = Atomics.add(next, 0, 1)) < tasks.length;) {
      onResult(index, await runTask(tasks[index]!, optionsFor(index), check))
      if (Date.now() - stretchStart < longestStretch) continue
      // Without a formatter nothing here waits, and signals and messages would never get a turn.
      await (pause ??= new Promise((resolve) => setImmediate(resolve)).then(() => {
        stretchStart = Date.now()
        pause = undefined
      }))
    }
  }
  await Promise.all(Array.from({ length: Math.min(lanes, tasks.length) }, lane))
}

export async function runTask(
  task: Task,
  options: ResolvedOptions,
  check: boolean,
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
