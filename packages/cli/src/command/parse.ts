import { parseArgs, type ParseArgsConfig } from 'node:util'
import { nearestName, type Options, type Warning } from '@svgcast/core/internal'
import { UsageError } from '../base/errors.js'
import { isModuleName } from '../base/file-names.js'
import { type Flag, flags, namesOf, type Settings } from './flags.js'
import { type Pair, parseList, parsePair, parsePairs } from './pairs.js'

export interface Command extends Settings {
  inputs: string[]
  /** Only the options that were typed, so that they beat config files and nothing else does. */
  flags: Options
  /** From `--output`, where it names a file. */
  outputFile?: string
  /** About the flags themselves. */
  warnings: Warning[]
}

const byName = new Map(flags.map((flag) => [namesOf(flag).long, flag]))

/** Words that people try, and that are no misspelling of the flag they mean. */
const synonyms = new Map([
  ['ts', 'typescript'],
  ['tsx', 'typescript'],
  ['rn', 'native'],
  ['react-native', 'native'],
  ['dest', 'out-dir'],
  ['output-dir', 'out-dir'],
  ['dry-run', 'check'],
  ['quiet', 'silent'],
])

const cssSize =
  /^(?:\d*\.?\d+(?:%|px|pt|pc|dp|in|cm|mm|q|r?(?:em|ex|ch|lh|cap|ic)|(?:[sld]?v|cq)(?:[whib]|min|max))?|auto|inherit|(?:calc|var|min|max|clamp)\(.*\)|\{[^,]*\})$/i

export function parseCommand(args: string[]): Command {
  const tokens = tokenize(args)
  const command: Command = { inputs: [], flags: {}, warnings: [] }
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index]!
    if (token.kind === 'positional') {
      if (token.value === '-') command.stdin = true
      else command.inputs.push(token.value)
    } else if (token.kind === 'option') {
      const flag = byName.get(token.name) ?? refuse(token.rawName)
      let text = token.value
      const next = tokens[index + 1]
      if (text === undefined && next?.kind === 'positional' && isOptionalValue(flag, next.value)) {
        text = next.value
        index++
      }
      // `-d --icon` is a forgotten value, not a folder named --icon.
      if (!token.inlineValue && text?.startsWith('--') && byName.has(text.slice(2)))
        text = undefined
      const target = (flag.isOption ? command.flags : command) as Record<string, unknown>
      target[flag.key] = valueOf(flag, text, target[flag.key], command.warnings)
    }
  }
  return settle(command)
}

function tokenize(args: string[]) {
  const options: ParseArgsConfig['options'] = {}
  for (const flag of flags) {
    const { long, short } = namesOf(flag)
    options[long] = {
      type: flag.syntax.includes('<') ? 'string' : 'boolean',
      ...(short && { short }),
    }
  }
  return parseArgs({ args, options, strict: false, tokens: true }).tokens
}

function refuse(typed: string): never {
  const nearest = typed.length > 2 ? flagLike(typed.replace(/^-+/, '')) : undefined
  const advice = nearest ? `Did you mean --${nearest}?` : 'Run svgr --help for the list.'
  throw new UsageError(`Unknown flag ${typed}. ${advice}`)
}

function flagLike(typed: string): string | undefined {
  const names = [...byName.keys()]
  const longer = names.find((name) => name.startsWith(`${typed}-`))
  return (
    synonyms.get(typed) ??
    longer ??
    nearestName(typed, names) ??
    names.find((name) => typed.length > 2 && name.startsWith(typed))
  )
}

/** Whether the word after a flag such as `--icon` is its value, and not the first input. */
function isOptionalValue({ syntax, kind, key, choices }: Flag, word: string): boolean {
  if (!syntax.includes('[')) return false
  if (/^(true|false)$/.test(word) || (key === 'expandProps' && word === 'none')) return true
  return kind === 'size' ? cssSize.test(word) : Boolean(choices?.includes(word))
}

function valueOf(
  flag: Flag,
  text: string | undefined,
  earlier: unknown,
  warnings: Warning[],
): unknown {
  const name = `--${namesOf(flag).long}`
  const isNegative = name.startsWith('--no-')
  if (text === undefined) {
    if (flag.syntax.includes('<')) throw new UsageError(`A value is missing: ${flag.syntax}.`)
    return !isNegative
  }
  const isBoolean = /^(true|false)$/.test(text)
  if (flag.kind === 'boolean' && (isNegative || !isBoolean)) {
    throw new UsageError(`${name} takes no value.`)
  }
  if (isBoolean && !flag.syntax.includes('<')) return text === 'true'
  if (flag.key === 'warnings' && earlier && text.includes('=') === (typeof earlier === 'string')) {
    throw new UsageError(`${name} takes one level for all warnings, or code=level, not both.`)
  }
  if (flag.kind === 'map' || (flag.key === 'warnings' && text.includes('='))) {
    const parse = flag.key === 'replaceAttrValue' ? parsePair : parsePairs
    return joinPairs([...Object.entries(earlier ?? {}), ...parse(text, name)], name, warnings)
  }
  if (flag.kind === 'list')
    return [...((earlier as string[] | undefined) ?? []), ...parseList(text)]
  const isNumeric = flag.kind === 'number' || flag.kind === 'size'
  return isNumeric && text.trim() && Number.isFinite(Number(text)) ? Number(text) : text
}

function joinPairs(pairs: Pair[], flag: string, warnings: Warning[]): Record<string, string> {
  const values = new Map<string, string>()
  for (const [name, value] of pairs) {
    const dropped = values.get(name) ?? value
    const message = `${flag} has ${name} twice, so ${name}=${dropped} is dropped. A name takes one value.`
    if (dropped !== value) warnings.push({ code: 'repeated-name', message })
    values.set(name, value)
  }
  return Object.fromEntries(values)
}

function settle(command: Command): Command {
  const { output, threads, watch, check, stdin, inputs } = command
  if (output !== undefined && command.flags.outDir !== undefined) {
    throw new UsageError('Give --output or --out-dir, not both.')
  }
  if (threads !== undefined && !(Number.isInteger(threads) && threads > 0)) {
    throw new UsageError(`--threads takes a whole number above 0, not ${JSON.stringify(threads)}.`)
  }
  if (watch && check) throw new UsageError('Give --watch or --check, not both.')
  if (stdin && inputs.length > 0) throw new UsageError('Give files or standard input, not both.')

  if (output === undefined) return command
  if (isModuleName(output)) command.outputFile = output
  else command.flags.outDir = output
  const forFolder = (['sprite', 'preview', 'clean', 'library', 'variants'] as const).find(
    (name) => command.flags[name],
  )
  if (command.outputFile && forFolder) {
    throw new UsageError(`--${forFolder} goes with an output folder, not an output file.`)
  }
  // A config's `library` is for its folder of icons.
  if (command.outputFile) command.flags.library = false
  if (/\.([cm]?ts|tsx)$/.test(output)) command.flags.typescript ??= true
  return command
}
