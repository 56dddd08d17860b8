import { format, formatFingerprint, type ResolvedOptions } from '@svgcast/core/internal'
import { explain } from '../base/errors.js'
import { shown } from '../base/paths.js'
import { marked } from '../emit/marker.js'
import type { Entry } from './cache.js'
import { type Guard, putFile } from './disk.js'
import { isSpriteComponent } from './ownership/others.js'
import type { Outcome, Run } from './run.js'
import { hashOf } from './stamps.js'

interface Traits {
  options: ResolvedOptions
  isOwnCode: boolean
  /** What to cache it under, if not its own text. */
  key?: string
  /** Whether the text in its place is a converter's. Unset, the module is a sprite's component. */
  isOutput?: Guard['isOutput']
}

/** Formats and writes a module that is not a component. Its formatted form is cached like one. */
export async function writeCode(
  file: string,
  code: string,
  traits: Traits,
  run: Run,
): Promise<Outcome> {
  const { options, isOwnCode, isOutput = (text) => isSpriteComponent(text, code) } = traits
  const key = traits.key ?? hashOf(code + run.marks + (await formatKey(options, file)))
  if (run.cache.current(file, key)) return { file, status: 'unchanged' }
  const typescript = options.typescript || /\.[cm]?tsx?$/.test(file)
  const request = { options, filePath: shown(file), outputPath: file, typescript, isOwnCode }
  const text = isFormatted(options) ? await format(code, request) : code
  const outcome = writeText(file, run.marks ? marked(text) : text, { key }, run, isOutput)
  return outcome.refusal && options.ignoreExisting ? { file, status: 'kept' } : outcome
}

/** Without `isOutput`, the caller has seen to it that the file may be replaced. */
export function writeText(
  file: string,
  text: string,
  entry: Omit<Entry, 'output'>,
  { command: { check, force }, cache }: Run,
  isOutput: Guard['isOutput'] = () => true,
): Outcome {
  const guard = { check, force, lastHash: cache.lastHash(file), isOutput }
  const { status, seen, isNew, refusal } = putFile(file, text, guard)
  if (seen) cache.set(file, { ...entry, output: seen })
  return { file, status, isNew, refusal, warnings: entry.warnings }
}

export function failure(file: string, error: unknown): Outcome {
  return { file, status: 'failed', error: explain(error, shown(file)) }
}

/** Stands for how the files of a folder are formatted. */
export async function formatKey(options: ResolvedOptions, outputPath: string): Promise<string> {
  return isFormatted(options) ? formatFingerprint({ options, outputPath }) : ''
}

function isFormatted({ prettier, library }: ResolvedOptions): boolean {
  return prettier && !library
}
