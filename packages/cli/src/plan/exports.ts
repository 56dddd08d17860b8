// Names that depend on a file's neighbours. Nothing here needs Node: the playground uses it too.
import { pascalCase, type ResolvedOptions, type Warning } from '@svgcast/core/internal'
import { folded } from '../base/file-names.js'
import { exportName, extensionOf, secondName } from './names.js'

export interface Named {
  filePath: string
  /** The source's name without its extension. */
  stem: string
  options: ResolvedOptions
  exportName: string
  /** Set where the usual name belongs to another file of the same index. */
  componentName?: string | undefined
  /** Why it must not be written. */
  clash?: string | undefined
}

/** Files with different names may still want one export. The plainest name keeps it. */
export function separateExports(items: Named[], warnings: Warning[]): void {
  const owners = new Map<string, Named>()
  const writable = items.filter(({ clash }) => !clash)
  for (const item of writable) {
    const rival = owners.get(item.exportName)
    if (!rival || item.stem.length < rival.stem.length) owners.set(item.exportName, item)
  }
  for (const item of writable) {
    const owner = owners.get(item.exportName)!
    if (owner === item) continue
    const { namePattern } = item.options
    for (let attempt = 1; owners.has(item.exportName); attempt++) {
      item.exportName = secondName(item.stem, namePattern ?? '{name}', attempt)
      item.componentName = secondName(item.stem, namePattern ?? 'Svg{name}', attempt)
    }
    owners.set(item.exportName, item)
    warnings.push(renamed(item.filePath, item.exportName, owner.filePath, owner.exportName))
  }
}

function renamed(filePath: string, name: string, ownerPath: string, taken: string): Warning {
  const message = `Exported as ${name}, since ${ownerPath} is ${taken}.`
  return { code: 'renamed-export', message, filePath }
}

/**
 * SVGR's name for a file keeps punctuation, as in `Size=big,On=true.js`. This gives one like its
 * export's, if it needs one and that is free.
 */
export function tidyFileName(
  item: Named,
  fileName: string,
  isTaken: (name: string) => boolean,
): string | undefined {
  const { filenameCase } = item.options
  // An extension may have a dot of its own, as `native.js` has.
  const extension = extensionOf(item.options, 'tsx')
  const dot = fileName.length - extension.length - 1
  const keepsPunctuation = filenameCase === 'pascal' || filenameCase === 'camel'
  if (item.clash || !keepsPunctuation || !hasPunctuation(fileName.slice(0, dot))) return undefined
  const platform = pascalCase(extension.replace(/\.?[^.]*$/, ''))
  const { exportName: exported } = item
  const [first = '', ...rest] =
    platform && exported.endsWith(platform) ? exported.slice(0, -platform.length) : exported
  const stem = (filenameCase === 'camel' ? first.toLowerCase() : first) + rest.join('')
  const name = stem + fileName.slice(dot)
  return isTaken(name) || folded(stem) === 'index' ? undefined : name
}

export function hasPunctuation(stem: string): boolean {
  return /[^\p{L}\p{M}\p{N}_$]/u.test(stem)
}

/**
 * The name of each item in an index that takes in the subfolders: `weather/sun.svg` is WeatherSun.
 * `folderOf` gives `weather/`. A name never changes because a deeper file was added.
 */
export function rootExports<Item extends Named>(
  items: Item[],
  folderOf: (item: Item) => string,
  warnings: Warning[],
): Map<Item, string> {
  const depthOf = (item: Item) => folderOf(item).split('/').length
  const owners = new Map<string, Item>()
  const names = new Map<Item, string>()
  for (const item of items.toSorted((a, b) => depthOf(a) - depthOf(b))) {
    const folders = folderOf(item).split('/').filter(Boolean)
    const usual = folders.length > 0 ? nameUnder(folders, item) : item.exportName
    const owner = item.clash ? undefined : owners.get(usual)
    let name = usual
    for (let attempt = 2; owner && owners.has(name); attempt++) name = `${usual}_${attempt}`
    if (owner) warnings.push(renamed(item.filePath, name, owner.filePath, usual))
    if (!item.clash) owners.set(name, item)
    names.set(item, name)
  }
  return names
}

function nameUnder(folders: string[], { exportName: own, options }: Named): string {
  const [before = '', after = ''] = options.namePattern?.split('{name}') ?? []
  const fitsPattern = own.startsWith(before) && own.endsWith(after)
  const inner = fitsPattern ? own.slice(before.length, own.length - after.length) : own
  const words = folders.map(
    (folder) => pascalCase(folder) || exportName(folder, `${folder}.js`, options),
  )
  const name = before + words.join('') + inner.replace(/^Svg(?=\d)/, '') + after
  return /^\p{N}/u.test(name) ? `Svg${name}` : name
}
