import type { Warning } from '@svgcast/core/internal'
import type { Cache } from '@svgcast/core/internal/files'
import type { Command } from '../command/parse.js'
import type { Item } from '../plan/plan.js'
import type { ComponentChange } from './changes/component.js'
import type { IndexChange } from './changes/index-file.js'
import type { Status } from './put.js'

/** What the steps of one build share. */
export interface Run {
  command: Command
  cache: Cache
  signal: AbortSignal
  /** Whether what is written gets the marker of `--clean`. */
  marks: boolean
  /** Where a copy of a replaced file may go. */
  copies: string[]
  /** What became of each input's component. */
  components: Map<Item, Outcome>
  onProgress(done: number, total: number): void
}

/**
 * What became of one output file. `kept` is for `--ignore-existing`. A file with no source is
 * `leftover`, or `removed` by `--clean`, or `doomed` where only `--check` spares it.
 */
export interface Outcome {
  file: string
  status: Status | 'kept' | 'leftover' | 'removed' | 'doomed'
  /** Missing for an index, a declaration, a sprite or a preview. */
  item?: Item | undefined
  isNew?: boolean | undefined
  sourceHash?: string | undefined
  warnings?: Warning[] | undefined
  /** Why the file that is there was not replaced. */
  refusal?: string | undefined
  /** The folder that has a copy of what was there. */
  copiedTo?: string | undefined
  error?: string | undefined
  change?: ComponentChange | undefined
  /** Of an index. */
  exports?: IndexChange | undefined
  /** A component's code, where `--check` did not write it. */
  unwritten?: string | undefined
  /** The export that is the component, where a user's code has not given it the usual one. */
  imported?: string | undefined
}
