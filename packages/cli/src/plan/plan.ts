import path from 'node:path'
import { type Options, type Resolution, type ResolvedOptions, SvgcastError } from '@svgcast/core'
import { explain, UsageError } from '../base/errors.js'
import { withoutExtension } from '../base/paths.js'
import { resolveFor } from '../command/options.js'
import type { Command } from '../command/parse.js'
import { findClashes } from './clashes.js'
import { type Input, isHtmlName, isSvgName } from './inputs.js'
import { exportName, outputStem, secondName } from './names.js'

/** The files of one source folder that go to one output folder. */
export interface Batch {
  resolution: Resolution
  outputFolder: string
  extension: string
  index: Index | undefined
  /** Where its icons are in the library, as `weather/`. */
  prefix: string
}

export interface Index {
  file: string
  options: ResolvedOptions
  items: Item[]
}

/** An input with its place in the output. */
export interface Item extends Input {
  batch: Batch
  stem: string
  outputPath: string
  exportName: string
  /** Set where the usual name belongs to another file of the same index. */
  componentName?: string
  isHtml: boolean
  /** Why it must not be written. */
  clash?: string
}

export interface Plan {
  /** The working directory's options, which say what is written where. */
  project: Resolution
  /** False when only a sprite or a preview is wanted. */
  writesComponents: boolean
  items: Item[]
  indexes: Index[]
  sprite: { sheet: string; component: string } | undefined
  preview: string | undefined
  errors: string[]
  /** The config files that could not be read. */
  errorFiles: string[]
  warnings: string[]
}

/** Decides every name before anything is written, so that no file can overwrite another. */
export function makePlan(command: Command, found: Input[]): Plan {
  const project = resolveFor(command.flags)
  const { outputFile } = command
  const { outDir, preview } = project.options
  const plan: Plan = {
    project,
    writesComponents: Boolean(outDir ?? outputFile),
    items: [],
    indexes: [],
    sprite: outputFile ? undefined : spriteFiles(project.options),
    preview: preview && !outputFile ? fileFor('--preview', preview, /\.html?$/i) : undefined,
    errors: [],
    errorFiles: [],
    warnings: [],
  }

  const inputs = convertible(found, command, plan)
  if (inputs.length > 1 && (outputFile || command.flags.componentName)) {
    const flag = outputFile ? `--output ${outputFile}` : '--name'
    throw new UsageError(`${flag} is for one file, and there are ${inputs.length}.`)
  }
  const batchFor = batches(command.flags, plan)
  for (const input of inputs) {
    const batch = batchFor(input)
    if (batch) plan.items.push(place(input, batch, command))
  }
  findClashes(plan)
  for (const item of plan.items) item.batch.index?.items.push(item)
  for (const index of plan.indexes) separateExports(index, plan.warnings)
  return plan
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

function batches(flags: Options, plan: Plan): (input: Input) => Batch | undefined {
  const known = new Map<string, Batch | undefined>()
  const indexes = new Map<string, Index>()

  const make = ({ filePath, subfolder }: Input): Batch => {
    const resolution = resolveFor(flags, filePath)
    const { options } = resolution
    const outputFolder = path.resolve(plan.project.options.outDir ?? '.', subfolder ?? '')
    const isIndexed = plan.writesComponents && options.index && subfolder !== undefined
    if (isIndexed && !indexes.has(outputFolder)) {
      const file = path.join(outputFolder, `index.${extensionOf(options, 'ts')}`)
      indexes.set(outputFolder, { file, options, items: [] })
      plan.indexes.push(indexes.get(outputFolder)!)
    }
    return {
      resolution,
      outputFolder: path.join(outputFolder, path.sep),
      extension: extensionOf(options, 'tsx'),
      index: isIndexed ? indexes.get(outputFolder) : undefined,
      prefix: subfolder ? `${subfolder.replaceAll(path.sep, '/')}/` : '',
    }
  }

  return (input) => {
    const key = `${path.dirname(input.filePath)}\0${input.subfolder ?? '\0'}`
    if (!known.has(key)) {
      try {
        known.set(key, make(input))
      } catch (error) {
        // A broken config stops its own folder only.
        known.set(key, undefined)
        plan.errors.push(explain(error))
        if (error instanceof SvgcastError && error.filePath) plan.errorFiles.push(error.filePath)
      }
    }
    return known.get(key)
  }
}

function place(input: Input, batch: Batch, { outputFile, html }: Command): Item {
  const { options } = batch.resolution
  const { filePath } = input
  const stem = withoutExtension(path.basename(filePath))
  const name = outputFile
    ? path.basename(outputFile)
    : `${outputStem(stem, options)}.${batch.extension}`
  return {
    ...input,
    batch: outputFile ? { ...batch, index: undefined } : batch,
    stem,
    outputPath: outputFile ? path.resolve(outputFile) : batch.outputFolder + name,
    exportName: exportName(stem, name, options),
    isHtml: html ?? isHtmlName(filePath),
  }
}

/** Files with different names may still want one export. The plainest name keeps it. */
function separateExports({ items }: Index, warnings: string[]): void {
  const owners = new Map<string, Item>()
  const writable = items.filter(({ clash }) => !clash)
  for (const item of writable) {
    const rival = owners.get(item.exportName)
    if (!rival || item.stem.length < rival.stem.length) owners.set(item.exportName, item)
  }
  for (const item of writable) {
    const owner = owners.get(item.exportName)!
    if (owner === item) continue
    const { namePattern } = item.batch.resolution.options
    for (let attempt = 1; owners.has(item.exportName); attempt++) {
      item.exportName = secondName(item.stem, namePattern ?? '{name}', attempt)
      item.componentName = secondName(item.stem, namePattern ?? 'Svg{name}', attempt)
    }
    owners.set(item.exportName, item)
    warnings.push(
      `${item.filePath}: Exported as ${item.exportName}, since ${owner.filePath} is ${owner.exportName}. (renamed-export)`,
    )
  }
}

function spriteFiles(options: ResolvedOptions): Plan['sprite'] {
  if (!options.sprite) return undefined
  if (options.native) throw new UsageError('React Native cannot draw from a sprite sheet.')
  const sheet = fileFor('--sprite', options.sprite, /\.svg$/i)
  const { filenameCase } = options
  const stem = outputStem(withoutExtension(path.basename(sheet)), { filenameCase })
  const name = `${stem}.${extensionOf(options, 'tsx')}`
  return { sheet, component: path.resolve(options.outDir ?? path.dirname(sheet), name) }
}

function fileFor(flag: '--sprite' | '--preview', file: string, pattern: RegExp): string {
  if (pattern.test(file)) return path.resolve(file)
  const extension = flag === '--sprite' ? 'svg' : 'html'
  throw new UsageError(`${flag} takes the .${extension} file to write, not ${file}.`)
}

function extensionOf({ ext, typescript }: ResolvedOptions, forTypescript: string): string {
  return ext?.replace(/^\./, '') ?? (typescript ? forTypescript : 'js')
}
