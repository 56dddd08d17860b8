import type { Warning } from '@svgcast/core'
import type { Command } from '../command/parse.js'
import type { Item } from '../plan/plan.js'
import type { Cache } from './cache.js'
import type { Status } from './disk.js'

/** What the steps of one build share. */
export interface Run {
  command: Command
  cache: Cache
  signal: AbortSignal
  /** What became of each input's component. */
  components: Map<Item, Outcome>
  onProgress(done: number, total: number): void
}

/** What became of one output file. `kept` is for `--ignore-existing`. */
export interface Outcome {
  file: string
  status: Status | 'kept' | 'failed'
  /** Missing for an index, a sprite or a preview. */
  item?: Item | undefined
  sourceHash?: string | undefined
  warnings?: Warning[] | undefined
  error?: string | undefined
}
