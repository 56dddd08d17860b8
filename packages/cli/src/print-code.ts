import path from 'node:path'
import { type Options, reportWarnings, type Warning } from '@svgcast/core/internal'
import { explain } from './base/errors.js'
import { isHtmlName } from './base/file-names.js'
import { configWarnings, resolveFor } from './command/options.js'
import type { Command } from './command/parse.js'
import { convertSource } from './emit/component.js'
import type { Fitted } from './plan/batches.js'
import { readInput } from './plan/inputs.js'
import { manifestDefaults, merged } from './plan/manifest.js'
import { print, showError, showWarning } from './terminal/output.js'
import { warningLines } from './terminal/warnings.js'

/** A file, or standard input, which may have no path. */
type Printable = { filePath: string } | { filePath: string | undefined; bytes: Uint8Array }

const sample = `<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24">
  <title>Done</title>
  <circle cx="12" cy="12" r="10" fill="#16a34a"/>
  <path d="m7.5 12.5 3 3 6-7" fill="none" stroke="#fff" stroke-width="2" style="stroke-linecap: round"/>
</svg>
`

/** Shows a sample file and what the other flags make of it. */
export async function printExample(command: Command): Promise<number> {
  await print(`// From check.svg:\n${sample.replace(/^(?=.)/gm, '//   ')}\n`)
  const input = { filePath: 'check.svg', bytes: Buffer.from(sample) }
  return printCode({ ...command, html: false }, [input])
}

/** Printed code has no place yet, so it suits the package of the working directory. */
export function fitForPrinting(flags: Options, filePath: string | undefined): Fitted {
  const resolution = resolveFor(flags, filePath)
  const implied = resolution.options.runtimeConfig ? manifestDefaults(path.resolve('Icon.js')) : []
  if (implied.length === 0) return { resolution, implied }
  return { resolution: resolveFor(flags, filePath, merged(implied)), implied }
}

/** Prints each input's module, with an empty line between two. */
export async function printCode(command: Command, inputs: Printable[]): Promise<number> {
  const flags = { ...command.flags, library: false }
  const allWarnings: Warning[] = []
  const errors = new Set<string>()
  let separator = ''
  for (const input of inputs) {
    const { filePath } = input
    try {
      const { resolution } = fitForPrinting(flags, filePath)
      const { options } = resolution
      const bytes = 'bytes' in input ? input.bytes : readInput(input, options)
      allWarnings.push(
        ...configWarnings([resolution]),
        ...reportWarnings(command.warnings, options),
      )
      const isHtml = command.html ?? isHtmlName(filePath ?? '')
      const { code, warnings } = await convertSource(bytes, options, { filePath }, isHtml)
      allWarnings.push(...warnings)
      await print(separator + code)
      separator = '\n'
    } catch (error) {
      errors.add(explain(error, filePath))
    }
  }
  warningLines(allWarnings).forEach(showWarning)
  errors.forEach((message) => showError(message))
  return errors.size > 0 ? 1 : 0
}
