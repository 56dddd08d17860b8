import { defaultOptions, type Warning } from '../internal.entry.js'
import { statOf } from './look.js'
import { readCache, writeCache } from './cache-file.js'
import { readSeen } from './read.js'
import { hasStamp, type Seen } from './stamps.js'

/** How an output file was made. The code itself is not kept: the file is the copy. */
export interface Entry {
  /** Stands for everything but the sources' content. */
  key: string
  sources?: Seen[] | undefined
  output: Seen
  warnings?: Warning[] | undefined
}

/** Remembers which outputs are current. Any fault in it, or in reaching it, is only a miss. */
export class Cache {
  private readonly entries: Map<string, Entry>
  private isChanged = false

  /** Without a `name`, it lives in memory only. `writer` is the bundle whose output it knows. */
  constructor(
    private readonly name: string | undefined,
    private readonly writer: string,
  ) {
    this.entries = new Map(name === undefined ? [] : (readCache(name, writer) as [string, Entry][]))
  }

  /** The entry for an output, if the file is still what this key and these sources gave. */
  current(outputPath: string, key: string, sourcePaths: string[] = []): Entry | undefined {
    const entry = this.entries.get(outputPath)
    if (entry?.key !== key) return undefined
    const isSame = (file: string, at: number) =>
      entry.sources?.[at] && this.holds(file, entry.sources[at])
    if (!sourcePaths.every(isSame)) return undefined
    return this.holds(outputPath, entry.output) ? entry : undefined
  }

  /** Whether a file is as it was last written, with nobody's edits in it. */
  isUntouched(outputPath: string): boolean {
    const entry = this.entries.get(outputPath)
    return entry !== undefined && this.holds(outputPath, entry.output)
  }

  /** Whether the output is as this key gave it, so that only its sources can have changed. */
  wasMadeWith(outputPath: string, key: string): boolean {
    return this.entries.get(outputPath)?.key === key && this.isUntouched(outputPath)
  }

  lastHash(outputPath: string): string | undefined {
    return this.entries.get(outputPath)?.output.hash
  }

  set(outputPath: string, entry: Entry): void {
    this.entries.set(outputPath, entry)
    this.isChanged = true
  }

  /** `inUse` are this run's outputs; of the rest, those that are gone are forgotten. */
  save(inUse: Set<string>): void {
    if (this.name === undefined || !this.isChanged) return
    this.isChanged = false
    const kept = [...this.entries].filter(([file]) => inUse.has(file) || statOf(file))
    writeCache(this.name, this.writer, kept)
  }

  private holds(file: string, seen: Seen): boolean {
    if (hasStamp(file, seen.stamp)) return true
    try {
      // A huge file throws, and is then left to the limit that its own options set.
      const now = readSeen(file, defaultOptions).seen
      if (now.hash !== seen.hash) return false
      seen.stamp = now.stamp
      this.isChanged = true
      return true
    } catch {
      return false
    }
  }
}
