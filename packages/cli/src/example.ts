import type { Command } from './command/parse.js'
import { printCode } from './print-code.js'
import { print } from './terminal.js'

const sample = `<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24">
  <title>Done</title>
  <circle cx="12" cy="12" r="10" fill="#16a34a"/>
  <path d="m7.5 12.5 3 3 6-7" fill="none" stroke="#fff" stroke-width="2" style="stroke-linecap: round"/>
</svg>
`

/** Shows a sample file and what the other flags make of it. */
export async function printExample(command: Command): Promise<number> {
  await print(`// From check.svg:\n${sample.replace(/^(?=.)/gm, '//   ')}\n`)
  return printCode({ ...command, html: false }, [
    { filePath: 'check.svg', bytes: Buffer.from(sample) },
  ])
}
