// The other end of format/thread.ts.
import { workerData } from 'node:worker_threads'
import { clearConfigCache } from './config/disk.js'
import { messageOf, SvgcastError } from './base/errors.js'
import { runJob } from './format/job.js'
import type { ThreadData, ThreadReply, ThreadRequest } from './format/thread.js'

const { port, signal } = workerData as ThreadData
let seenVersion = 0

function reply(message: ThreadReply): void {
  port.postMessage(message)
  Atomics.store(signal, 0, 1)
  Atomics.notify(signal, 0)
}

port.on('message', async ({ code, job, cacheVersion }: ThreadRequest) => {
  if (cacheVersion !== seenVersion) clearConfigCache()
  seenVersion = cacheVersion
  // With nothing else to keep it alive, a job that can never finish ends the thread.
  port.unref()
  try {
    reply(await runJob(code, job))
  } catch (error) {
    if (error instanceof SvgcastError)
      reply({ code: error.code, reason: error.reason, filePath: error.filePath })
    else reply({ code: 'format-failed', reason: messageOf(error) })
  }
  port.ref()
})

process.on('exit', () => {
  reply({
    code: 'format-failed',
    reason: 'The formatter stopped before it had finished',
    isFatal: true,
  })
})
