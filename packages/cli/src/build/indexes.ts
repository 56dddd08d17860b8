import path from 'node:path'
import { slashed, SvgcastError } from '@svgcast/core/internal'
import { declarationPath, folded } from '../base/file-names.js'
import { statOf } from '../base/paths.js'
import { indexCode, indexDeclaration, type IndexEntry } from '../emit/index-file.js'
import type { Index, Item } from '../plan/plan.js'
import { runIndexTemplate } from './index-template.js'
import { filesOf, holdsComponent } from './ownership/folder.js'
import { isConvertedIndex } from './ownership/index-file.js'
import type { Outcome, Run } from './run.js'
import { expectedAt, isCurrent } from './samples.js'
import { writeCode } from './write.js'

export async function writeIndex(index: Index, run: Run): Promise<Outcome[]> {
  const { file, options, items } = index
  const files = options.library ? [file, declarationPath(file)] : [file]
  const isAllKept = items.every((item) => run.components.get(item)?.status === 'kept')
  // Under `--clean` it may export a file that is about to go.
  if (isAllKept && !run.marks && files.every(statOf)) {
    return files.map((each) => ({ file: each, status: 'kept' }))
  }

  const isIcon = iconTest(index, run)
  const listed = listedItems(index, run, isIcon)
  if (listed.length === 0) return []
  const folderLength = file.length - path.basename(file).length
  const entries = listed.map((item) => ({
    item,
    exportName: index.names?.get(item) ?? item.exportName,
    fileName: slashed(item.outputPath.slice(folderLength)),
    options: item.options,
  }))
  if (options.library) entries.forEach(checkImportable)
  const write = (target: string, code: string) => {
    const isTemplated = Boolean(options.indexTemplate)
    const isIconAt = (source: string) => filesOf(file, source).every(isIcon)
    const isOutput = (text: string) =>
      isConvertedIndex(text, { code, isTemplated, isIcon: isIconAt })
    return writeCode(target, code, { options, isOwnCode: !isTemplated, isOutput }, run)
  }
  const { indexTemplate } = options
  const code = indexTemplate
    ? runIndexTemplate(indexTemplate, entries)
    : indexCode(entries, options)
  const written = await write(file, code)
  if (!options.library || written.refusal) return [written]
  return [written, await write(declarationPath(file), indexDeclaration(entries, options))]
}

/** Node reads an import path as a URL and TypeScript does not, so no spelling serves both. */
function checkImportable({ item, fileName }: IndexEntry & { item: Item }): void {
  const [character] = /[#?%]/.exec(fileName) ?? []
  if (!character) return
  const reason = `Node cannot import "${fileName}", because of the "${character}". Rename it.`
  throw new SvgcastError('bad-usage', reason, { filePath: item.filePath })
}

/** A file that breaks keeps its last good component, so that the app's imports still resolve. */
function listedItems(
  { file, items, names }: Index,
  run: Run,
  isIcon: (file: string) => boolean,
): Item[] {
  const nameOf = (item: Item) => names?.get(item) ?? item.exportName
  const exported = new Set(items.filter(({ clash }) => !clash).map(nameOf))
  return items.filter((item) => {
    const { status, refusal } = run.components.get(item)!
    if (status !== 'failed' && !refusal) return true
    if (folded(item.outputPath) === folded(file) || !isIcon(item.outputPath)) return false
    const isFree = !item.clash || !exported.has(nameOf(item))
    exported.add(nameOf(item))
    return isFree
  })
}

/** Tells the files that an index may list from a person's components. */
function iconTest({ items, options }: Index, run: Run): (file: string) => boolean {
  const current = new Set(
    items.filter((item) => isCurrent(item, run)).map((item) => item.outputPath),
  )
  return (file) =>
    current.has(file) ||
    run.cache.isUntouched(file) ||
    holdsComponent(file, expectedAt(file, items, options, run))
}
