import fs from 'node:fs'
import { createRequire } from 'node:module'
import os from 'node:os'
import path from 'node:path'
import type { Warning } from '@svgcast/core'
import { statOf } from '../paths.js'
import { putFile } from './output.js'
import { hashOf, hasStamp, type Seen, settledStamp } from './stamps.js'

/** How an output file was made. The code itself is not kept: the file is the copy. */
export interface Entry {
  /** Stands for everything but the source's content. */
  key: string
  source?: Seen | undefined
  output: Seen
  warnings?: Warning[] | undefined
  /** The key of a second file that was made with this one. */
  partner?: string | undefined
}

const tools = ['svgo', 'svg-parser', 'prettier', 'oxfmt']

/** Remembers which outputs are current. Any fault in it, or in reaching it, is only a miss. */
export class Cache {
  private entries = new Map<string, Entry>()
  private isChanged = false
  private readonly file: string | undefined
  private readonly version: string = ''

  /** Without a `name`, it lives in memory only. */
  constructor(name: string | undefined) {
    if (name === undefined) return
    try {
      this.version = installedVersion()
      this.file = path.join(cacheFolder(), `${hashOf(`${process.cwd()}\0${name}`)}.json`)
      const text = fs.readFileSync(this.file, 'utf8')
      const body = text.slice(text.indexOf('\n') + 1)
      if (text.startsWith(this.heading(body))) this.entries = new Map(JSON.parse(body))
    } catch {
      // Start empty.
    }
  }

  /** The entry for an output, if the file is still what this key and source gave. */
  current(outputPath: string, key: string, sourcePath?: string): Entry | undefined {
    const entry = this.entries.get(outputPath)
    if (entry?.key !== key) return undefined
    if (sourcePath && !(entry.source && this.holds(sourcePath, entry.source))) return undefined
    return this.holds(outputPath, entry.output) ? entry : undefined
  }

  /** Whether a file is as it was last written, with nobody's edits in it. */
  isUntouched(outputPath: string): boolean {
    const entry = this.entries.get(outputPath)
    return entry !== undefined && this.holds(outputPath, entry.output)
  }

  keyOf(outputPath: string): string | undefined {
    return this.entries.get(outputPath)?.key
  }

  set(outputPath: string, entry: Entry): void {
    this.entries.set(outputPath, entry)
    this.isChanged = true
  }

  /** `inUse` are this run's outputs; of the rest, those that are gone are forgotten. */
  save(inUse: Set<string>): void {
    if (!this.file || !this.isChanged) return
    this.isChanged = false
    const body = JSON.stringify(
      [...this.entries].filter(([file]) => inUse.has(file) || statOf(file)),
    )
    try {
      putFile(this.file, this.heading(body) + body)
    } catch {
      // A read-only disk costs the next run time, and nothing else.
    }
  }

  private heading(body: string): string {
    return `${this.version} ${hashOf(body)}\n`
  }

  private holds(file: string, seen: Seen): boolean {
    if (hasStamp(file, seen.stamp)) return true
    try {
      const stamp = settledStamp(file)
      if (hashOf(fs.readFileSync(file)) !== seen.hash) return false
      seen.stamp = stamp
      this.isChanged = true
      return true
    } catch {
      return false
    }
  }
}

/** Changes with svgcast's own code and with the tools under it, which users may upgrade alone. */
function installedVersion(): string {
  const core = require.resolve('@svgcast/core')
  const folders = createRequire(core).resolve.paths('svgo') ?? []
  const manifests = tools.flatMap(
    (tool) => folders.map((folder) => `${folder}/${tool}/package.json`).find(statOf) ?? [],
  )
  return hashOf(
    [__filename, core, ...manifests].map((file) => hashOf(fs.readFileSync(file))).join(),
  )
}

function cacheFolder(): string {
  const { SVGCAST_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env
  if (SVGCAST_CACHE_DIR) return SVGCAST_CACHE_DIR
  for (let folder = process.cwd(); folder !== path.dirname(folder); folder = path.dirname(folder)) {
    const modules = path.join(folder, 'node_modules')
    if (statOf(modules) && statOf(path.join(folder, 'package.json'))) {
      return path.join(modules, '.cache', 'svgcast')
    }
  }
  const inHome = process.platform === 'darwin' ? 'Library/Caches' : '.cache'
  return path.join(XDG_CACHE_HOME || LOCALAPPDATA || path.join(os.homedir(), inHome), 'svgcast')
}
