import type { ResolvedOptions, ShorthandOptions } from './types.js'

export type OptionName = keyof ResolvedOptions | keyof ShorthandOptions

/** `size` is a boolean, a string or a number; `map` is an object of names and values. */
export type OptionKind =
  'boolean' | 'string' | 'number' | 'size' | 'choice' | 'map' | 'object' | 'list' | 'function'

export type OptionGroup =
  | 'Drawing'
  | 'Component'
  | 'Optimising'
  | 'Formatting'
  | 'Compiler'
  | 'Bundlers'
  | 'HTML'
  | 'Output folder'

export interface OptionDefinition {
  group: OptionGroup
  kind: OptionKind
  choices?: readonly (string | boolean)[]
  default?: string | number | boolean
  /** In commander's syntax. */
  flag?: string
  /** What the option does; for a `--no-` flag, `flagHelp` says what turning it off does. */
  help: string
  flagHelp?: string
  /** The option that this one is another spelling of, or part of. */
  shorthandFor?: keyof ResolvedOptions
}

export type Definitions<Name extends string> = Record<Name, OptionDefinition>
type Row = Omit<OptionDefinition, 'group'>

export function group<Name extends OptionName>(name: OptionGroup, rows: Record<Name, Row>) {
  const entries = Object.entries<Row>(rows).map(([key, row]) => [key, { group: name, ...row }])
  return Object.fromEntries(entries) as Definitions<Name>
}

export function off(flag: string, help: string): Row {
  return { kind: 'boolean', default: false, flag, help }
}

export function on(flag: string, help: string, flagHelp: string): Row {
  return { kind: 'boolean', default: true, flag, help, flagHelp }
}

export function valued(kind: OptionKind, flag: string, help: string): Row {
  return { kind, flag, help }
}

/** The first choice is the default. */
export function oneOf(
  choices: readonly [string | boolean, ...(string | boolean)[]],
  flag: string,
  help: string,
) {
  return { kind: 'choice', choices, default: choices[0], flag, help } satisfies Row
}

export function prettierKey(kind: OptionKind, flag: string, key: string): Row {
  return { kind, flag, help: `Set Prettier's ${key}.`, shorthandFor: 'prettierConfig' }
}
