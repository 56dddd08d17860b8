import { isBindingName, nearestName } from '@svgcast/core/internal'
import { shown } from '../base/paths.js'
import type { Index, Plan } from './plan.js'

/** Gives each alias to the indexes that export its icon, and reports those that none can have. */
export function placeAliases({ indexes, errors, isPartial }: Plan): void {
  const homeless = new Map<string, string>()
  const placed = new Set<string>()
  const fail = (alias: string, reason: string) =>
    errors.push(`The alias ${alias} is left out: ${reason} (bad-alias)`)

  for (const index of indexes) {
    const aliases = Object.entries(index.options.aliases ?? {})
    if (aliases.length === 0) continue
    const icons = new Map(index.items.map((item) => [nameIn(index, item), item]))
    for (const [alias, target] of aliases) {
      if (!icons.has(target)) {
        homeless.set(alias, String(target))
        continue
      }
      placed.add(alias)
      const real = icons.get(alias)
      if (real) fail(alias, `${shown(index.file)} exports ${real.filePath} under that name.`)
      else if (!isBindingName(alias)) fail(alias, 'it is not a name that code can import.')
      else index.aliases.set(alias, target)
    }
  }

  // With a config broken, icons are missing from the plan that are still there.
  for (const [alias, target] of isPartial ? [] : homeless) {
    if (placed.has(alias)) continue
    const names = indexes.flatMap((index) => index.items.map((item) => nameIn(index, item)))
    const nearest = nearestName(target, names)
    fail(alias, `no icon is exported as ${target}.${nearest ? ` Did you mean ${nearest}?` : ''}`)
  }
}

/** The name under which an index exports one of its items. */
export function nameIn({ names }: Index, item: Index['items'][number]): string {
  return names?.get(item) ?? item.exportName
}
