import {
  format,
  formatFingerprint,
  type ResolvedOptions,
  resolveFormatOptions,
  type Warning,
} from '@svgcast/core/internal'
import { type Entry, hashOf } from '@svgcast/core/internal/files'
import { explain } from '../base/errors.js'
import { shown } from '../base/paths.js'
import { marked } from '../emit/marker.js'
import { type Guard, putFile } from './put.js'
import type { Outcome, Run } from './run.js'

interface Traits {
  options: ResolvedOptions
  isOwnCode: boolean
  /** What to cache it under, if not its own text. */
  key?: string
  /** Whether it says that svgcast wrote it, as all that a library holds does. */
  isMarked?: boolean
  /** Whether the unmarked text in its place is a converter's. */
  isOutput: Guard['isOutput']
  mayReplace?: Guard['mayReplace']
}

/** Formats and writes a module that is not a component. Its formatted form is cached like one. */
export async function writeCode(
  file: string,
  code: string,
  traits: Traits,
  run: Run,
): Promise<Outcome> {
  const { options, isOwnCode, isOutput, mayReplace, isMarked = options.library } = traits
  const mark = run.marks ? 'clean' : isMarked ? 'own' : undefined
  const key = traits.key ?? hashOf(code + mark + (await formatKey(options, file)))
  const entry = run.cache.current(file, key)
  if (entry) return { file, status: 'unchanged', warnings: entry.warnings }
  const typescript = options.typescript || /\.[cm]?tsx?$/.test(file)
  const warnings: Warning[] = []
  const request = {
    options,
    filePath: shown(file),
    outputPath: file,
    typescript,
    isOwnCode,
    warnings,
  }
  const text = isFormatted(options) ? await format(code, request) : code
  const guard = { isOutput, mayReplace, wantsLf: () => wantsLf(options, file) }
  const outcome = await writeText(file, marked(text, mark), { key, warnings }, run, guard)
  return outcome.refusal && options.ignoreExisting ? { file, status: 'kept' } : outcome
}

/** Without a `guard`, the caller has seen to it that the file may be replaced. */
export async function writeText(
  file: string,
  text: string,
  entry: Omit<Entry, 'output'>,
  { command: { check, force }, cache, copies }: Run,
  guard: Pick<Guard, 'isOutput' | 'mayReplace' | 'wantsLf'> = { isOutput: () => true },
): Promise<Outcome> {
  const lastHash = cache.lastHash(file)
  const { seen, ...put } = await putFile(file, text, { check, force, copies, lastHash, ...guard })
  if (seen) cache.set(file, { ...entry, output: seen })
  return { file, ...put, warnings: entry.warnings }
}

export function failure(file: string, error: unknown): Outcome {
  return { file, status: 'failed', error: explain(error, shown(file)) }
}

/** Stands for how the files of a folder are formatted. */
export async function formatKey(options: ResolvedOptions, outputPath: string): Promise<string> {
  return isFormatted(options) ? formatFingerprint({ options, outputPath }) : ''
}

export async function wantsLf(options: ResolvedOptions, outputPath: string): Promise<boolean> {
  if (!isFormatted(options)) return false
  return (await resolveFormatOptions({ options, outputPath })).options.endOfLine === 'lf'
}

function isFormatted({ prettier, library }: ResolvedOptions): boolean {
  return prettier && !library
}
