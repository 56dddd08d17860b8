import { SvgcastError, type Warning } from '../base/errors.js'
import { words } from '../base/vocabulary.js'
import { warningCodes } from '../base/warning-codes.js'
import { findConflicts } from './conflicts.js'
import { isObject, type PlainObject } from './plain-data.js'
import { nearestName } from './suggest.js'
import { defaultOptions, optionTable } from './table.js'
import type { OptionName } from './rows.js'
import type { Options, ResolvedOptions, Sources } from './types.js'
import { describe, findFault } from './validate.js'

/** Options from one place. */
export interface Layer {
  values: unknown
  /** `default`, `options`, `flag`, or the path of the config file. */
  source: string
  /** The config file, for messages. */
  filePath?: string | undefined
  /** Whether a fault is only a warning, as it is in a config file. */
  isForgiven?: boolean | undefined
}

export type { Sources }

const defaultSources: Sources = Object.fromEntries(
  Object.keys(defaultOptions).map((name) => [name, 'default']),
)

/** Without one of these the components would be other ones, so a fault in it is always an error. */
const indispensable = words('template indexTemplate plugins hastPlugins jsx')
/** SVGR takes any value for these, and reads it as JavaScript's `if` does. */
const svgrSwitches = words(
  'ref memo native typescript titleProp descProp dimensions svgo prettier index',
)

/** Checks options and merges them over the defaults; later layers win. Reads no file. */
export function normalizeOptions(...layers: (Options | null | undefined)[]): ResolvedOptions {
  return mergeLayers(layers.map((values) => ({ values, source: 'options' }))).options
}

/** `normalizeOptions`, also telling where each value came from, and which do not go together. */
export function mergeLayers(
  layers: Layer[],
  warnings: Warning[] = [],
): { options: ResolvedOptions; sources: Sources } {
  const options: ResolvedOptions = { ...defaultOptions }
  const sources = { ...defaultSources }
  const prettierKeys = new Map<string, unknown>()
  const foreign: { name: string; value: unknown; layer: Layer }[] = []

  for (const layer of layers) {
    const set = (name: keyof ResolvedOptions, value: unknown) => {
      Object.assign(options, { [name]: value ?? defaultOptions[name] })
      sources[name] = layer.source
    }
    const given = checkLayer(layer, warnings, (name, value) => foreign.push({ name, value, layer }))

    // A shorthand refines the option it stands for, so it comes second.
    for (const [name, value] of given) {
      if (!optionTable[name].shorthandFor) set(name as keyof ResolvedOptions, value)
    }
    for (const key of Object.keys(given.get('prettierConfig') ?? {})) prettierKeys.delete(key)
    for (const [name, value] of given) {
      if (name === 'ids') {
        if (value) set('idScope', 'none')
        else if (options.idScope === 'none' && !given.has('idScope')) set('idScope', null)
      } else if (name === 'replaceAttrValue') {
        const sameLayer = given.get('replaceAttrValues') as object | undefined
        set('replaceAttrValues', value ? { ...sameLayer, ...value } : sameLayer)
      } else if (optionTable[name].shorthandFor === 'prettierConfig') {
        const key = name === 'jsxBracketSameLine' ? 'bracketSameLine' : name
        if (value === null) prettierKeys.delete(key)
        else prettierKeys.set(key, value)
        sources.prettierConfig = layer.source
      }
    }
  }

  if (prettierKeys.size > 0) {
    options.prettierConfig = { ...options.prettierConfig, ...Object.fromEntries(prettierKeys) }
  }
  // SVGR hands every key to templates and plugins, and people pass their own settings that way.
  const hasReader = options.template ?? options.plugins?.some(isUserPlugin)
  for (const { name, value, layer } of foreign) {
    const isRead = hasReader && name !== '__proto__'
    const nearest = nearestName(name, Object.keys(optionTable))
    const unknown = `Unknown option ${describe(name)}`
    if (nearest) reportFault(`${unknown}. Did you mean "${nearest}"?`, layer, warnings, '')
    else if (!isRead) reportFault(unknown, layer, warnings)
    if (isRead) Object.assign(options, { [name]: value })
  }
  const levelsLayer = layers.findLast(({ source }) => source === sources.warnings)
  if (typeof options.warnings === 'object') checkWarningCodes(options, levelsLayer!, warnings)
  warnings.push(...findConflicts(options, sources))
  return { options, sources }
}

function checkWarningCodes(options: ResolvedOptions, layer: Layer, warnings: Warning[]): void {
  for (const code of Object.keys(options.warnings)) {
    if (warningCodes.includes(code)) continue
    // A user's plugin has codes of its own, so there only a near miss is taken for a mistake.
    const nearest = nearestName(code, warningCodes, options.hastPlugins?.length ? 2 : Infinity)
    if (!nearest) continue
    const reason = `Option "warnings" has the unknown code ${describe(code)}. Did you mean "${nearest}"?`
    reportFault(reason, layer, warnings, '')
  }
}

/** An error in a layer, which names the config file if there is one. */
export function optionError(reason: string, { filePath }: Layer, cause?: unknown): SvgcastError {
  const code = filePath ? 'bad-config' : 'bad-option'
  return new SvgcastError(code, reason, { filePath }, cause === undefined ? undefined : { cause })
}

/** An error, except in a config file: SVGR passes over faults there, and projects have many. */
export function reportFault(
  reason: string,
  layer: Layer,
  warnings: Warning[],
  outcome = '. It is ignored.',
): void {
  if (!layer.filePath && !layer.isForgiven) throw optionError(reason, layer)
  warnings.push({ code: 'bad-config', message: reason + outcome, filePath: layer.filePath })
}

/** What a config file holds, less the values that no option takes. */
export function usableValues(layer: Layer): PlainObject {
  const foreign: [string, unknown][] = []
  const given = checkLayer(layer, [], (name, value) => foreign.push([name, value]))
  const { options } = mergeLayers([layer])
  const isPassedOn = ([name]: [string, unknown]) =>
    Object.hasOwn(options, name) && !nearestName(name, Object.keys(optionTable))
  return Object.fromEntries([...given, ...foreign.filter(isPassedOn)])
}

function isUserPlugin(plugin: unknown): boolean {
  return typeof plugin !== 'string' || !plugin.startsWith('@svgr/plugin-')
}

function checkLayer(
  layer: Layer,
  warnings: Warning[],
  onForeign: (name: string, value: unknown) => void,
) {
  const given = new Map<OptionName, unknown>()
  if (layer.values == null) return given
  if (!isObject(layer.values) || typeof layer.values.then === 'function') {
    throw optionError(`Options must be an object, not ${describe(layer.values)}`, layer)
  }
  for (const [name, written] of Object.entries(layer.values)) {
    if (written === undefined || name === '$schema') continue
    if (!isOptionName(name)) {
      onForeign(name, written)
      continue
    }
    const isNone = name === 'expandProps' && written === 'none'
    if (isNone && (layer.filePath || layer.isForgiven)) {
      const reason = `With expandProps: 'none', components take no props, but SVGR read it as 'end'`
      reportFault(reason, layer, warnings, `. Write 'end' to keep the props, or false for none.`)
    }
    const value = isNone ? false : written
    const fault = value === null ? undefined : findFault(name, value)
    if (!fault) {
      given.set(name, value && optionTable[name].kind === 'map' ? toMap(name, value) : value)
    } else if (indispensable.has(name)) {
      throw optionError(fault, layer)
    } else if (svgrSwitches.has(name)) {
      reportFault(fault, layer, warnings, `. It is read as ${Boolean(value)}.`)
      given.set(name, Boolean(value))
    } else {
      reportFault(fault, layer, warnings)
    }
  }
  return given
}

function isOptionName(name: string): name is OptionName {
  return Object.hasOwn(optionTable, name)
}

function toMap(name: OptionName, value: object): PlainObject {
  const pairs: [string, unknown][] = Array.isArray(value) ? value : Object.entries(value)
  return Object.fromEntries(
    pairs
      .filter(([, item]) => item != null)
      .map(([key, item]) => [key, name === 'svgProps' ? item : String(item)]),
  )
}
