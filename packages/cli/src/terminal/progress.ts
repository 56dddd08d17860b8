import { paint } from './output.js'

const frameTime = 80

/** A bar on the terminal's last line, from the moment that a run is long enough to watch. */
export class Progress {
  private drawnAt = Date.now()
  private isDrawn = false

  constructor(private readonly isWanted: boolean) {}

  readonly update = (done: number, total: number): void => {
    if (!this.isWanted || Date.now() - this.drawnAt < frameTime) return
    const { stdout } = process
    if (!stdout.isTTY || process.env.TERM === 'dumb') return
    const count = ` ${String(done).padStart(String(total).length)}/${total}`
    // A line that wrapped could not be drawn over.
    const width = Math.max(0, Math.min(40, (stdout.columns || 80) - count.length - 1))
    const filled = Math.round((done / total) * width)
    const bar =
      paint(stdout, 'green', '█'.repeat(filled)) + paint(stdout, 'grey', '░'.repeat(width - filled))
    stdout.write(`\r${bar}${count}`)
    this.drawnAt = Date.now()
    this.isDrawn = true
  }

  clear(): void {
    if (this.isDrawn) process.stdout.write('\r\x1b[2K')
  }
}
