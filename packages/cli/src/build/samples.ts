import path from 'node:path'
import { pascalCase, type ResolvedOptions } from '@svgcast/core/internal'
import { textOf } from '../base/paths.js'
import type { Item } from '../plan/plan.js'
import type { Expected } from './ownership/component.js'
import type { Run } from './run.js'

/** Whether an item's output is what this run would write. */
export function isCurrent(item: Item, { components }: Run): boolean {
  const outcome = components.get(item)
  return outcome !== undefined && outcome.status !== 'failed' && !outcome.refusal
}

/** For a file that has no source, what a run would write there is another icon under its name. */
export function expectedAt(
  file: string,
  items: Item[],
  options: ResolvedOptions,
  run: Run,
): Expected {
  const item = items.find((each) => isCurrent(each, run))
  if (!item) return { code: '', options, isOtherIcon: true }
  const [from, to] = [item.outputPath, file].map((each) => pascalCase(path.parse(each).name))
  // The name ends a word, or stands before a suffix such as `Icon` or `Props`.
  const name = new RegExp(`${from!.replaceAll('$', '\\$&')}(?![a-z])`, 'g')
  const code = textOf(item.outputPath)?.replace(name, () => to!) ?? ''
  return { code, options: item.options, isOtherIcon: true }
}
