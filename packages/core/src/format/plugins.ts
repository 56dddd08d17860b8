import { createRequire } from 'node:module'
import path from 'node:path'
import { readText } from '../config/disk.js'
import { isPath } from '../config/load-module.js'
import { lockFileOf, manifestOf } from '../config/packages.js'
import { isInNodeModules } from '../paths.js'

type Prettier = Pick<typeof import('prettier'), 'format'>

/**
 * The project's own Prettier, which its plugins were written for. Under another major version a
 * plugin can hand the printer a tree that it misreads, and parts of the code are then left out.
 */
export function projectPrettier(target: string): Prettier | undefined {
  for (const from of [target, path.resolve('index.js')]) {
    const load = createRequire(from)
    let file: string
    try {
      file = load.resolve('prettier')
    } catch {
      continue
    }
    return load(file) as Prettier
  }
  return undefined
}

/** For cache keys: data that changes whenever these plugins could format `target` differently. */
export function describePlugins(plugins: unknown[], target: string): unknown[] {
  if (plugins.length === 0) return []
  const folder = path.dirname(target)
  const manifests = plugins.map((plugin) =>
    // Prettier looks for a plugin's name from the working directory.
    typeof plugin === 'string' && !isPath(plugin) ? manifestOf(plugin, process.cwd()) : undefined,
  )
  // A plugin that is not an installed package may be edited, and so may any file that it loads.
  if (!manifests.every((file) => file && isInNodeModules(file))) return [crypto.randomUUID()]
  const files = [...manifests, manifestOf('prettier', folder), lockFileOf(folder)]
  return files.map((file) => file && readText(file))
}
