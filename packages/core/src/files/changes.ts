import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import type { Warning } from '../internal.entry.js'
import { fileError } from './error.js'
import { isSvgName } from './names.js'
import { statOf } from './look.js'

/** Editors save in several steps, and a checkout changes many files. */
const settleTime = 60
const formatterConfig = /^(\.prettierrc|prettier\.config\.|\.editorconfig$)/

/** Tells when a source or a config may have changed. It watches folders, since editors replace files. */
export class Changes {
  private handles = new Map<string, fs.FSWatcher>()
  private sourceFolders = new Set<string>()
  private files = new Set<string>()
  /** The folders above those, any of which may go and come back. */
  private parents = new Set<string>()
  private faults: Warning[] = []
  private isChanged = false
  private wake = () => {}

  /** With `persistent: false`, waiting does not keep the process alive. */
  constructor(private readonly settings: { persistent?: boolean } = {}) {}

  /**
   * Watches for SVG files and subfolders in `folders`, and for `files`, in place of earlier ones. Gives a
   * warning for each folder that the system will not watch.
   */
  follow(folders: string[], files: string[]): Warning[] {
    const before = this.handles
    this.sourceFolders = new Set(folders.map((folder) => path.resolve(folder)))
    this.files = new Set(files)
    this.parents = parentsOf([...this.sourceFolders, ...files])
    this.faults = []
    // A folder that was deleted and made again needs a new handle, so all are opened anew.
    this.handles = new Map()
    for (const folder of [...this.sourceFolders, ...this.parents]) this.open(folder)
    for (const handle of before.values()) handle.close()
    // Files may have arrived in a new folder between reading it and watching it.
    if ([...this.handles.keys()].some((folder) => !before.has(folder))) this.isChanged = true
    return this.faults
  }

  /** After a run that could not start: watches as before, and for these too. */
  include(folders: string[], files: string[]): void {
    this.follow([...this.sourceFolders, ...folders], [...this.files, ...files])
  }

  /** Waits for a change since the last call, and for those that come with it. */
  async next(): Promise<void> {
    if (!this.isChanged) await new Promise<void>((resolve) => (this.wake = resolve))
    await delay(settleTime)
    this.isChanged = false
  }

  close(): void {
    for (const handle of this.handles.values()) handle.close()
  }

  private open(folder: string): void {
    if (this.handles.has(folder)) return
    try {
      const handle = fs.watch(folder, this.settings, (event, name) => {
        const isParentMoved = event === 'rename' && this.parents.has(path.join(folder, name ?? ''))
        if (isParentMoved || this.matters(folder, name)) this.notify()
      })
      this.handles.set(folder, handle.on('error', this.notify))
    } catch (cause) {
      const { code } = cause as NodeJS.ErrnoException
      if (code !== 'ENOENT' && this.sourceFolders.has(folder)) {
        const { reason: message, filePath } = fileError('watch', folder, cause)
        this.faults.push({ code: 'not-watched', message, filePath })
      }
    }
  }

  private matters(folder: string, name: string | null): boolean {
    if (!name) return true
    const file = path.join(folder, name)
    if (this.files.has(file) || this.sourceFolders.has(file) || formatterConfig.test(name))
      return true
    return (
      this.sourceFolders.has(folder) && (isSvgName(name) || Boolean(statOf(file)?.isDirectory()))
    )
  }

  private readonly notify = (): void => {
    this.isChanged = true
    this.wake()
  }
}

function parentsOf(paths: string[]): Set<string> {
  const parents = new Set(paths.map((each) => path.dirname(each)))
  for (const folder of parents) parents.add(path.dirname(folder))
  return parents
}
