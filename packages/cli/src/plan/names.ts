import {
  componentNameFor,
  isBindingName,
  pascalCase,
  type ResolvedOptions,
} from '@svgcast/core/internal'
import { withoutExtension } from '../base/file-names.js'

type FilenameCase = ResolvedOptions['filenameCase']

// prettier-ignore
const punctuationNames: Record<string, string | undefined> = {
  '!': 'bang', '"': 'quote', '#': 'hash', $: 'dollar', '%': 'percent', '&': 'and', "'": 'prime',
  '(': 'paren', ')': 'close', '*': 'star', '+': 'plus', ',': 'comma', '-': 'dash', '.': 'dot',
  ':': 'colon', ';': 'semicolon', '<': 'less', '=': 'equals', '>': 'greater', '?': 'question',
  '@': 'at', '[': 'bracket', '\\': 'backslash', ']': 'end', '^': 'caret', _: 'underscore',
  '`': 'backtick', '{': 'brace', '|': 'pipe', '}': 'shut', '~': 'tilde', ' ': 'space',
}

/** What an import path cannot hold under some bundler, or a file name on Windows. */
const unportable = /[\0-\x1f\x7f\u2028\u2029!"#%*:<>?\\|]/g
const punctuation = /[^\p{L}\p{M}\p{N} _-]/gu
const separators = /(?:[\0-/:-@[-`{-\x9f]|[\p{Z}\p{P}])+/u

// Nearly every name has one of these forms, and a repeat run spends much of its time on names.
const plainName = /^[a-z\d]+(?:-[a-z\d]+)*$/
const plainPascalName = /^[A-Z](?:(?<!\d)[a-z]|\d|(?<![A-Z])[A-Z])*$/

/** For ASCII these give SVGR's file names, which users' imports rely on. */
const cases: Record<FilenameCase, (text: string) => string> = {
  pascal: (text) => camelCase(text).replace(/^./u, upper),
  camel: camelCase,
  kebab: (text) => joinWords(text.replace(/(?<=[a-z])(?=[A-Z])/g, ' '), '-'),
  snake: (text) =>
    joinWords(text.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, ' '), '_'),
}

/** The output's name without its extension, for a source's name without its own. */
export function outputStem(sourceStem: string, options: Partial<ResolvedOptions>): string {
  const { filenameCase = 'pascal', componentName, namePattern } = options
  const toCase = cases[filenameCase]
  if (filenameCase === 'pascal' && (componentName || namePattern)) {
    return componentName ?? componentNameFor(`${sourceStem}.svg`, options)
  }
  if (!componentName && !namePattern && plainName.test(sourceStem)) {
    return filenameCase === 'pascal' ? pascalCase(sourceStem) : toCase(sourceStem)
  }
  const stem = sourceStem.normalize()
  const text = componentName ?? namePattern?.split('{name}').join(`-${stem}-`) ?? stem
  return (
    toCase(toCase(text).search(unportable) < 0 ? text : spell(text, unportable)) ||
    toCase(spell(text, /./gsu))
  )
}

/** `forTypescript` is `tsx` for a component and `ts` for an index. */
export function extensionOf(
  { ext, typescript, library }: ResolvedOptions,
  forTypescript: string,
): string {
  return ext?.replace(/^\./, '') ?? (typescript && !library ? forTypescript : 'js')
}

/** The name under which the index exports an output file. */
export function exportName(sourceStem: string, fileName: string, options: ResolvedOptions): string {
  const { componentName, namePattern } = options
  if (componentName && isBindingName(componentName)) return componentName
  if (namePattern) return componentNameFor(`${sourceStem}.svg`, options)
  const stem = withoutExtension(fileName)
  if (plainPascalName.test(stem)) return stem
  const startsWithDigit = /^\d/.test(stem)
  const asInSvgr = startsWithDigit && !stem.includes('-') ? stem : cases.pascal(stem)
  const name = startsWithDigit ? `Svg${asInSvgr}` : asInSvgr
  if (isBindingName(name)) return name
  return nameFromPattern(pascalCase(sourceStem) ? sourceStem : spelledOut(sourceStem), '{name}')
}

/** A name for a file whose usual one is taken: `c++` is CPlusPlus beside `c`, `a-1-2` is A1_2. */
export function secondName(sourceStem: string, pattern: string, attempt: number): string {
  const words = spelledOut(sourceStem)
    .split(/(?<=\d)[ _-]+(?=\d)/)
    .map(pascalCase)
  const name = pattern.split('{name}').join(words.join('_')) + (attempt > 1 ? `_${attempt}` : '')
  return isBindingName(name) ? name : `Svg${name}`
}

function nameFromPattern(stem: string, namePattern: string): string {
  return componentNameFor(`${stem.replaceAll('\\', '')}.svg`, { namePattern })
}

export function spelledOut(stem: string): string {
  return spell(stem, /[^ _-]/.test(stem) ? punctuation : /./g)
}

function spell(text: string, characters: RegExp): string {
  return text.replace(
    characters,
    (each) => `-${punctuationNames[each] ?? `u${each.codePointAt(0)?.toString(16)}`}-`,
  )
}

function camelCase(text: string): string {
  if (plainName.test(text)) return text.charAt(0) + pascalCase(text).slice(1)
  return text
    .trim()
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, ' ')
    .toLowerCase()
    .replace(/^[ ._-]+/, '')
    .replace(/[ ._-]+([\p{L}\p{N}]|$)/gu, (_, first) => upper(first))
    .replace(/(?<=\d)\p{L}/gu, upper)
}

function joinWords(text: string, separator: string): string {
  return text.split(separators).filter(Boolean).join(separator).toLowerCase()
}

function upper(text: string): string {
  return text.toUpperCase()
}
