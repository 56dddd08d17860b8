import { parentPort, workerData } from 'node:worker_threads'
import { drain, type Queue, type Result } from './build/tasks.js'
import { resolveFor } from './command/options.js'

const resultsPerMessage = 16
const queue = workerData as Queue
const unsent: [number, Result][] = []
const send = () => parentPort?.postMessage(unsent.splice(0))

void drain(
  queue,
  (index) => {
    const { filePath, defaults } = queue.tasks[index]!.files[0]!
    return resolveFor(queue.flags, filePath, defaults).options
  },
  (index, result) => {
    unsent.push([index, result])
    if (unsent.length === resultsPerMessage) send()
  },
).then(send)
