import type { OptionName } from '@svgcast/core/internal'
import { optionTable, spellChoice, type Value, type Values } from './offered.js'

/** The command that gives the same code, for a POSIX shell. */
export function commandFor(values: Values, input: string, outDir?: string): string {
  const flags = Object.entries(values).flatMap(([name, value]) =>
    toWords(name as OptionName, value),
  )
  const path = input.startsWith('-') ? `./${input}` : input
  return ['npx', 'svgr', ...(outDir ? ['-d', outDir] : []), ...flags, path].map(quote).join(' ')
}

/** The same options as the text of a config file. */
export function configFor(values: Values): string {
  return JSON.stringify(values, null, 1).replace(/\n */g, ' ')
}

function toWords(name: OptionName, value: Value): string[] {
  // This spelling takes one pair, whatever commas it holds.
  const { flag: syntax = '' } =
    optionTable[name === 'replaceAttrValues' ? 'replaceAttrValue' : name]
  const flag = /--[\w-]+/.exec(syntax)?.[0] ?? ''
  if (Array.isArray(value)) return [flag, value.join(',')]
  if (typeof value === 'object')
    return Object.entries(value).flatMap((pair) => [flag, pair.join('=')])
  if (syntax.includes('<')) return [flag, String(value)]
  // A value that may be left out is joined to its flag, or it could be taken for the file.
  return syntax.includes('[') && value !== true
    ? [`${flag}=${spellChoice(value, optionTable[name])}`]
    : [flag]
}

function quote(word: string): string {
  return /^[\w./-][\w./=@%+,:-]*$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`
}
