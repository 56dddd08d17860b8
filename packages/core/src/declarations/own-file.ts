import fs from 'node:fs'
import { fileError, replaceFile, statOf, textOf } from '../files.entry.js'

/** `stale` and `doomed` are what `written` and `removed` become under `check`. */
export type Status = 'written' | 'stale' | 'unchanged' | 'kept' | 'removed' | 'doomed'

/** A line of every declaration of ours. One without it is a person's. */
export const mark = '// Written by svgcast. Delete this line to keep your edits.'

export function isOurs(file: string): boolean {
  return textOf(file)?.includes(mark) ?? false
}

/** Makes a file hold this text, unless it is a person's. */
export function putDeclaration(file: string, text: string, check = false): Status {
  const before = statOf(file)
  if (before && !isOurs(file)) return 'kept'
  if (before && essenceOf(textOf(file) ?? '') === essenceOf(text)) return 'unchanged'
  if (check) return 'stale'
  try {
    replaceFile(file, text, before)
    return 'written'
  } catch (cause) {
    throw fileError('write', file, cause)
  }
}

export function removeDeclaration(file: string, check = false): Status {
  if (check) return 'doomed'
  try {
    fs.rmSync(file, { force: true })
    return 'removed'
  } catch (cause) {
    throw fileError('delete', file, cause)
  }
}

/** What a formatter, a licence header and Git's line ends all leave as it is. */
function essenceOf(text: string): string {
  return text.slice(text.indexOf(mark)).replace(/[\s;,|()'"]/g, '')
}
