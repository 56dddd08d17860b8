import { format, formatFingerprint, type ResolvedOptions } from '@svgcast/core'
import { explain } from '../base/errors.js'
import { shown } from '../base/paths.js'
import type { Entry } from './cache.js'
import { putFile } from './disk.js'
import type { Outcome, Run } from './run.js'
import { hashOf } from './stamps.js'

interface Traits {
  options: ResolvedOptions
  isOwnCode: boolean
  /** What to cache it under, if not its own text. */
  key?: string
}

/** Formats and writes a module that is not a component. Its formatted form is cached like one. */
export async function writeCode(
  file: string,
  code: string,
  traits: Traits,
  run: Run,
): Promise<Outcome> {
  const { options, isOwnCode, key = hashOf(code + (await formatKey(options, file))) } = traits
  if (run.cache.current(file, key)) return { file, status: 'unchanged' }
  const typescript = options.typescript || /\.[cm]?tsx?$/.test(file)
  const request = { options, filePath: shown(file), outputPath: file, typescript, isOwnCode }
  return writeText(file, options.prettier ? await format(code, request) : code, { key }, run)
}

export function writeText(file: string, text: string, entry: Omit<Entry, 'output'>, run: Run) {
  const { status, seen } = putFile(file, text, run.command.check)
  run.cache.set(file, { ...entry, output: seen })
  return { file, status, warnings: entry.warnings }
}

export function failure(file: string, error: unknown): Outcome {
  return { file, status: 'failed', error: explain(error, shown(file)) }
}

/** Stands for how the files of a folder are formatted. */
export async function formatKey(options: ResolvedOptions, outputPath: string): Promise<string> {
  return options.prettier ? formatFingerprint({ options, outputPath }) : ''
}
