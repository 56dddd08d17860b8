import path from 'node:path'
import {
  type Options,
  type Resolution,
  type ResolvedOptions,
  targetOf,
  type Warning,
} from '@svgcast/core/internal'
import { isSvgName } from '@svgcast/core/internal/files'
import { UsageError } from '../base/errors.js'
import { folded, isHtmlName, withoutExtension } from '../base/file-names.js'
import { statOf } from '../base/paths.js'
import { configWarnings, resolveFor } from '../command/options.js'
import type { Command } from '../command/parse.js'
import { judge, type Judged, judgeOf } from '../command/warnings.js'
import { placeAliases } from './aliases.js'
import { type Batch, batches, fit } from './batches.js'
import { findClashes } from './clashes.js'
import {
  hasPunctuation,
  type Named,
  rootExports,
  separateExports,
  tidyFileName,
} from './exports.js'
import type { Found, Input } from './inputs.js'
import { libraryWarnings, planSharedModule } from './library.js'
import { exportName, extensionOf, outputStem } from './names.js'
import { keepExportNames } from './old-index.js'
import { deviceNameWarnings, viteWarnings } from './portability.js'
import { optionsFromFolders } from './sprite-options.js'
import { Tsconfigs } from './tsconfig.js'
import { joinVariants, stemsOf } from './variants.js'

export interface Index {
  file: string
  options: ResolvedOptions
  items: Item[]
  /** The exports of an index that takes in the subfolders. */
  names?: Map<Item, string>
  /** Old names, each with the name of its icon. */
  aliases: Map<string, string>
  /** In a library, the module that lists the index's names. */
  namesFile: string | undefined
}

/** An input with its place in the output. */
export interface Item extends Input, Named {
  batch: Batch
  outputPath: string
  isHtml: boolean
  /** The files that make one component with it, itself included, in the order of `variants`. */
  variants?: Item[]
}

/** One with `fatal` warnings is carried out as under `--check`. */
export interface Plan extends Judged {
  /** The working directory's options, which say what is written where. */
  project: Resolution
  /** False when only a sprite or a preview is wanted. */
  writesComponents: boolean
  /** Whether a folder was named, so that the output folder should mirror it. */
  readsFolder: boolean
  /** One for each component. */
  items: Item[]
  indexes: Index[]
  /** In a library, the module with the code that components share. */
  shared?: { file: string; code: string; options: ResolvedOptions }
  sprite: { sheet: string; component: string; resolution: Resolution } | undefined
  preview: string | undefined
  errors: string[]
  tsconfigs: Tsconfigs
  /** Some inputs are missing from it, since their options could not be had. */
  isPartial: boolean
  /** The config files that could not be read. */
  errorFiles: string[]
}

/** Decides every name before anything is written, so that no file can overwrite another. */
export function makePlan(command: Command, { inputs: found, folders }: Found): Plan {
  const project = resolveFor(command.flags)
  const { outputFile } = command
  const { outDir, preview } = project.options
  const warnings = [...command.warnings]
  const tsconfigs = new Tsconfigs(warnings)
  const plan: Plan = {
    project,
    writesComponents: Boolean(outDir ?? outputFile),
    readsFolder: folders.length > 0,
    items: [],
    indexes: [],
    sprite: outputFile ? undefined : spriteFiles(command.flags, project.options, tsconfigs),
    preview: preview && !outputFile ? fileFor('--preview', preview, /\.html?$/i) : undefined,
    errors: [],
    tsconfigs,
    isPartial: false,
    errorFiles: [],
    warnings: [],
    fatal: [],
  }

  const inputs = convertible(found, command, plan)
  if (inputs.length > 1 && (outputFile || command.flags.componentName)) {
    const flag = outputFile ? `--output ${outputFile}` : '--name'
    throw new UsageError(`${flag} is for one file, and there are ${inputs.length}.`)
  }
  const batchFor = batches(command, plan)
  const batched = inputs.flatMap((input): [Input, Batch][] => {
    const batch = batchFor(input)
    return batch ? [[input, batch]] : []
  })
  const stemOf = stemsOf(batched, warnings)
  plan.items = batched.map(([input, batch]) => place(input, batch, stemOf(input, batch), command))
  const resolutions = new Set([project, ...plan.items.map(({ batch }) => batch.resolution)])
  plan.warnings.push(...configWarnings([...resolutions]))
  if (plan.sprite) followFolders(plan, command.flags, warnings)
  joinVariants(plan, folders, warnings)
  planSharedModule(plan)
  findClashes(plan)
  for (const item of plan.items) item.batch.index?.items.push(item)
  plan.indexes.forEach(keepExportNames)
  for (const index of plan.indexes) separateExports(index.items, warnings)
  if (!outputFile) tidyFileNames(plan)
  fillRootIndex(plan, warnings)
  placeAliases(plan)
  const ofOutput = [libraryWarnings(plan), deviceNameWarnings(plan), viteWarnings(plan, outputFile)]
  judgeAll(warnings.concat(...ofOutput), plan)
  return plan
}

/** A warning about no file in particular follows the first input's options. */
function judgeAll(warnings: Warning[], plan: Plan): void {
  if (warnings.length === 0) return
  const items = new Map(sourcesOf(plan.items).map((item) => [item.filePath, item]))
  for (const warning of warnings) {
    const item = items.get(warning.filePath ?? '') ?? plan.items[0]
    judge(warning, judgeOf(item?.options, plan.project.options), plan)
  }
}

/** Every input, where several may make one component. */
export function sourcesOf(items: Item[]): Item[] {
  return items.flatMap(ownSources)
}

/** The inputs that make one component. */
export function ownSources(item: Item): Item[] {
  return item.variants ?? [item]
}

/** As in SVGR, `icons/*` may take in a README. HTML counts only where it is what was asked for. */
function convertible(found: Input[], { html }: Command, { sprite }: Plan): Input[] {
  const named = (test: (name: string) => boolean) =>
    found.filter(({ filePath, bytes }) => bytes ?? test(filePath))
  const drawings = html ? found : named(isSvgName)
  const inputs = drawings.length > 0 ? drawings : named(isHtmlName)
  if (inputs.length === 0 && found[0]) {
    throw new UsageError(`${found[0].filePath} is not a .svg, .svgz or .html file.`, 2)
  }
  return sprite ? inputs.filter(({ filePath }) => path.resolve(filePath) !== sprite.sheet) : inputs
}

function place(input: Input, batch: Batch, stem: string, { outputFile, html }: Command): Item {
  const { options } = batch.resolution
  const { filePath } = input
  const name = outputFile
    ? path.basename(outputFile)
    : `${outputStem(stem, options)}.${batch.extension}`
  return {
    batch,
    options,
    stem,
    outputPath: outputFile ? path.resolve(outputFile) : batch.outputFolder + name,
    exportName: exportName(stem, name, options),
    isHtml: html ?? isHtmlName(filePath),
    ...input,
  }
}

/** A file keeps SVGR's name, punctuation and all, only where it has that name already. */
function tidyFileNames({ items, sprite }: Plan): void {
  const nameOf = ({ outputPath, batch }: Item) => outputPath.slice(batch.outputFolder.length)
  const stemOf = (item: Item) => nameOf(item).slice(0, -item.batch.extension.length - 1)
  const untidy = items.filter((item) => hasPunctuation(stemOf(item)) && !statOf(item.outputPath))
  if (untidy.length === 0) return
  const taken = new Set(items.map(({ outputPath }) => folded(outputPath)))
  if (sprite) taken.add(folded(sprite.component))
  for (const item of untidy) {
    const { outputFolder } = item.batch
    const name = tidyFileName(item, nameOf(item), (each) => taken.has(folded(outputFolder + each)))
    if (!name) continue
    item.outputPath = outputFolder + name
    taken.add(folded(item.outputPath))
  }
}

function fillRootIndex({ items }: Plan, warnings: Warning[]): void {
  const index = items.find(({ batch }) => batch.rootIndex)?.batch.rootIndex
  if (!index) return
  index.items = items.filter(({ batch }) => batch.rootIndex ?? batch.index === index)
  index.names = rootExports(index.items, ({ batch }) => batch.prefix, warnings)
}

function followFolders(plan: Plan, flags: Options, warnings: Warning[]): void {
  const drawings = plan.items.filter(({ isHtml }) => !isHtml)
  const folders = new Set(drawings.map(({ batch }) => batch.resolution))
  const { options } = plan.project
  const agreed = optionsFromFolders([...folders], options, warnings)
  plan.sprite = spriteFiles(
    { ...flags, ...agreed },
    { ...options, ...agreed } as ResolvedOptions,
    plan.tsconfigs,
  )
}

function spriteFiles(
  flags: Options,
  options: ResolvedOptions,
  tsconfigs: Tsconfigs,
): Plan['sprite'] {
  if (!options.sprite) return undefined
  if (targetOf(options).isNative)
    throw new UsageError('React Native cannot draw from a sprite sheet.')
  const sheet = fileFor('--sprite', options.sprite, /\.svg$/i)
  const { filenameCase } = options
  const stem = outputStem(withoutExtension(path.basename(sheet)), { filenameCase })
  const name = `${stem}.${extensionOf(options, 'tsx')}`
  const component = path.resolve(options.outDir ?? path.dirname(sheet), name)
  const { resolution } = fit(flags, undefined, component, { tsconfigs })
  return { sheet, component, resolution }
}

function fileFor(flag: '--sprite' | '--preview', file: string, pattern: RegExp): string {
  if (pattern.test(file)) return path.resolve(file)
  const extension = flag === '--sprite' ? 'svg' : 'html'
  throw new UsageError(`${flag} takes the .${extension} file to write, not ${file}.`)
}
