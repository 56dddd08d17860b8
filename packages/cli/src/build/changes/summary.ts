// What a run does to a package's exports, as warnings and as a summary.
import { shown } from '../../base/paths.js'
import { judge, type Judged, judgeOf } from '../../command/warnings.js'
import { nameIn } from '../../plan/aliases.js'
import type { Item, Plan } from '../../plan/plan.js'
import { listed } from '../../terminal/output.js'
import type { Outcome } from '../run.js'
import { type Export, iconAt } from './index-file.js'

/** An icon that is gone, under each name that it had. */
interface Removal {
  index: Outcome
  exports: Export[]
}

export function judgeRemovals(plan: Plan, outcomes: Outcome[], into: Judged): void {
  for (const { index, exports } of removalsOf(outcomes)) {
    const names = [...new Set(exports.map(({ name }) => name))]
    const aliases = aliasesOf(exports)
    const cure = aliases
      ? `If it was renamed, add ${aliases}.`
      : 'Restore its SVG file, or release this as a breaking change.'
    const message = `${names.join(' and ')} ${names.length > 1 ? 'are' : 'is'} no longer exported. ${cure}`
    const warning = { code: 'removed-export', message, filePath: shown(index.file) }
    judge(warning, index.exports!.options, into)
  }
  for (const { item, change, file } of outcomes) {
    if (!item || !change?.lostVariants.length) continue
    const { lostVariants: lost } = change
    const message = `${nameOf(item)} no longer has the ${lost.join(' and ')} variant${lost.length > 1 ? 's' : ''}. Restore the SVG file, or release this as a breaking change.`
    const warning = { code: 'removed-variant', message, filePath: shown(file) }
    judge(warning, judgeOf(item.options, plan.project.options), into)
  }
}

/** Empty for a first run, and for one that changes no export. */
export function changesText(plan: Plan, outcomes: Outcome[], isDone: boolean): string {
  const removals = removalsOf(outcomes).map(({ exports }) => exports)
  const renames = removals.filter((exports) => exports[0]!.successor)
  const successors = new Set(renames.map((exports) => exports[0]!.successor!.icon))
  const added = additionsOf(plan, outcomes).filter(({ icon }) => !successors.has(icon))
  const changed = outcomes.filter(({ change }) => change)
  const withVariants = (key: 'newVariants' | 'lostVariants') =>
    changed
      .filter(({ change }) => change![key].length > 0)
      .map(({ item, change }) => `${nameOf(item!)} (${change![key].join(', ')})`)

  const rows = Object.entries({
    Added: added.map(({ name }) => name),
    Removed: removals.filter(([first]) => !first!.successor).map(([first]) => first!.name),
    Redrawn: changed.filter(({ change }) => change!.isRedrawn).map(({ item }) => nameOf(item!)),
    'Gained a variant': withVariants('newVariants'),
    'Lost a variant': withVariants('lostVariants'),
    Renamed: renames.map(([first]) => `${first!.name} to ${first!.successor!.name}`),
  }).flatMap(([label, names]) => (names.length > 0 ? `  ${label}: ${listed(names)}\n` : []))
  if (rows.length === 0) return ''
  if (renames.length > 0) rows.push(`  To keep the old names: ${aliasesOf(renames.flat())}\n`)
  return `${isDone ? 'Exports that changed' : 'Exports that would change'}:\n${rows.join('')}`
}

function removalsOf(outcomes: Outcome[]): Removal[] {
  const byIcon = new Map<string, Removal>()
  for (const index of outcomes) {
    for (const each of index.exports?.removed ?? []) {
      if (!byIcon.has(each.icon)) byIcon.set(each.icon, { index, exports: [] })
      byIcon.get(each.icon)!.exports.push(each)
    }
  }
  return [...byIcon.values()]
}

/** All of a new folder's icons are additions, unless the whole package is new. */
function additionsOf({ indexes }: Plan, outcomes: Outcome[]): Export[] {
  const created = new Set(
    outcomes.filter(({ isNew, item }) => isNew && !item).map(({ file }) => file),
  )
  const newIndexes = indexes.filter(({ file }) => created.has(file))
  const inNewFolders = (newIndexes.length < indexes.length ? newIndexes : []).flatMap((index) =>
    index.items.map((item) => ({ name: nameIn(index, item), icon: iconAt(item.outputPath) })),
  )
  const all = [...outcomes.flatMap(({ exports }) => exports?.added ?? []), ...inNewFolders]
  const seen = new Set<string>()
  return all.filter(({ icon }) => !seen.has(icon) && seen.add(icon))
}

/** The entry for a config file, which suits JSON, YAML and JavaScript. */
function aliasesOf(exports: Export[]): string | undefined {
  const pairs = exports.flatMap(({ name, successor }) =>
    successor ? `"${name}": "${successor.name}"` : [],
  )
  return pairs.length > 0 ? `"aliases": { ${[...new Set(pairs)].join(', ')} }` : undefined
}

function nameOf(item: Item): string {
  const { rootIndex, prefix } = item.batch
  return rootIndex ? nameIn(rootIndex, item) : prefix + item.exportName
}
