import { parentPort, workerData } from 'node:worker_threads'
import { drain, type Result } from './build/tasks.js'
import type { WorkerData } from './build/threads.js'
import { resolveFor } from './options.js'

const queue = workerData as WorkerData
const unsent: [number, Result][] = []
const send = () => parentPort?.postMessage(unsent.splice(0))

void drain(
  queue,
  (index) => resolveFor(queue.flags, queue.tasks[index]!.filePath).options,
  (index, result) => unsent.push([index, result]) >= 16 && send(),
).then(send)
