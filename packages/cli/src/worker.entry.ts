import { parentPort, workerData } from 'node:worker_threads'
import { drain, type Queue } from './build/queue.js'
import { resolveFor } from './command/options.js'

const queue = workerData as Queue

void drain(
  queue,
  (index) => {
    const { filePath, defaults } = queue.tasks[index]!.files[0]!
    return resolveFor(queue.flags, filePath, defaults).options
  },
  (first, results) => parentPort?.postMessage({ first, results }),
)
