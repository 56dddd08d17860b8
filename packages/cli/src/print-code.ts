import { formatWarning } from '@svgcast/core'
import type { Command } from './command/parse.js'
import { convertSource } from './convert.js'
import { explain } from './errors.js'
import { resolveFor } from './options.js'
import { isHtmlName, readInput } from './plan/inputs.js'
import { print, showError, showWarning } from './terminal.js'

/** A file, or standard input, which may have no path. */
export type Printable = { filePath: string } | { filePath: string | undefined; bytes: Uint8Array }

/** Prints each input's module, with an empty line between two. */
export async function printCode(command: Command, inputs: Printable[]): Promise<number> {
  let exitCode = 0
  let separator = ''
  for (const input of inputs) {
    const { filePath } = input
    try {
      const bytes = 'bytes' in input ? input.bytes : readInput(input)
      const { options } = resolveFor(command.flags, filePath)
      const isHtml = command.html ?? isHtmlName(filePath ?? '')
      const { code, warnings } = await convertSource(bytes, options, { filePath, isHtml })
      warnings.map(formatWarning).forEach(showWarning)
      await print(separator + code)
      separator = '\n'
    } catch (error) {
      showError(explain(error, filePath))
      exitCode = 1
    }
  }
  return exitCode
}
