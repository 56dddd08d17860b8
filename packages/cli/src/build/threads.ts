import os from 'node:os'
import path from 'node:path'
import type { Worker } from 'node:worker_threads'
import type { Options, ResolvedOptions } from '@svgcast/core'
import { drain, type Queue, type Result, runTask, type Task } from './tasks.js'

export interface Work {
  tasks: Task[]
  /** For each task. */
  options: ResolvedOptions[]
  flags: Options
  check: boolean
  /** Unset, as many as pay. */
  threads: number | undefined
  signal: AbortSignal
  onResult(index: number, result: Result): void
}

export interface WorkerData extends Queue {
  flags: Options
}

const mostThreads = 8
const sampleTime = 250

/** Runs every task, on this thread and on as many others as are worth starting. */
export async function runTasks(work: Work): Promise<void> {
  const { tasks, options, flags, check, signal } = work
  const queue: Queue = { tasks, next: new Int32Array(new SharedArrayBuffer(4)), check }
  const open = new Set(tasks.keys())
  const workers = new Set<Worker>()
  let onChange = () => {}
  const finish = (index: number, result: Result) => {
    open.delete(index)
    work.onResult(index, result)
    onChange()
  }
  const start = (count: number) => {
    while (workers.size < count) {
      const worker = startWorker({ ...queue, flags }, finish)
      workers.add(worker)
      worker.on('exit', () => workers.delete(worker) && onChange())
    }
  }
  const stop = () => Atomics.store(queue.next, 0, tasks.length)
  signal.addEventListener('abort', stop)

  // A user's function may count or collect, so it must see every file, in order, in one place.
  const canShare = ![...new Set(options)].some((each) => holdsFunction(each, new Set()))
  const limit = canShare ? Math.min(work.threads ?? usefulThreads(), tasks.length) - 1 : 0
  if (work.threads) start(limit)
  const pace = work.threads || limit < 1 ? undefined : paceMeter(open)
  await drain(
    queue,
    (index) => options[index]!,
    (index, result) => {
      finish(index, result)
      const timeLeft = workers.size === 0 && pace?.()
      if (timeLeft) start(Math.min(limit, Math.floor(timeLeft / workPerThread()) - 1))
    },
  )

  await new Promise<void>((resolve) => {
    onChange = () => (open.size === 0 || workers.size === 0) && resolve()
    onChange()
  })
  for (const worker of workers) void worker.terminate()
  signal.removeEventListener('abort', stop)
  // What a thread took with it when it died.
  for (const index of open) {
    if (!signal.aborted) finish(index, await runTask(tasks[index]!, options[index]!, check))
  }
}

function startWorker(workerData: WorkerData, finish: Work['onResult']): Worker {
  const { Worker } = require('node:worker_threads') as typeof import('node:worker_threads')
  return new Worker(path.join(__dirname, 'worker.cjs'), { workerData })
    .on('message', (results: [number, Result][]) => results.forEach((each) => finish(...each)))
    .on('error', () => {})
}

/**
 * The milliseconds of work that pay for a thread, which loads and warms up the compiler anew. Of
 * two cores, the formatter and V8's own threads already use much of the second.
 */
function workPerThread(): number {
  return os.availableParallelism() > 2 ? 750 : 2000
}

function usefulThreads(): number {
  return Math.min(os.availableParallelism(), mostThreads)
}

/** Gives the milliseconds of work left, now and then. The first stretch is warm-up, and not used. */
function paceMeter(open: Set<number>): () => number | undefined {
  let last: { time: number; left: number; isWarm: boolean } | undefined
  return () => {
    const time = Date.now()
    const before = last
    if (before && time - before.time < sampleTime) return undefined
    last = { time, left: open.size, isWarm: before !== undefined }
    return before?.isWarm
      ? ((time - before.time) / (before.left - open.size)) * open.size
      : undefined
  }
}

function holdsFunction(value: unknown, visited: Set<unknown>): boolean {
  if (typeof value === 'function') return true
  if (typeof value !== 'object' || value === null || visited.has(value)) return false
  visited.add(value)
  return Object.entries(value).some(
    ([name, each]) => name !== 'indexTemplate' && holdsFunction(each, visited),
  )
}
