import path from 'node:path'
import { clearConfigCache, loadConfigFile, type Options, scopeTest } from '@svgcast/core/internal'
import {
  type Outcome,
  type Result,
  type TypesRequest,
  updateTypes,
  watchTypes,
} from '@svgcast/core/internal/declarations'
import { UsageError } from './base/errors.js'
import { shown, statOf } from './base/paths.js'
import type { Command } from './command/parse.js'
import { counted, printable, showError, showSummary, showWarning } from './terminal/output.js'
import { warningLines } from './terminal/warnings.js'

const words: Record<Outcome['status'], string> = {
  written: 'written',
  stale: 'out of date',
  unchanged: 'unchanged',
  kept: 'declared by hand',
  removed: 'removed',
  doomed: 'to delete',
}

/** `--types`: writes a declaration beside each SVG file, and gives the exit code. */
export async function writeTypes(command: Command): Promise<number> {
  refuseMisuse(command)
  const start = Date.now()
  const request = requestOf(command)
  if (!request.folders) throw new UsageError('--types needs a folder of SVG files.', 2)
  if (!command.watch) return report(updateTypes(request), command, start)

  // The watcher alone would let the process end.
  setInterval(() => {}, 1 << 30)
  let passStart = start
  let lastMessages: string | undefined
  const makeRequest = (): TypesRequest => {
    passStart = Date.now()
    clearConfigCache()
    return requestOf(command)
  }
  await watchTypes(makeRequest, (result) => {
    const messages = JSON.stringify([result.errors, result.warnings])
    if (messages !== lastMessages || result.outcomes.some(isChange))
      report(result, command, passStart)
    if (lastMessages === undefined && !command.flags.silent) {
      process.stdout.write('Watching for changes. Press Ctrl+C to stop.\n')
    }
    lastMessages = messages
  })
  return 0
}

function refuseMisuse({ inputs, flags, output, stdin, html }: Command): void {
  const { outDir, sprite, preview, library, variants, aliases, clean } = flags
  const others = {
    output,
    'out-dir': outDir,
    sprite,
    preview,
    library,
    variants,
    aliases,
    clean,
    stdin,
    html,
  }
  const [name] = Object.entries(others).find(([, isOn]) => isOn) ?? []
  if (name)
    throw new UsageError(`--types writes only declarations, so it does not go with --${name}.`)
  for (const input of inputs) {
    if (!statOf(input)) throw new UsageError(`${input} does not exist.`, 2)
    if (!statOf(input)?.isDirectory())
      throw new UsageError(`--types takes folders, and ${input} is a file.`)
  }
}

/** To give what a bundler gives, `--config-file` takes the place of the options of its plugin. */
function requestOf({
  inputs,
  flags: { configFile, ...flags },
  check,
  cache,
}: Command): TypesRequest {
  const root = process.cwd()
  const file = configFile ? loadConfigFile('svgr', path.resolve(configFile)) : undefined
  const { types, include, exclude, svgrOptions, ...direct } = Object(file?.value)
  const isInScope = scopeTest({ include, exclude }, root)
  return {
    host: '@svgcast/cli',
    root,
    folders: inputs.length > 0 ? inputs : types,
    options: { ...svgrOptions, ...direct } as Options,
    flags,
    files: file?.files,
    plainImport: (each) => (isInScope(each) ? 'component' : 'image'),
    check,
    cache,
  }
}

function isChange({ status }: Outcome): boolean {
  return status === 'written' || status === 'removed'
}

function report({ outcomes, errors, warnings }: Result, { flags }: Command, start: number): number {
  const logged = process.stdout.isTTY || flags.silent ? [] : outcomes.filter(isChange)
  process.stdout.write(
    printable(logged.map(({ file, status }) => `${shown(file)} ${status}\n`).join('')),
  )
  warningLines(warnings).forEach(showWarning)
  const faults = [...errors, ...outcomes.flatMap(staleLine)]
  faults.forEach(showError)

  const counts = Object.entries(words).flatMap(([status, word]) => {
    const isSourceless = status === 'removed' || status === 'doomed'
    const { length } = outcomes.filter(
      (each) => each.status === status && (isSourceless || each.source),
    )
    return length > 0 ? `${length} ${word}` : []
  })
  if (errors.length > 0) counts.push(counted(errors.length, 'error'))
  const summary = counts.length > 0 ? `Declarations: ${counts.join(', ')}` : 'No SVG files found'
  if (!flags.silent) showSummary(summary, faults.length === 0, start)
  return faults.length === 0 ? 0 : 1
}

function staleLine({ file, status }: Outcome): string | [] {
  if (status === 'doomed') return `${shown(file)} has no source, and would be deleted.`
  return status === 'stale' ? `${shown(file)} is out of date.` : []
}
