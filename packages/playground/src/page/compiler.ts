import type { Input, Outcome, Output, Tasks } from '../messages.js'

type Reply = Outcome<never>
type Receiver<Task extends keyof Tasks> = (reply: Outcome<Output<Task>>) => void

interface Request {
  task: keyof Tasks
  input: unknown
  /** Unset once the request is overtaken. */
  receive: ((reply: Reply) => void) | undefined
  isFirm: boolean
}

const patience = 3000

/** Runs requests in a worker, one at a time. */
export class Compiler {
  private worker: Worker | undefined
  private hasLoaded = false
  private running: Request | undefined
  private waiting: Request[] = []
  private deadline: ReturnType<typeof setTimeout> | undefined

  /** If a newer request overtakes this one, it gets no reply. */
  ask<Task extends keyof Tasks>(task: Task, input: Input<Task>, receive: Receiver<Task>): void {
    this.add({ task, input, receive, isFirm: false })
  }

  /** For what must not be lost, such as a dropped file or a download: nothing overtakes it. */
  insist<Task extends keyof Tasks>(task: Task, input: Input<Task>, receive: Receiver<Task>): void {
    this.add({ task, input, receive, isFirm: true })
  }

  /** Gives up on the replies that `ask` has due. */
  cancel(): void {
    this.waiting = this.waiting.filter(({ isFirm }) => isFirm)
    if (this.running && !this.running.isFirm) this.running.receive = undefined
  }

  private add(request: Request): void {
    this.cancel()
    this.waiting.push(request)
    if (!this.running) return this.sendNext()
    // A huge file that is no longer wanted must not hold up the one that is.
    if (this.hasLoaded && !this.running.receive) {
      this.deadline ??= setTimeout(() => this.restart(), patience)
    }
  }

  private sendNext(): void {
    clearTimeout(this.deadline)
    this.deadline = undefined
    this.running = this.waiting.shift()
    if (!this.running) return
    const { task, input } = this.running
    this.worker ??= this.start()
    this.worker.postMessage({ task, input })
  }

  private restart(): void {
    this.worker?.terminate()
    this.worker = undefined
    this.sendNext()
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
    const receive = this.running?.receive
    this.sendNext()
    receive?.(reply)
  }
}
