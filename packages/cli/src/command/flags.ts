import { type OptionDefinition, optionTable } from '@svgcast/core/internal'

export interface Flag extends Pick<OptionDefinition, 'kind' | 'choices' | 'default' | 'help'> {
  /** As in `-d, --out-dir <folder>`; square brackets mean that the value may be left out. */
  syntax: string
  group: string
  /** The option, or the setting of the command, that it sets. */
  key: string
  isOption: boolean
}

/** What only the command line can ask for. */
export interface Settings {
  stdin?: boolean
  stdinFilepath?: string
  html?: boolean
  output?: string
  types?: boolean
  watch?: boolean
  check?: boolean
  force?: boolean
  cache?: boolean
  threads?: number
  printConfig?: boolean
  example?: boolean
  version?: boolean
  help?: boolean
}

const settings: Record<keyof Settings, [syntax: string, help: string]> = {
  output: ['-o, --output <path>', 'Write to this folder, or to this .js, .jsx, .ts or .tsx file.'],
  types: ['--types', 'Write only a .d.ts file beside each SVG file in the folders.'],
  watch: ['-w, --watch', 'Convert again whenever a file or a config changes.'],
  check: ['--check', 'Write nothing; exit 1 if the output is out of date.'],
  force: ['--force', 'Replace files that no converter wrote, and read-only ones.'],
  cache: ['--no-cache', 'Convert every file, and leave the cache alone.'],
  threads: ['--threads <count>', 'Compile on this many threads.'],
  stdin: ['--stdin', 'Read standard input, even on a terminal.'],
  stdinFilepath: ['--stdin-filepath <file>', 'Name and configure standard input as this file.'],
  html: ['--html', 'Read the input as HTML.'],
  printConfig: ['--print-config', "Show each option's value and where it comes from."],
  example: ['--example', 'Show a sample file and the component made of it.'],
  version: ['-V, --version', 'Show the version.'],
  help: ['-h, --help', 'Show this text.'],
}

function spelling(key: string, syntax: string, help: string, group: string): Flag {
  return { key, syntax, help, kind: 'boolean', group, isOption: true }
}

/** Every flag, in the order of the help text. */
export const flags: readonly Flag[] = [
  ...Object.entries(optionTable).flatMap(([key, { flag, flagHelp, help, ...definition }]) =>
    flag ? [{ ...definition, key, syntax: flag, help: flagHelp ?? help, isOption: true }] : [],
  ),
  spelling('dimensions', '--no-dimensions', 'Remove width and height.', 'Drawing'),
  spelling('expandProps', '--no-expand-props', 'Take no props.', 'Component'),
  spelling('prettier', '--no-format', 'The same as --no-prettier.', 'Formatting'),
  ...Object.entries(settings).map(([key, [syntax, help]]): Flag => {
    const kind = key === 'threads' ? 'number' : syntax.includes('<') ? 'string' : 'boolean'
    return { key, syntax, help, kind, group: 'Command', isOption: false }
  }),
]

export function namesOf({ syntax }: Flag): { long: string; short: string | undefined } {
  const [, short, long] = /^(?:-(\w), )?--([\w-]+)/.exec(syntax)!
  return { long: long!, short }
}
