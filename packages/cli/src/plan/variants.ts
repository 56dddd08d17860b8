import path from 'node:path'
import { UsageError } from '../base/errors.js'
import { withoutExtension } from '../base/file-names.js'
import type { Batch } from './batches.js'
import type { Input } from './inputs.js'
import type { Item, Plan } from './plan.js'

/** The variant that a file is of, and where it goes once that folder is left out of its path. */
export function variantOf(
  { filePath, subfolder }: Input,
  variants: string[] = [],
): { variant?: string; subfolder: string | undefined } {
  checkVariants(variants)
  const folders = subfolder ? subfolder.split(path.sep) : []
  const at = folders.findIndex((folder) => variants.includes(folder))
  if (at !== -1)
    return { variant: folders[at]!, subfolder: folders.toSpliced(at, 1).join(path.sep) }
  // The folder that was named, or the one that holds a named file, may be a variant's too.
  const top = path.basename(path.resolve(path.dirname(filePath), ...folders.map(() => '..')))
  return variants.includes(top) ? { variant: top, subfolder } : { subfolder }
}

function checkVariants(variants: unknown[]): void {
  for (const [index, variant] of variants.entries()) {
    if (typeof variant !== 'string' || !/^[^/\\*|]+$/.test(variant)) {
      throw new UsageError(`variants takes names of folders, not ${JSON.stringify(variant)}.`)
    }
    if (variants.indexOf(variant) < index) throw new UsageError(`variants has ${variant} twice.`)
  }
}

/**
 * Gives each file's name without its extension. Sets such as Phosphor repeat the variant in every
 * name, as in `bold/bell-bold.svg`, and that ending is left out.
 */
export function stemsOf(inputs: [Input, Batch][]): (input: Input, batch: Batch) => string {
  const stemOf = ({ filePath }: Input) => withoutExtension(path.basename(filePath))
  const byVariant = new Map<string, Set<string>>()
  for (const [input, { variant }] of inputs) {
    if (variant) byVariant.set(variant, (byVariant.get(variant) ?? new Set()).add(stemOf(input)))
  }
  const suffixed = [...byVariant].filter(([variant, stems]) => {
    const hasEnding = (stem: string) =>
      stem.endsWith(variant) && /.[-_. ]$/.test(stem.slice(0, -variant.length))
    // Beside `line/text-bold.svg`, the ending of `bold/text-bold.svg` is part of the name.
    const isShared = (stem: string) =>
      [...byVariant.values()].some((others) => others !== stems && others.has(stem))
    return [...stems].every(hasEnding) && ![...stems].every(isShared)
  })
  const endings = new Map(suffixed.map(([variant]) => [variant, variant.length + 1]))
  return (input, { variant = '' }) =>
    endings.has(variant) ? stemOf(input).slice(0, -endings.get(variant)!) : stemOf(input)
}

/** Leaves one item for each component. That of an icon's first variant stands for the others. */
export function joinVariants(plan: Plan, folders: string[]): void {
  checkFolders(plan, folders)
  const groups = new Map<string, Item[]>()
  const rank = ({ batch, options }: Item) => options.variants!.indexOf(batch.variant!)
  for (const item of plan.items.filter(({ batch }) => batch.variant)) {
    const key = item.batch.outputFolder + item.stem.normalize()
    const group = groups.get(key) ?? []
    // Two files for one variant stay apart, and are then reported as a clash.
    const isSecond = group.some(({ batch }) => batch.variant === item.batch.variant)
    item.variants = isSecond ? [] : group
    item.variants.push(item)
    item.variants.sort((a, b) => rank(a) - rank(b))
    groups.set(key, group)
    if (plan.isPartial) item.clash = 'A config does not load, so a variant may be missing.'
  }
  if (groups.size === 0) return
  const leaders = plan.items.map((item) => item.variants?.[0] ?? item)
  // They are listed as they would be from one folder.
  const nameOf = ({ batch, stem }: Item) => `${batch.prefix}${stem}.svg`
  plan.items = [...new Set(leaders)].sort((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1))
}

/** A run that misses a variant's folder would take that variant out of every component. */
function checkFolders({ items, warnings, readsFolder, isPartial }: Plan, folders: string[]): void {
  const batches = [...new Set(items.map(({ batch }) => batch))]
  const wanted = new Set(batches.flatMap(({ resolution }) => resolution.options.variants ?? []))
  if (wanted.size === 0 || isPartial) return
  const found = new Set(batches.flatMap(({ variant }) => variant ?? []))
  const names = new Set(folders.map((folder) => path.basename(path.resolve(folder))))
  const missing = [...wanted].filter((variant) => !found.has(variant) && !names.has(variant))
  if (missing.length === 0) return
  const reason = `variants has ${missing.join(' and ')}, but no folder among the inputs has that name.`
  if (found.size > 0) throw new UsageError(`${reason} Name the folder that holds all the variants.`)
  if (readsFolder) warnings.push(`${reason} (variants)`)
}
