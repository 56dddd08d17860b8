// A run that replaces a file which it cannot prove it wrote keeps a copy, so a wrong guess costs nothing.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { isInside } from '@svgcast/core/internal'
import { cacheFolder, hashOf, userCacheFolder } from '@svgcast/core/internal/files'
import { namesIn, textOf } from '../base/paths.js'

const versionsKept = 10
const daysKept = 30
const runName = /^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d\.\d+Z)$/

/** Where this run may keep copies, best first. None is in the output folder, and none is made yet. */
export function copyFolders(outDir: string | undefined): string[] {
  const run = new Date().toISOString().replaceAll(':', '-')
  return [cacheFolder(), userCacheFolder(), path.join(os.tmpdir(), 'svgcast')]
    .map((folder) => path.resolve(folder, 'replaced', run))
    .filter((folder, index) => index === 2 || !outDir || !isInside(path.resolve(outDir), folder))
}

/**
 * Keeps a copy of what is about to be replaced, unless svgcast wrote it. Beside the copies is the
 * hash of what took their place. So even with no cache, its own output never pushes a copy out.
 */
export function keepUnlessOwn(
  file: string,
  { old, fresh }: { old: Uint8Array; fresh: string },
  { lastHash, copies }: { lastHash?: string | undefined; copies: string[] },
): string | undefined {
  const note = path.resolve(copies[0]!, '../../replacements', hashOf(file))
  const noted = textOf(note)
  const isOwn = old.length === 0 || [lastHash, noted].includes(hashOf(old))
  const folder = isOwn ? undefined : keepCopy(file, old, copies)
  try {
    if (folder) fs.mkdirSync(path.dirname(note), { recursive: true })
    if (folder ?? noted) fs.writeFileSync(note, hashOf(fresh))
  } catch {
    // The next run makes one copy too many.
  }
  return folder
}

/** Saves a file's content in the first folder that can be written, and gives that folder. */
export function keepCopy(file: string, content: Uint8Array, folders: string[]): string {
  const [folder, ...others] = folders
  const name = isInside(process.cwd(), file) ? path.relative('.', file) : file.replace(':', '')
  try {
    const copy = path.join(folder!, name)
    fs.mkdirSync(path.dirname(copy), { recursive: true })
    fs.writeFileSync(copy, content)
    return folder!
  } catch (error) {
    if (others.length === 0) throw error
    return keepCopy(file, content, others)
  }
}

/**
 * Deletes the old copies beside a run's. They are counted for each file, so that a script which
 * runs the command many times does not push out what its first run kept.
 */
export function pruneCopies(runFolder: string): void {
  const parent = path.dirname(runFolder)
  const versions = new Map<string, number>()
  const runs = namesIn(parent).filter((name) => runName.test(name))
  for (const run of runs.sort().reverse()) {
    const age = Date.now() - Date.parse(run.replace(runName, '$1:$2:$3'))
    const folder = path.join(parent, run)
    try {
      const files = age > daysKept * 86_400_000 ? [] : filesIn(folder)
      for (const file of files) versions.set(file, (versions.get(file) ?? 0) + 1)
      const surplus = files.filter((file) => versions.get(file)! > versionsKept)
      const doomed = surplus.length === files.length ? [''] : surplus
      for (const file of doomed) fs.rmSync(path.join(folder, file), { recursive: true })
    } catch {
      // Another run is pruning too.
    }
  }
}

function filesIn(folder: string): string[] {
  return fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(folder, path.join(entry.parentPath, entry.name)))
}
