import path from 'node:path'
import type { MessagePort, Worker } from 'node:worker_threads'
import { cacheVersion, isFile } from '../config/disk.js'
import { messageOf, SvgcastError, type ErrorCode } from '../base/errors.js'
import { once } from '../base/once.js'
import type { FormatJob, Formatted } from './job.js'

export interface ThreadData {
  port: MessagePort
  /** One cell, set to 1 when a reply is waiting. */
  signal: Int32Array
}

export interface ThreadRequest {
  code: string
  job: FormatJob
  cacheVersion: number
}

export type ThreadReply =
  Formatted | { code: ErrorCode; reason: string; filePath?: string | undefined; isFatal?: boolean }

const loadThreads = once(
  () => require('node:worker_threads') as typeof import('node:worker_threads'),
)
let thread: (ThreadData & { worker: Worker }) | undefined

/** Runs a job on another thread and blocks until it is done: both formatters are asynchronous. */
export function runJobSync(code: string, job: FormatJob): Formatted {
  const place = { filePath: job.filePath }
  try {
    thread ??= start()
    Atomics.store(thread.signal, 0, 0)
    thread.port.postMessage({ code, job, cacheVersion: cacheVersion() } satisfies ThreadRequest)
  } catch (cause) {
    const reason =
      (cause as Error).name === 'DataCloneError'
        ? 'transform.sync cannot pass functions to Prettier: give plugins by name, or await transform'
        : `Cannot start the formatter's thread: ${messageOf(cause)}`
    throw new SvgcastError('format-failed', reason, place, { cause })
  }

  // A thread that runs out of memory sends nothing, so the wait has an end.
  Atomics.wait(thread.signal, 0, 0, 60_000 + code.length / 10)
  const reply = (loadThreads().receiveMessageOnPort(thread.port)?.message ?? {
    code: 'format-failed',
    reason: 'The formatter did not answer',
    isFatal: true,
  }) as ThreadReply
  if ('formatted' in reply) return reply
  if (reply.isFatal) {
    void thread.worker.terminate()
    thread = undefined
  }
  throw new SvgcastError(reply.code, reply.reason, { filePath: reply.filePath ?? job.filePath })
}

function start() {
  const { MessageChannel, Worker } = loadThreads()
  const { port1, port2 } = new MessageChannel()
  const signal = new Int32Array(new SharedArrayBuffer(4))
  const script = path.join(__dirname, 'format-worker.cjs')
  // Checked here, since a worker reports a missing file only to an event loop that is running.
  if (!isFile(script)) {
    throw new Error(
      'its script is missing, as happens when svgcast is bundled. Await transform, or keep svgcast out of the bundle (in Next.js, with serverExternalPackages).',
    )
  }
  const workerData: ThreadData = { port: port2, signal }
  // The parent's flags, such as --input-type or --inspect-brk, would stop or stall it.
  const worker = new Worker(script, { workerData, transferList: [port2], execArgv: [] })
  worker
    .on('error', () => {})
    .on('exit', () => {
      if (thread?.worker === worker) thread = undefined
    })
  worker.unref()
  return { worker, port: port1, signal }
}
