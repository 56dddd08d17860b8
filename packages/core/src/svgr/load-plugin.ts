import path from 'node:path'
import { messageOf, SvgcastError } from '../base/errors.js'
import type { Plugin } from '../options/types.js'
import { describe } from '../options/validate.js'
import { configCache } from '../config/disk.js'
import {
  defaultExport,
  isPath,
  loadModule,
  requirePackage,
  resolveModule,
} from '../config/load-module.js'

const plugins = configCache<string, Plugin>()

/** The plugin that a module exports. It is looked for from the SVG, the project, then svgcast. */
export function loadPlugin(name: string, filePath?: string): Plugin {
  const cwd = process.cwd()
  const folders = isPath(name)
    ? [cwd]
    : [path.resolve(path.dirname(filePath ?? '.')), cwd, __dirname]
  const key = [name, ...folders].join('\0')
  if (!plugins.has(key)) plugins.set(key, load(name, folders, filePath))
  return plugins.get(key)!
}

function load(name: string, folders: string[], filePath: string | undefined): Plugin {
  const fail = (reason: string, cause?: unknown) =>
    new SvgcastError('plugin-failed', `Plugin "${name}" ${reason}`, { filePath }, { cause })

  let notFound: unknown
  for (const folder of folders) {
    let file: string
    try {
      file = resolveModule(name, folder)
    } catch (error) {
      notFound ??= error
      continue
    }
    let plugin: unknown
    try {
      const isLocal = isPath(name) && !name.includes('node_modules')
      plugin = isLocal ? loadModule(file).value : defaultExport(requirePackage(file, folder))
    } catch (cause) {
      throw fail(`failed to load: ${messageOf(cause)}`, cause)
    }
    if (typeof plugin === 'function') return plugin as Plugin
    throw fail(`must export a function, not ${describe(plugin)}`)
  }
  throw fail(isPath(name) ? 'was not found' : 'is not installed', notFound)
}
