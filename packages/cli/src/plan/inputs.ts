import path from 'node:path'
import { slashed } from '@svgcast/core/internal'
import { isSvgName, readFile, walk } from '@svgcast/core/internal/files'
import { UsageError } from '../base/errors.js'
import { statOf } from '../base/paths.js'

/** A file to convert. */
export interface Input {
  /** As the user would type it. */
  filePath: string
  /** Its folder, relative to the folder that was named; undefined if it was named itself. */
  subfolder: string | undefined
  /** The content, where it comes from standard input. */
  bytes?: Uint8Array
}

export interface Found {
  inputs: Input[]
  /** Every folder that was walked. */
  folders: string[]
  /** The symbolic links that were met. */
  links?: string[]
}

export const isGlob = (argument: string): boolean => /[*?[{(]/.test(argument)

/** The files that the arguments name, with the SVG files in and below each folder. */
export function findInputs(args: string[]): Found {
  const matches = args.map(expand)
  const missing = args.filter((_, index) => matches[index]!.length === 0)
  if (missing.length > 0) throw missingError(missing, args)

  const found: Found = { inputs: [], folders: [] }
  for (const match of new Set(matches.flat().map((each) => path.normalize(each)))) {
    if (statOf(match)?.isDirectory()) addFolder(match, found)
    else found.inputs.push({ filePath: match, subfolder: undefined })
  }
  return found
}

/** A file's path from the folder that was named, with `/`. */
export function sourceName({ filePath, subfolder = '' }: Input): string {
  return slashed(path.join(subfolder, path.basename(filePath)))
}

export function readInput(
  { filePath, bytes }: Pick<Input, 'filePath' | 'bytes'>,
  limits: { maxSize: number },
): Uint8Array {
  return bytes ?? readFile(filePath, limits)
}

function expand(argument: string): string[] {
  const spellings = ['', '.svg', '.SVG', '.svgz'].map((extension) => argument + extension)
  const existing = argument && spellings.find(statOf)
  if (existing) return [existing]
  if (!isGlob(argument)) return []
  const { globSync } = require('tinyglobby') as typeof import('tinyglobby')
  const pattern = argument.replaceAll(path.sep, '/')
  const absolute = path.isAbsolute(argument)
  const matches = globSync(pattern, { absolute, onlyFiles: false, expandDirectories: false })
  return matches.sort()
}

function missingError(missing: string[], args: string[]): UsageError {
  const lines = missing.map(
    (each) => `${each} ${isGlob(each) ? 'matches nothing' : 'does not exist'}.`,
  )
  // Other converters take the component's name as a second argument.
  const isName = args.length === 2 && missing[0] === args[1] && /^[A-Z]\w*$/.test(args[1]!)
  if (isName) lines.push(`To name the component, write --name ${args[1]}.`)
  return new UsageError(lines.join(' '), 2)
}

function addFolder(folder: string, found: Found): void {
  const onLink = (link: string) => void (found.links ??= []).push(link)
  for (const { filePath, name, subfolder, isFolder } of walk(folder, { onLink })) {
    if (isFolder) found.folders.push(filePath)
    else if (isSvgName(name)) found.inputs.push({ filePath, subfolder })
  }
}
