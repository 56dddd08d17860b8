import fs from 'node:fs'
import path from 'node:path'
import { readSource, slashed, SvgcastError } from '@svgcast/core/internal'
import { fileError, UsageError } from '../base/errors.js'
import { isSkipped, isSvgName } from '../base/file-names.js'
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
    if (statOf(match)?.isDirectory()) walk(match, '', [], found)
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
  try {
    return bytes ?? readSource(filePath, limits)
  } catch (cause) {
    throw cause instanceof SvgcastError ? cause : fileError('read', filePath, cause)
  }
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

function walk(folder: string, subfolder: string, above: string[], found: Found): void {
  let entries: fs.Dirent[]
  let realPath: string
  try {
    realPath = fs.realpathSync.native(folder)
    entries = fs.readdirSync(folder, { withFileTypes: true })
  } catch (cause) {
    throw fileError('read', folder, cause)
  }
  // A link may lead back to a folder above.
  if (above.includes(realPath)) return
  found.folders.push(folder)

  const prefix = path.join(folder, '_').slice(0, -1)
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const { name } = entry
    if (isSkipped(name)) continue
    const filePath = prefix + name
    if (entry.isSymbolicLink()) (found.links ??= []).push(filePath)
    const target = entry.isSymbolicLink() ? statOf(filePath) : entry
    if (target?.isDirectory()) {
      walk(filePath, path.join(subfolder, name), [...above, realPath], found)
    } else if (isSvgName(name) && (!target || target.isFile())) {
      found.inputs.push({ filePath, subfolder })
    }
  }
}
