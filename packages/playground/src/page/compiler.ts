import type { Input, Outcome, Output, Tasks } from '../messages.js'

type Reply = Outcome<never>

const patience = 3000

/** Runs requests in a worker, one at a time. A request that a newer one overtakes gets no reply. */
export class Compiler {
  private worker: Worker | undefined
  private hasLoaded = false
  private isBusy = false
  private waiting: { task: keyof Tasks; input: unknown } | undefined
  private receive: (reply: Reply) => void = () => {}
  private deadline: ReturnType<typeof setTimeout> | undefined

  ask<Task extends keyof Tasks>(
    task: Task,
    input: Input<Task>,
    receive: (reply: Outcome<Output<Task>>) => void,
  ): void {
    this.receive = receive
    this.waiting = { task, input }
    if (!this.isBusy) return this.sendWaiting()
    // A huge file that is no longer wanted must not hold up the one that is.
    if (this.hasLoaded) this.deadline ??= setTimeout(() => this.restart(), patience)
  }

  /** Gives up on the replies that are due. */
  cancel(): void {
    this.receive = () => {}
  }

  private sendWaiting(): void {
    clearTimeout(this.deadline)
    this.deadline = undefined
    this.isBusy = true
    this.worker ??= this.start()
    this.worker.postMessage(this.waiting)
    this.waiting = undefined
  }

  private restart(): void {
    this.worker?.terminate()
    this.worker = undefined
    this.sendWaiting()
  }

  private start(): Worker {
    this.hasLoaded = false
    const worker = new Worker('worker.js')
    worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => {
      this.hasLoaded = true
      this.finish(data)
    })
    worker.addEventListener('error', ({ message = 'it did not load' }) => {
      worker.terminate()
      this.worker = undefined
      this.finish({ error: { message: `The compiler stopped: ${message}.` } })
    })
    return worker
  }

  private finish(reply: Reply): void {
    this.isBusy = false
    if (this.waiting) this.sendWaiting()
    else this.receive(reply)
  }
}
