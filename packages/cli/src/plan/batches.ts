import fs from 'node:fs'
import path from 'node:path'
import {
  type Options,
  type Resolution,
  type ResolvedOptions,
  slashed,
  SvgcastError,
} from '@svgcast/core/internal'
import { explain, UsageError } from '../base/errors.js'
import { resolveFor } from '../command/options.js'
import type { Command } from '../command/parse.js'
import type { Input } from './inputs.js'
import { type Implied, manifestDefaults, merged } from './manifest.js'
import { extensionOf } from './names.js'
import { indexPath } from './old-index.js'
import type { Index, Plan } from './plan.js'
import { variantOf } from './variants.js'

/** A file's options, with the defaults that suit the folder where its code goes. */
export interface Fitted {
  resolution: Resolution
  defaults?: Options | undefined
  /** Where the defaults are from. */
  implied: Implied[]
}

/** The files of one source folder that go to one output folder. */
export interface Batch extends Fitted {
  outputFolder: string
  extension: string
  index: Index | undefined
  /** The index of the top folder, where that takes in the subfolders. */
  rootIndex: Index | undefined
  /** Where its icons are in the library, as `weather/`. */
  prefix: string
  /** Set where its folder is one of `variants`. */
  variant: string | undefined
  /** In a library, the path by which its modules import the shared one. */
  sharedModule?: string
}

/** Gives each input its batch, and adds the indexes to the plan as it meets their folders. */
export function batches(
  { flags, outputFile }: Command,
  plan: Plan,
): (input: Input) => Batch | undefined {
  const known = new Map<string, Batch | undefined>()
  const indexes = new Map<string, Index>()
  const outDir = path.resolve(plan.project.options.outDir ?? '.')
  const indexIn = (folder: string, options: ResolvedOptions): Index => {
    if (!indexes.has(folder)) {
      const extension = extensionOf(options, 'ts')
      const file = indexPath(folder, extension)
      const namesFile = options.library ? path.join(folder, `icon-names.${extension}`) : undefined
      indexes.set(folder, { file, namesFile, options, items: [], aliases: new Map() })
      plan.indexes.push(indexes.get(folder)!)
    }
    return indexes.get(folder)!
  }
  const rootIndexFor = (filePath: string, subfolder: string): Index | undefined => {
    const up = subfolder ? subfolder.split(path.sep).map(() => '..') : []
    const topFile = path.join(path.dirname(filePath), ...up, 'icon.svg')
    const { options } = fit(flags, topFile, path.join(outDir, 'Icon.tsx'), plan).resolution
    return options.rootIndex ? indexIn(outDir, options) : undefined
  }

  const make = (input: Input): Batch => {
    const { filePath } = input
    const variants = outputFile || input.bytes ? [] : resolveFor(flags, filePath).options.variants
    const { variant, subfolder } = variantOf(input, variants)
    const folder = path.resolve(outDir, subfolder ?? '')
    const fitted = fit(
      flags,
      filePath,
      path.resolve(outputFile ?? path.join(folder, 'Icon.tsx')),
      plan,
    )
    const { options } = fitted.resolution
    if (options.library) checkLibrary(options, plan)
    const isIndexed = plan.writesComponents && !outputFile && subfolder !== undefined
    const rootIndex =
      isIndexed && options.rootIndex ? rootIndexFor(filePath, input.subfolder!) : undefined
    return {
      ...fitted,
      outputFolder: path.join(folder, path.sep),
      extension: extensionOf(options, 'tsx'),
      index: isIndexed && options.index ? indexIn(folder, options) : undefined,
      rootIndex,
      variant,
      prefix: subfolder ? `${slashed(subfolder)}/` : '',
    }
  }

  return (input) => {
    const key = `${path.dirname(input.filePath)}\0${input.subfolder ?? '\0'}`
    if (!known.has(key)) {
      try {
        known.set(key, make(input))
      } catch (error) {
        if (error instanceof UsageError) throw error
        // A broken config stops its own folder only.
        known.set(key, undefined)
        plan.errors.push(explain(error))
        plan.isPartial = true
        if (error instanceof SvgcastError && error.filePath) plan.errorFiles.push(error.filePath)
      }
    }
    return known.get(key)
  }
}

/** The options for a source whose code goes to `outputPath`, or to a file like it. */
export function fit(
  flags: Options,
  filePath: string | undefined,
  outputPath: string,
  plan: Pick<Plan, 'tsconfigs'>,
): Fitted {
  const resolution = resolveFor(flags, filePath)
  const { lazy, library, typescript, runtimeConfig } = resolution.options
  const implied = runtimeConfig ? manifestDefaults(outputPath) : []
  const forJsx: Implied | false | undefined = library
    ? { defaults: { jsxRuntime: 'automatic' }, file: 'library' }
    : typescript && runtimeConfig && plan.tsconfigs.defaultsFor(outputPath, lazy)
  if (forJsx) implied.push(forJsx)
  if (forJsx && countsOnReact(resolution)) delete forJsx.defaults.jsxRuntime
  const defaults = merged(implied)
  if (!defaults) return { resolution, implied }
  return { resolution: resolveFor(flags, filePath, defaults), defaults, implied }
}

/** A template that writes `React.memo` needs the import that the automatic runtime leaves out. */
function countsOnReact({ options, files }: Resolution): boolean {
  return (
    options.template !== undefined &&
    files.some((file) => /\bReact\./.test(fs.readFileSync(file, 'utf8')))
  )
}

function checkLibrary(
  { ext = 'js', indexTemplate, babel }: ResolvedOptions,
  { sprite }: Plan,
): void {
  const obstacle =
    (!/^\.?[cm]?js$/.test(ext) && `--ext ${ext}: it writes .js, .mjs or .cjs`) ||
    (indexTemplate && 'an index template, whose types it cannot know') ||
    (sprite && '--sprite, whose component needs a compiler') ||
    (!babel && 'babel: false, which leaves JSX in the code')
  if (obstacle) throw new UsageError(`--library does not go with ${obstacle}.`)
}
