import type { Warning } from '@svgcast/core'
import type { Item } from '../plan/plan.js'
import type { Status } from './output.js'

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
