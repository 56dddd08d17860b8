import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { fileError } from '../base/errors.js'
import { isSvgName } from '../base/file-names.js'
import { statOf } from '../base/paths.js'
import { showWarning } from '../terminal/output.js'

/** Editors save in several steps, and a checkout changes many files. */
const settleTime = 60
const formatterConfig = /^(\.prettierrc|prettier\.config\.|\.editorconfig$)/

/** Tells when a source or a config may have changed. It watches folders, since editors replace files. */
export class Changes {
  private handles = new Map<string, fs.FSWatcher>()
  private sourceFolders = new Set<string>()
  private files = new Set<string>()
  private isChanged = false
  private wake = () => {}

  /** Watches for SVG files and subfolders in `folders`, and for `files`, in place of earlier ones. */
  follow(folders: string[], files: string[]): void {
    const before = this.handles
    this.sourceFolders = new Set(folders.map((folder) => path.resolve(folder)))
    this.files = new Set(files)
    // A folder that was deleted and made again needs a new handle, so all are opened anew.
    this.handles = new Map()
    for (const folder of [...this.sourceFolders, ...files.map(path.dirname)]) this.open(folder)
    for (const handle of before.values()) handle.close()
    // Files may have arrived in a new folder between reading it and watching it.
    if ([...this.handles.keys()].some((folder) => !before.has(folder))) this.isChanged = true
  }

  include(file: string): void {
    this.files.add(file)
    this.open(path.dirname(file))
  }

  /** Waits for a change since the last call, and for those that come with it. */
  async next(): Promise<void> {
    if (!this.isChanged) await new Promise<void>((resolve) => (this.wake = resolve))
    await delay(settleTime)
    this.isChanged = false
  }

  private open(folder: string): void {
    if (this.handles.has(folder)) return
    try {
      const handle = fs.watch(folder, (_, name) => {
        if (this.matters(folder, name)) this.notify()
      })
      this.handles.set(folder, handle.on('error', this.notify))
    } catch (cause) {
      const { code } = cause as NodeJS.ErrnoException
      if (code !== 'ENOENT' && this.sourceFolders.has(folder)) {
        showWarning(fileError('watch', folder, cause).message)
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
