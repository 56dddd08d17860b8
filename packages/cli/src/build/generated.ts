import { format, type ResolvedOptions } from '@svgcast/core'
import { explain } from '../errors.js'
import { shown } from '../paths.js'
import type { Run } from './build.js'
import type { Entry } from './cache.js'
import { formatKey } from './components.js'
import type { Outcome } from './outcome.js'
import { putFile } from './output.js'
import { hashOf } from './stamps.js'

/** Formats and writes a module that is not a component. Its formatted form is cached like one. */
export async function writeCode(
  file: string,
  code: string,
  { options, isOwnCode }: { options: ResolvedOptions; isOwnCode: boolean },
  run: Run,
): Promise<Outcome> {
  const key = hashOf(code + (await formatKey(options, file)))
  if (run.cache.current(file, key)) return { file, status: 'unchanged' }
  const typescript = options.typescript || /\.[cm]?tsx?$/.test(file)
  const request = { options, filePath: shown(file), outputPath: file, typescript, isOwnCode }
  return writeText(file, options.prettier ? await format(code, request) : code, { key }, run)
}

export function writeText(
  file: string,
  text: string,
  entry: Omit<Entry, 'output'>,
  run: Run,
): Outcome {
  const { status, seen } = putFile(file, text, run.command.check)
  run.cache.set(file, { ...entry, output: seen })
  return { file, status, warnings: entry.warnings }
}

/** Turns a fault in making a file into that file's outcome. */
export async function attempt(file: string, write: () => Promise<Outcome[]>): Promise<Outcome[]> {
  return write().catch((error) => [{ file, status: 'failed', error: explain(error, shown(file)) }])
}
