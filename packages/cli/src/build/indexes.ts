import path from 'node:path'
import { compileNames, type ResolvedOptions, slashed, SvgcastError } from '@svgcast/core/internal'
import { declarationPath, folded, formatOf } from '../base/file-names.js'
import { statOf, textOf } from '../base/paths.js'
import { isFatal, judgeOf } from '../command/warnings.js'
import {
  indexCode,
  indexDeclaration,
  type IndexEntry,
  ownExport,
  reExports,
  usualExport,
} from '../emit/index-file.js'
import { nameIn } from '../plan/aliases.js'
import type { Index, Item, Plan } from '../plan/plan.js'
import { componentExport } from './changes/exports.js'
import { compareIndex, type IndexChange } from './changes/index-file.js'
import { runIndexTemplate } from './index-template.js'
import { filesOf, holdsComponent } from './ownership/folder.js'
import { isConvertedIndex } from './ownership/index-file.js'
import type { Outcome, Run } from './run.js'
import { expectedAt, isCurrent } from './samples.js'
import { writeCode } from './write.js'

type Entry = IndexEntry & { item: Item }

/** The files that go with an index: in a library, its types and the module of names. */
export function filesOfIndex({ file, namesFile }: Index): string[] {
  return namesFile ? [file, namesFile].flatMap((each) => [each, declarationPath(each)]) : [file]
}

export async function writeIndex(index: Index, { project }: Plan, run: Run): Promise<Outcome[]> {
  const { file, options, items } = index
  const files = filesOfIndex(index)
  const isAllKept = items.every((item) => run.components.get(item)?.status === 'kept')
  // Under `--clean` it may export a file that is about to go.
  if (isAllKept && !run.marks && files.every(statOf)) {
    return files.map((each) => ({ file: each, status: 'kept' }))
  }

  const isIcon = iconTest(index, run)
  const listed = listedItems(index, run, isIcon)
  if (listed.length === 0) return []
  const folderLength = file.length - path.basename(file).length
  const icons = listed.map((item): Entry => ({
    item,
    exportName: nameIn(index, item),
    fileName: slashed(item.outputPath.slice(folderLength)),
    options: item.options,
    imported: importedFrom(item, run),
  }))
  const aliases = [...index.aliases].flatMap(([exportName, aliasOf]) => {
    const icon = icons.find((each) => each.exportName === aliasOf)
    return icon ? { ...icon, exportName, aliasOf } : []
  })
  const entries = [...icons, ...aliases]
  if (options.library) icons.forEach(checkImportable)
  const write = (target: string, code: string, mayReplace?: (old: string) => boolean) => {
    const isTemplated = Boolean(options.indexTemplate)
    const isIconAt = (source: string) => filesOf(file, source).every(isIcon)
    const isOutput = (text: string) =>
      isConvertedIndex(text, { code, isTemplated, isIcon: isIconAt })
    return writeCode(target, code, { options, isOwnCode: !isTemplated, isOutput, mayReplace }, run)
  }
  const code = codeOf(icons, aliases, options)
  let exports: IndexChange | undefined
  const written = await write(file, code, (old) => {
    const judge = judgeOf(options, project.options)
    exports = compareIndex(file, [old, code], judge, unwrittenCode(listed, run))
    return exports.removed.length === 0 || !isFatal('removed-export', judge)
  })
  written.exports = exports
  if (!index.namesFile || written.refusal || written.status === 'held') return [written]
  // A component's `.d.ts` has the usual export, whatever its template wrote.
  const declared = entries.map((entry) =>
    entry.imported ? { ...entry, imported: undefined } : entry,
  )
  const types = indexDeclaration(declared, options, (entry) => docsOf(entry as Entry))
  const names = await writeNames(index.namesFile, entries, options, run)
  return [written, await write(declarationPath(file), types), ...names]
}

/** Of a file that this run did not make, only the disk can tell. */
function importedFrom(item: Item, { components }: Run): string | undefined {
  const { status, imported } = components.get(item)!
  if (status !== 'kept' && status !== 'failed') return imported
  return componentExport(textOf(item.outputPath) ?? '', usualExport(item.options))
}

function unwrittenCode(items: Item[], { components }: Run): Map<string, string> {
  const outcomes = items.map((item) => components.get(item)!)
  return new Map(outcomes.flatMap(({ file, unwritten }) => (unwritten ? [[file, unwritten]] : [])))
}

/** A template lists the icons. It knows nothing of aliases, so they follow its text. */
function codeOf(icons: Entry[], aliases: Entry[], options: ResolvedOptions): string {
  if (!options.indexTemplate) return indexCode([...icons, ...aliases], options)
  const code = runIndexTemplate(options.indexTemplate, icons)
  return aliases.length > 0 ? `${code.trimEnd()}\n${reExports(aliases, options)}` : code
}

/** The doc comment of an icon's declaration, which has its picture. */
function docsOf({ item }: Entry): string {
  const declaration = textOf(declarationPath(item.outputPath))?.replaceAll('\r\n', '\n')
  return declaration?.match(/^\/\*\*\n[^]*?\*\/\n/m)?.[0] ?? ''
}

async function writeNames(
  file: string,
  entries: Entry[],
  options: ResolvedOptions,
  run: Run,
): Promise<Outcome[]> {
  const icons = entries.map((entry) => ({
    name: entry.exportName,
    source: `./${entry.fileName}`,
    imported: ownExport(entry),
    isAlias: entry.aliasOf !== undefined,
  }))
  const { code, declaration } = compileNames(icons, options, formatOf(file))
  const traits = { options, isOwnCode: true, isOutput: () => false }
  return [
    await writeCode(file, code, traits, run),
    await writeCode(declarationPath(file), declaration, traits, run),
  ]
}

/** Node reads an import path as a URL and TypeScript does not, so no spelling serves both. */
function checkImportable({ item, fileName }: Entry): void {
  const [character] = /[#?%]/.exec(fileName) ?? []
  if (!character) return
  const reason = `Node cannot import "${fileName}", because of the "${character}". Rename it.`
  throw new SvgcastError('bad-usage', reason, { filePath: item.filePath })
}

/** A file that breaks keeps its last good component, so that the app's imports still resolve. */
function listedItems(index: Index, run: Run, isIcon: (file: string) => boolean): Item[] {
  const { file, items } = index
  const nameOf = (item: Item) => nameIn(index, item)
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
