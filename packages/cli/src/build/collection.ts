// What the sprite and the preview share: each is one file, made of every drawing.
import fs from 'node:fs'
import { setImmediate } from 'node:timers/promises'
import { SvgcastError } from '@svgcast/core/internal'
import { hashOf } from '@svgcast/core/internal/files'
import { shown, statOf } from '../base/paths.js'
import { readInput } from '../plan/inputs.js'
import type { Item } from '../plan/plan.js'
import type { Run } from './run.js'
import { optionsKey } from './user-code.js'

const itemsBetweenPauses = 64

/** Changes with any drawing, its options, or `more`. */
export function collectionKey(items: Item[], run: Run, more: unknown): string {
  const batches = new Set(items.map(({ batch }) => batch))
  const fingerprints = new Map([...batches].map((batch) => [batch, optionsKey(batch.resolution)]))
  const sources = items.map((item) => [
    item.filePath,
    item.subfolder,
    fingerprints.get(item.batch),
    run.components.get(item)?.sourceHash ?? contentHash(item),
  ])
  return hashOf(JSON.stringify([sources, more]))
}

function contentHash(item: Item): string {
  try {
    return hashOf(readInput(item, item.batch.resolution.options))
  } catch {
    // Compiling it reports why.
    return ''
  }
}

/** Visits the items under the progress bar, and lets Ctrl+C through. */
export async function forEachItem(
  items: Item[],
  run: Run,
  visit: (item: Item, index: number) => void,
) {
  for (const [index, item] of items.entries()) {
    if (run.signal.aborted) return
    visit(item, index)
    run.onProgress(index + 1, items.length)
    if ((index + 1) % itemsBetweenPauses === 0) await setImmediate()
  }
}

/** In `svgr --sprite icons/*.svg` the shell makes the first icon the flag's value. */
export function refuseToReplace(file: string, mark: RegExp, run: Run): void {
  if (run.command.force || !statOf(file)?.size || mark.test(fs.readFileSync(file, 'utf8'))) return
  const reason =
    'This file was not written by svgcast, so it is left alone. Choose another name, or use --force.'
  throw new SvgcastError('name-clash', reason, { filePath: shown(file) })
}
