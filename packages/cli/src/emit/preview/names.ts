import { nameIn } from '../../plan/aliases.js'
import { rootExports } from '../../plan/exports.js'
import type { Item, Plan } from '../../plan/plan.js'

/** What a component may be looked for by, besides its own name. */
export interface OtherNames {
  /** Its export from the root index, where that differs. */
  rootName?: string | undefined
  /** The old names that an index exports it under too. */
  aliases?: string[] | undefined
}

/** Without an output folder there are no indexes, so the names are those that they would have. */
export function namesOf({ items, writesComponents }: Plan): (item: Item) => OtherNames {
  const rooted = writesComponents ? [] : items.filter(({ options }) => options.rootIndex)
  const plannedNames = rootExports(rooted, ({ batch }) => batch.prefix, [])
  return (item) => {
    const rootName = item.batch.rootIndex?.names?.get(item) ?? plannedNames.get(item)
    const aliases = writesComponents
      ? exportedAliases(item)
      : aliasesFor([item.exportName, rootName], Object.entries(item.options.aliases ?? {}))
    return {
      rootName: rootName === item.exportName ? undefined : rootName,
      aliases: aliases.length > 0 ? aliases : undefined,
    }
  }
}

function exportedAliases(item: Item): string[] {
  const names = [item.batch.index, item.batch.rootIndex].flatMap((index) =>
    index ? aliasesFor([nameIn(index, item)], [...index.aliases]) : [],
  )
  return [...new Set(names)]
}

function aliasesFor(names: (string | undefined)[], aliases: [string, string][]): string[] {
  return aliases.filter(([, name]) => names.includes(name)).map(([alias]) => alias)
}
