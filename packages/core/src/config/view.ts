import { configLike, everythingSeen } from './disk.js'
import { isScript } from './load-file.js'
import { hasUnreadPrettierConfig } from './prettier-files.js'

/** All that was seen of config files. While the disk shows the same, so do all options. */
export interface ConfigView {
  /** The source of a regular expression for the names that count in a folder. */
  pattern: string
  listings: [folder: string, names: string[]][]
  files: string[]
}

/** Nothing if a script took part, since it may read anything. */
export function configView(): ConfigView | undefined {
  const { listings, files } = everythingSeen()
  if (files.some(isScript) || hasUnreadPrettierConfig()) return undefined
  return { pattern: configLike.source, listings, files }
}
