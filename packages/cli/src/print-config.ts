import path from 'node:path'
import { inspect } from 'node:util'
import { resolveFormatOptions } from '@svgcast/core/internal'
import { shown, statOf } from './base/paths.js'
import type { Command } from './command/parse.js'
import { makePlan } from './plan/plan.js'
import { fitForPrinting } from './print-code.js'
import { paint, print, printable, showWarning } from './terminal/output.js'
import { warningLines } from './terminal/warnings.js'

/** Shows each option for a file or folder, which need not exist, with where its value is from. */
export async function printConfig(command: Command): Promise<number> {
  const named = command.inputs[0] ?? command.stdinFilepath ?? '.'
  const filePath = statOf(named)?.isDirectory() ? path.join(named, 'icon.svg') : named
  const input = { filePath, subfolder: undefined, bytes: new Uint8Array() }
  const plan = makePlan(command, { inputs: [input], folders: [] })
  const item = plan.writesComponents ? plan.items[0] : undefined
  const { resolution, implied } = item?.batch ?? fitForPrinting(command.flags, filePath)
  const { options, sources } = resolution
  warningLines([...plan.warnings, ...plan.fatal]).forEach(showWarning)
  const rows = Object.entries(sources).map(([name, given]): Row => {
    const source =
      (given === 'default' && implied.find(({ defaults }) => name in defaults)?.file) || given
    const origin = path.isAbsolute(source) ? shown(source) : source
    return [name, options[name as keyof typeof options], origin]
  })

  if (options.prettier) {
    const outputPath = item?.outputPath
    const request = { options: { ...options, prettierConfig: undefined }, filePath, outputPath }
    const { options: formatting, files } = await resolveFormatOptions(request)
    for (const [name, value] of Object.entries(formatting)) {
      if (name in (options.prettierConfig ?? {})) continue
      rows.push([`prettierConfig.${name}`, value, files.map(shown).join(', ')])
    }
  }
  await print(table(rows))
  return 0
}

type Row = [name: string, value: unknown, origin: string]

function table(rows: Row[]): string {
  const width = Math.max(...rows.map(([name]) => name.length))
  const lines = rows.map(([name, value, origin]) => {
    const line = printable(`${name.padEnd(width)}  ${written(value).padEnd(18)}  ${origin}`)
    return `${origin === 'default' ? paint(process.stdout, 'grey', line) : line}\n`
  })
  return lines.join('')
}

function written(value: unknown): string {
  if (value === undefined) return 'unset'
  if (typeof value === 'string') return JSON.stringify(value)
  return inspect(value, { depth: 8, breakLength: Infinity, compact: true })
}
