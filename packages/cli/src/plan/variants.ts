import path from 'node:path'
import type { Warning } from '@svgcast/core/internal'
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
export function stemsOf(
  inputs: [Input, Batch][],
  warnings: Warning[],
): (input: Input, batch: Batch) => string {
  const stemOf = ({ filePath }: Input) => withoutExtension(path.basename(filePath))
  const byVariant = new Map<string, Set<string>>()
  for (const [input, { variant }] of inputs) {
    if (variant) byVariant.set(variant, (byVariant.get(variant) ?? new Set()).add(stemOf(input)))
  }
  const suffixed = new Set([...byVariant.keys()].filter((each) => hasEndings(each, byVariant)))
  return (input, { variant = '' }) => {
    const stem = stemOf(input)
    if (!suffixed.has(variant)) return stem
    const name = withoutEnding(stem, variant)
    // Beside a stray `bold/bell.svg`, `bold/bell-bold.svg` cannot have that name too.
    const isTaken = name && byVariant.get(variant)!.has(name) && !withoutEnding(name, variant)
    if (name) return isTaken ? stem : name
    const message = `The other files of the ${variant} variant end in "${variant}", and this one does not. Rename or delete it.`
    warnings.push({ code: 'stray-variant', message, filePath: input.filePath })
    return stem
  }
}

/** Whether a variant's files end in its name, apart from a few strays. */
function hasEndings(variant: string, byVariant: Map<string, Set<string>>): boolean {
  const stems = [...byVariant.get(variant)!]
  const others = [...byVariant].filter(([other]) => other !== variant)
  const names = stems.flatMap((stem) => withoutEnding(stem, variant) ?? [])
  if (names.length * 2 < stems.length) return false
  // Beside `line/text-bold.svg`, the ending of `bold/text-bold.svg` is part of the name.
  const isShared = (stem: string) => others.some(([, each]) => each.has(stem))
  if (names.length === stems.length) return !stems.every(isShared)
  const icons = new Set(
    others.flatMap(([other, each]) => [...each].map((stem) => withoutEnding(stem, other) ?? stem)),
  )
  return names.filter((name) => icons.has(name)).length > stems.filter(isShared).length
}

function withoutEnding(stem: string, variant: string): string | undefined {
  const rest = stem.slice(0, -variant.length)
  return stem.endsWith(variant) && /.[-_. ]$/.test(rest) ? rest.slice(0, -1) : undefined
}

/** Leaves one item for each component. That of an icon's first variant stands for the others. */
export function joinVariants(plan: Plan, folders: string[], warnings: Warning[]): void {
  checkFolders(plan, folders, warnings)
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
function checkFolders(
  { items, readsFolder, isPartial }: Plan,
  folders: string[],
  warnings: Warning[],
): void {
  const batches = [...new Set(items.map(({ batch }) => batch))]
  const wanted = new Set(batches.flatMap(({ resolution }) => resolution.options.variants ?? []))
  if (wanted.size === 0 || isPartial) return
  const found = new Set(batches.flatMap(({ variant }) => variant ?? []))
  const names = new Set(folders.map((folder) => path.basename(path.resolve(folder))))
  const missing = [...wanted].filter((variant) => !found.has(variant) && !names.has(variant))
  if (missing.length === 0) return
  const reason = `variants has ${missing.join(' and ')}, but no folder among the inputs has that name.`
  if (found.size > 0) throw new UsageError(`${reason} Name the folder that holds all the variants.`)
  if (readsFolder) warnings.push({ code: 'variants', message: reason })
}
