import { fstatSync } from 'node:fs'
import { version } from '@svgcast/core/internal'
import { explain, UsageError } from './base/errors.js'
import { statOf } from './base/paths.js'
import { helpText } from './command/help.js'
import { checkTemplates, resolveFor } from './command/options.js'
import { type Command, parseCommand } from './command/parse.js'
import { findInputs } from './plan/inputs.js'
import { printCode, printExample } from './print-code.js'
import { printConfig } from './print-config.js'
import { print, showError } from './terminal/output.js'
import { watch } from './watch/loop.js'
import { writeFiles } from './write-files.js'
import { writeTypes } from './write-types.js'

/** Runs the `svgr` command and sets the process's exit code. */
export async function main(args: string[] = process.argv.slice(2)): Promise<void> {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // The reader has seen enough, as in `svgr icons | head`.
    if (error.code !== 'EPIPE') showError(`Cannot write to standard output: ${error.message}`)
    process.exit(error.code === 'EPIPE' ? undefined : 1)
  })
  try {
    process.exitCode = await run(parseCommand(args))
  } catch (error) {
    showError(explain(error))
    process.exitCode = error instanceof UsageError ? error.exitCode : 1
  }
}

async function run(command: Command): Promise<number> {
  if (command.help) return printHelp()
  if (command.version) return print(`${version}\n`).then(() => 0)
  checkTemplates(command.flags)
  if (command.example) return printExample(command)
  if (command.printConfig) return printConfig(command)
  if (command.types) return writeTypes(command)
  if (command.inputs.length === 0) return runOnStandardInput(command)

  if (command.html && command.inputs.some((input) => statOf(input)?.isDirectory())) {
    throw new UsageError('--html takes files or standard input, not a folder.')
  }

  const { outDir, sprite, preview } = resolveFor(command.flags).options
  if (command.outputFile ?? outDir ?? sprite ?? preview) {
    if (command.watch) return watch(command)
    return writeFiles(command, findInputs(command.inputs))
  }
  refuseWithoutOutput(command)
  const { inputs } = findInputs(command.inputs)
  if (inputs.length === 0) throw new UsageError(`No SVG files in ${command.inputs.join(', ')}.`, 2)
  return printCode(command, inputs)
}

async function runOnStandardInput(command: Command): Promise<number> {
  const { stdin, stdinFilepath: filePath, outputFile, flags } = command
  if (command.watch) throw new UsageError('--watch needs a file or a folder to watch.')
  if (!stdin && process.stdin.isTTY) return printHelp()
  const chunks: Buffer[] = []
  for await (const chunk of process.stdin) chunks.push(chunk as Buffer)
  const bytes = Buffer.concat(chunks)
  // A folder in a config file is for folders of icons; piped input still comes out of the pipe.
  const writes = outputFile ?? flags.outDir
  if (bytes.length === 0 && !stdin && !filePath && !isRedirected()) {
    if (!writes && !command.check) return printHelp()
    throw new UsageError('Name a file or a folder to convert.', 2)
  }
  if (writes) {
    const input = { filePath: filePath ?? 'component.svg', subfolder: undefined, bytes }
    return writeFiles(command, { inputs: [input], folders: [] })
  }
  refuseWithoutOutput(command)
  return printCode(command, [{ filePath, bytes }])
}

/** Whether a shell sent something in. A process started by another often just has no input. */
function isRedirected(): boolean {
  const stats = fstatSync(0)
  return stats.isFIFO() || stats.isFile()
}

function refuseWithoutOutput(command: Command): void {
  const { clean, library, variants, aliases } = command.flags
  const forFolders = {
    watch: command.watch,
    check: command.check,
    clean,
    library,
    variants,
    aliases,
  }
  const [name] = Object.entries(forFolders).find(([, isOn]) => isOn) ?? []
  if (name) throw new UsageError(`--${name} needs --out-dir.`)
}

async function printHelp(): Promise<number> {
  await print(helpText(Math.min(process.stdout.columns || 100, 120)))
  return 0
}
