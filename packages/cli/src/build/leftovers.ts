import fs from 'node:fs'
import path from 'node:path'
import { isSkipped } from '@svgcast/core/internal/files'
import { fileError } from '../base/errors.js'
import { declarationPath, folded, formatOf, isModuleName } from '../base/file-names.js'
import { statOf, textOf } from '../base/paths.js'
import { isFatal, judgeOf } from '../command/warnings.js'
import { isDeletable, isMarked } from '../emit/marker.js'
import type { Plan } from '../plan/plan.js'
import { compareIndex, iconAt, type IndexChange } from './changes/index-file.js'
import { keepCopy } from './copies.js'
import { filesOfIndex } from './indexes.js'
import { filesOf, holdsComponent } from './ownership/folder.js'
import { isConvertedIndex } from './ownership/index-file.js'
import type { Outcome, Run } from './run.js'
import { expectedAt } from './samples.js'
import { failure } from './write.js'

/** Spares parsing the rest of an app that shares the output folder. */
const mayBeComponent = /(?:const|function) Svg/

/** Finds the output that no input stands behind any more. `--clean` deletes what is marked. */
export function sweepLeftovers(plan: Plan, outcomes: Outcome[], run: Run): Outcome[] {
  const { outDir, clean, silent, library, ext } = plan.project.options
  // With a config broken, outputs are missing from the plan whose sources are still there.
  if (!outDir || run.command.outputFile || plan.isPartial) return []
  // A config's `clean` is for its folder of icons, and not for a run that names one of them.
  if (!plan.readsFolder && !run.command.flags.clean) return []
  if (!clean && silent) return []

  const inUse = outputsOf(plan, outcomes)
  const extensions = new Set([...inUse].map((file) => path.extname(file)))
  const root = path.resolve(outDir)
  // A library's ES modules and its CommonJS come from two runs, and may share a folder.
  const formats = new Set(plan.items.map(({ outputPath }) => formatOf(outputPath)))
  if (formats.size === 0) formats.add(formatOf(`.${ext}`))
  const isOfThisRun = (file: string) => !library || formats.has(formatOf(file))
  const others = filesBelow(root)
    .filter(isOfThisRun)
    .filter(
      (file) => !inUse.has(file) && (isModuleName(file) || extensions.has(path.extname(file))),
    )
  if (others.length === 0) return []

  // What another `--ext` made of the same sources is not left over.
  const stems = new Set([...inUse].map(withoutExtensions))
  const doomed: string[] = []
  const spared: Outcome[] = []
  for (const file of withoutAliases(others, inUse)) {
    const hasSource = stems.has(withoutExtensions(file))
    if (hasSource && !clean) continue
    const text = textOf(file) ?? ''
    if (clean && isDeletable(text)) doomed.push(file)
    else if (!hasSource && isLeftover(file, text, plan, run))
      spared.push({ file, status: 'leftover' })
  }
  return spared.concat(
    removeAll(doomed, plan, outcomes, (file) =>
      run.command.check
        ? { file, status: 'doomed' }
        : remove(file, root, run.cache.isUntouched(file) ? undefined : run.copies),
    ),
  )
}

/** Deletes nothing while an export or a variant may not go, so that the next run objects too. */
export function removeAll(
  files: string[],
  plan: Plan,
  outcomes: Outcome[],
  removeOne: (file: string) => Outcome,
): Outcome[] {
  const changes = files.map((file) => exportsLostWith(file, plan))
  const isHeld =
    outcomes.some(({ status }) => status === 'held') ||
    changes.some((each) => each?.removed.length && isFatal('removed-export', each.options))
  return files.map((file, at) => ({
    ...(isHeld ? { file, status: 'held' } : removeOne(file)),
    exports: changes[at],
  }))
}

/** For the index of a folder that has no icons any more, and a module of a library with no index. */
function exportsLostWith(file: string, { indexes, items, project }: Plan): IndexChange | undefined {
  const options = judgeOf(items[0]?.options, project.options)
  const name = path.basename(file)
  if (/\.d\.[cm]?ts$|^icon-(?:names|runtime)\./.test(name)) return undefined
  if (name.startsWith('index.')) {
    const isReplaced = indexes.some((index) => path.dirname(index.file) === path.dirname(file))
    return isReplaced ? undefined : compareIndex(file, [textOf(file) ?? '', ''], options)
  }
  if (!project.options.library || indexes.length > 0) return undefined
  return { added: [], removed: [{ name: withoutExtensions(name), icon: iconAt(file) }], options }
}

function withoutExtensions(file: string): string {
  return file.replace(/\.[^/\\]*$/, '')
}

/** Every file that the plan stands behind, written this time or not. */
export function outputsOf(plan: Plan, outcomes: Outcome[]): Set<string> {
  const files = new Set(outcomes.map(({ file }) => file))
  for (const file of plan.indexes.flatMap(filesOfIndex)) files.add(file)
  if (plan.sprite) files.add(plan.sprite.component).add(plan.sprite.sheet)
  for (const { item } of outcomes)
    if (item?.options.library) files.add(declarationPath(item.outputPath))
  return files
}

/** On macOS and Windows a name that changed only its case is still the same file. */
export function withoutAliases(files: string[], inUse: Set<string>): string[] {
  if (files.length === 0) return files
  const spellings = new Map([...inUse].map((file) => [folded(file), file]))
  return files.filter((file) => {
    const other = spellings.get(folded(file))
    return !other || statOf(other)?.ino !== statOf(file)?.ino
  })
}

/** Deletes a file, and the folders below `root` that it leaves empty. With `copies`, it keeps one. */
export function remove(file: string, root: string, copies?: string[]): Outcome {
  let copiedTo: string | undefined
  try {
    copiedTo = copies && keepCopy(file, fs.readFileSync(file), copies)
    fs.rmSync(file, { force: true })
  } catch (cause) {
    return failure(file, fileError('delete', file, cause))
  }
  try {
    for (
      let folder = path.dirname(file);
      folder.length > root.length;
      folder = path.dirname(folder)
    ) {
      fs.rmdirSync(folder)
    }
  } catch {
    // It holds something else.
  }
  return { file, status: 'removed', copiedTo }
}

function isLeftover(file: string, text: string, { items, project }: Plan, run: Run): boolean {
  if (isMarked(text) || run.cache.isUntouched(file)) return true
  const isComponent = (each: string) =>
    holdsComponent(each, expectedAt(each, items, project.options, run))
  if (!path.basename(file).startsWith('index.'))
    return mayBeComponent.test(text) && isComponent(file)
  const isIcon = (source: string) => filesOf(file, source).every(isComponent)
  return /\w as |lazy\(/.test(text) && isConvertedIndex(text, { isIcon })
}

/** Links are not followed: what they lead to is somebody else's. */
function filesBelow(folder: string, found: string[] = []): string[] {
  let entries: fs.Dirent[] = []
  try {
    entries = fs.readdirSync(folder, { withFileTypes: true })
  } catch {
    // Nothing can be left over in a folder that is not there.
  }
  const prefix = path.join(folder, path.sep)
  for (const entry of entries) {
    if (isSkipped(entry.name)) continue
    if (entry.isFile()) found.push(prefix + entry.name)
    else if (entry.isDirectory()) filesBelow(prefix + entry.name, found)
  }
  return found
}
