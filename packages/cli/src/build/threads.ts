import os from 'node:os'
import path from 'node:path'
import type { Worker } from 'node:worker_threads'
import type { ResolvedOptions } from '@svgcast/core/internal'
import { drain, type OnResults, type Queue } from './queue.js'
import type { Run } from './run.js'
import { type Result, runTogether, type Task } from './tasks.js'
import { holdsFunction } from './user-code.js'

const mostThreads = 8

/** Runs every task, on this thread and on as many others as are worth starting. */
export async function runTasks(
  tasks: Task[],
  options: ResolvedOptions[],
  { command: { flags, check, force, threads }, signal, marks, copies }: Run,
  onResult: (index: number, result: Result) => void,
): Promise<void> {
  const queue: Queue = {
    tasks,
    next: new Int32Array(new SharedArrayBuffer(4)),
    flags,
    check,
    force,
    marks,
    copies,
  }
  const stop = () => Atomics.store(queue.next, 0, tasks.length)
  signal.addEventListener('abort', stop)
  const open = new Set(tasks.keys())
  let onAllDone = () => {}
  const allDone = new Promise<void>((resolve) => (onAllDone = resolve))
  const finish: OnResults = (first, results) => {
    results.forEach((result, at) => {
      open.delete(first + at)
      onResult(first + at, result)
    })
    if (open.size === 0) onAllDone()
  }

  // A user's function may count or collect, so it must see every file, in order, in one place.
  const canShare = ![...new Set(options)].some((each) => holdsFunction(each))
  const fileCount = tasks.reduce((sum, { files }) => sum + files.length, 0)
  const count = canShare ? Math.min(threads ?? usefulThreads(fileCount), tasks.length) : 1
  const workers = Array.from({ length: count - 1 }, () => startWorker(queue, finish))
  const exits = workers.map((worker) => new Promise((resolve) => worker.on('exit', resolve)))
  await drain(queue, (index) => options[index]!, finish)
  await Promise.race([allDone, Promise.all(exits)])
  for (const worker of workers) void worker.terminate()
  signal.removeEventListener('abort', stop)
  // What a thread took with it when it died.
  for (const index of open) {
    const job = { task: tasks[index]!, options: options[index]! }
    if (!signal.aborted) finish(index, await runTogether([job], queue))
  }
}

function startWorker(workerData: Queue, finish: OnResults): Worker {
  const { Worker } = require('node:worker_threads') as typeof import('node:worker_threads')
  return new Worker(path.join(__dirname, 'worker.cjs'), { workerData })
    .on('message', ({ first, results }: { first: number; results: Result[] }) =>
      finish(first, results),
    )
    .on('error', () => {})
}

/**
 * Each thread loads and warms up the compiler anew, which takes many files to pay for. Of two cores,
 * the formatter and V8's own threads already use much of the second.
 */
function usefulThreads(files: number): number {
  const cores = os.availableParallelism()
  const filesPerThread = cores > 2 ? 750 : 1500
  return Math.max(1, Math.min(Math.floor(files / filesPerThread), cores, mostThreads))
}
