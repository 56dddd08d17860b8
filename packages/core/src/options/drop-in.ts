import type { Options, ResolvedOptions } from './types.js'

/** A host's own defaults. Those of a drop-in for SVGR also forgive a wrong option, as SVGR does. */
export interface HostDefaults extends Options {
  isDropIn?: boolean | undefined
  hoists?: DropInOptions['hoists']
}

export function isDropIn(options: DropInOptions): boolean {
  return options.isDropIn === true
}

/** What a drop-in settles beside the options. A user cannot set these. */
export interface DropInOptions extends ResolvedOptions {
  /** SVGR's options do no more than they did under SVGR, even where svgcast's do better. */
  isDropIn?: boolean
  /** `false` builds every element at each render, which takes about 50 bytes less for each file. */
  hoists?: boolean | undefined
  /** Only the ids that SVGO has renamed are made unique, since no page can know those. */
  keepsWrittenIds?: boolean
  /** `svgoConfig` is SVGR's default and not the user's, so its unsafe parts may be left out. */
  mendsSvgo?: boolean
}
