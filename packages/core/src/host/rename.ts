import fs from 'node:fs'

/** In milliseconds. */
const pauses = [10, 30, 60, 120, 250]
const busyCodes = ['EPERM', 'EBUSY', 'EACCES']

/** Windows refuses a rename while a virus scanner or another process has either file open. */
export function renameWithRetries(from: string, to: string): void {
  for (const pause of pauses) {
    try {
      return fs.renameSync(from, to)
    } catch (error) {
      if (!busyCodes.includes((error as NodeJS.ErrnoException).code ?? '')) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause)
    }
  }
  fs.renameSync(from, to)
}
