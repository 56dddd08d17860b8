import path from 'node:path'
import { messageOf, type Warning } from '../base/errors.js'
import { optionError, reportFault, type Layer } from '../options/normalize.js'
import { isObject, type PlainObject } from '../options/plain-data.js'
import { describe } from '../options/validate.js'
import { loadScript } from './load-file.js'
import { isPath, resolveModule } from './load-module.js'
import { loadConfigFile } from './search.js'

/**
 * Replaces each path in a layer with what the file holds, and inline JSON with its value. Paths are
 * relative to the layer's config file, or else to `cwd`. What was read is added to `files`.
 */
export function loadReferences(
  layer: Layer,
  cwd: string,
  files: Set<string>,
  warnings: Warning[],
): Layer {
  if (!isObject(layer.values) || typeof layer.values.then === 'function') return layer
  const values: PlainObject = { ...layer.values }
  const folder = layer.filePath ? path.dirname(layer.filePath) : cwd

  const notFound = (name: string, reference: string) =>
    `Option "${name}": there is no file ${path.resolve(folder, reference)}`

  const loadFunction = (name: string, reference: string) => {
    const file = locate(reference, folder)
    if (!file) throw optionError(notFound(name, reference), layer)
    const loaded = loadScript(file)
    loaded.files.forEach((each) => files.add(each))
    if (typeof loaded.value === 'function') return loaded.value
    throw optionError(
      `Option "${name}": ${file} must export a function, not ${describe(loaded.value)}`,
      layer,
    )
  }

  const loadObject = (name: string, tool: string, reference: string) => {
    if (/^\s*[{[]/.test(reference)) {
      try {
        return JSON.parse(reference) as unknown
      } catch (cause) {
        throw optionError(`Option "${name}" is not valid JSON: ${messageOf(cause)}`, layer, cause)
      }
    }
    const file = locate(reference, folder)
    if (!file) return reportFault(notFound(name, reference), layer, warnings)
    if (/\.(toml|json5)$/.test(file)) {
      throw optionError(
        `Option "${name}" reads JSON, YAML, JavaScript and TypeScript, not ${file}`,
        layer,
      )
    }
    const loaded = loadConfigFile(tool, file)
    loaded.files.forEach((each) => files.add(each))
    if (loaded.value == null || isObject(loaded.value)) return loaded.value ?? {}
    throw optionError(
      `Option "${name}": ${file} must hold an object, not ${describe(loaded.value)}`,
      layer,
    )
  }

  for (const name of ['template', 'indexTemplate']) {
    const value = values[name]
    if (typeof value === 'string') values[name] = loadFunction(name, value)
    // What `require` gives for a compiled ES module.
    else if (isObject(value) && typeof value.default === 'function') values[name] = value.default
  }
  for (const tool of ['svgo', 'prettier']) {
    const name = `${tool}Config`
    if (typeof values[name] === 'string') values[name] = loadObject(name, tool, values[name])
  }
  if (Array.isArray(values.plugins)) {
    values.plugins = values.plugins.map((plugin: unknown) => {
      const isLocal =
        typeof plugin === 'string' && isPath(plugin) && !plugin.includes('node_modules')
      return isLocal ? loadFunction('plugins', plugin) : plugin
    })
  }
  return { ...layer, values }
}

function locate(reference: string, folder: string): string | undefined {
  for (const specifier of [path.resolve(folder, reference), reference]) {
    try {
      const file = resolveModule(specifier, folder)
      if (path.isAbsolute(file)) return file
    } catch {
      // The caller reports it, with the option that named it.
    }
  }
  return undefined
}
