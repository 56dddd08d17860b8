// The steps of the command line's plan, for an empty output folder and no config files.
import type { ResolvedOptions, Warning } from '@svgcast/core/internal'
import { folded, withoutExtension } from '../../../cli/src/base/file-names.js'
import {
  type Named,
  rootExports,
  separateExports,
  tidyFileName,
} from '../../../cli/src/plan/exports.js'
import { exportName, extensionOf, outputStem } from '../../../cli/src/plan/names.js'
import type { Input, Listing, Placement } from '../messages.js'
import { checked } from './checked.js'
import { groupBy } from './group-by.js'

interface Item extends Named {
  /** As `weather/`, or empty at the top. */
  folder: string
  fileName: string
}

const outputOf = ({ folder, fileName }: Item): string => folder + fileName

/** Where `svgr -d` would write each file's component, and which indexes would list it. */
export async function place({ paths, ...request }: Input<'place'>): Promise<Placement[]> {
  const options = checked(request.options)
  const items = paths.map((path) => toItem(path, options))
  const warnings: Warning[] = []
  markClashes(items, options)
  if (options.index) {
    for (const neighbours of groupBy(items, ({ folder }) => folder).values()) {
      separateExports(neighbours, warnings)
    }
  }
  tidyFileNames(items)
  const atRoot = options.rootIndex
    ? rootExports(items, ({ folder }) => folder, warnings)
    : undefined

  return items.map((item) => {
    return {
      outputPath: outputOf(item),
      listings: listingsOf(item, atRoot?.get(item)),
      componentName: item.componentName,
      clash: item.clash,
      warnings: warnings
        .filter(({ filePath }) => filePath === item.filePath)
        .map(({ code, message }) => ({ code, message })),
    }
  })
}

function toItem(filePath: string, options: ResolvedOptions): Item {
  const folder = filePath.slice(0, filePath.lastIndexOf('/') + 1)
  const stem = withoutExtension(filePath.slice(folder.length))
  const fileName = `${outputStem(stem, options)}.${extensionOf(options, 'tsx')}`
  const name = exportName(stem, fileName, options)
  return { filePath, folder, stem, fileName, options, exportName: name }
}

function indexIn(folder: string, options: ResolvedOptions): string {
  return `${folder}index.${extensionOf(options, 'ts')}`
}

function markClashes(items: Item[], options: ResolvedOptions): void {
  const folders = options.index ? items.map(({ folder }) => folder) : []
  if (options.rootIndex) folders.push('')
  const indexes = new Set(folders.map((folder) => folded(indexIn(folder, options))))
  for (const [output, rivals] of groupBy(items, (item) => folded(outputOf(item)))) {
    const owners = rivals.map(({ filePath }) => filePath)
    if (indexes.has(output)) owners.push('the index')
    if (owners.length === 1) continue
    for (const item of rivals) {
      item.clash = `${owners.join(' and ')} would share the name ${outputOf(item)}. Rename one, or change filenameCase or namePattern.`
    }
  }
}

function tidyFileNames(items: Item[]): void {
  const taken = new Set(items.map((item) => folded(outputOf(item))))
  for (const item of items) {
    const isTaken = (name: string) => taken.has(folded(item.folder + name))
    item.fileName = tidyFileName(item, item.fileName, isTaken) ?? item.fileName
    taken.add(folded(outputOf(item)))
  }
}

function listingsOf(item: Item, nameAtRoot: string | undefined): Listing[] {
  const { folder, fileName, options } = item
  const listings: Listing[] = []
  if (nameAtRoot) {
    listings.push({ index: indexIn('', options), exportName: nameAtRoot, fileName: outputOf(item) })
  }
  if (options.index && (folder || !nameAtRoot)) {
    listings.push({ index: indexIn(folder, options), exportName: item.exportName, fileName })
  }
  return listings
}
