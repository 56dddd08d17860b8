import path from 'node:path'
import { type ImportForm, isInside, type Options, SvgcastError } from '../internal.entry.js'

export type PlainImport = Exclude<ImportForm, 'next-image'>

export interface TypesRequest {
  /** The adapter's package name, which templates see. */
  host: string
  /** The project's folder. */
  root: string
  /** The option `types`, as the user gave it. */
  folders: unknown
  options?: Options | undefined
  /** The host's own defaults. */
  defaults?: Options | undefined
  /** Typed on the command line. */
  flags?: Options | undefined
  /** Where the options came from, if from files that may change. */
  files?: string[] | undefined
  plainImport(file: string): PlainImport
  /** Changes none of the project's files. */
  check?: boolean | undefined
  /** Whether to remember between runs which declarations are current. On unless `false`. */
  cache?: boolean | undefined
}

/** The named folders as absolute paths, without those that lie in another. */
export function namedFolders({ folders, root }: TypesRequest): string[] {
  const given: unknown[] = [folders].flat()
  if (!given.every((folder) => typeof folder === 'string' && folder !== '')) {
    const reason = `Option "types" must be an array of folders, such as ['src'].`
    throw new SvgcastError('bad-option', reason)
  }
  const all = [...new Set(given.map((folder) => path.resolve(root, folder as string)))].sort()
  return all.filter((folder, at) => !all.slice(0, at).some((above) => isInside(above, folder)))
}
