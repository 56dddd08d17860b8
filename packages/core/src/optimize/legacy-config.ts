import type { Config } from 'svgo'
import { SvgcastError } from '../base/errors.js'
import { isObject, type PlainObject } from '../options/plain-data.js'
import { describe } from '../options/validate.js'
import { type Entry, withSvgo1Defaults } from './legacy-config-svgo1.js'

// Listed here so that translating does not load SVGO; a test compares it with SVGO's own.
const presetPlugins = new Set(
  `removeDoctype removeXMLProcInst removeComments removeDeprecatedAttrs removeMetadata
  removeEditorsNSData cleanupAttrs mergeStyles inlineStyles minifyStyles cleanupIds
  removeUselessDefs cleanupNumericValues convertColors removeUnknownsAndDefaults
  removeNonInheritableGroupAttrs removeUselessStrokeAndFill cleanupEnableBackground
  removeHiddenElems removeEmptyText convertShapeToPath convertEllipseToCircle
  moveElemsAttrsToGroup moveGroupAttrsToElems collapseGroups convertPathData convertTransform
  removeEmptyAttrs removeEmptyContainers mergePaths removeUnusedNS sortAttrs sortDefsChildren
  removeDesc`.split(/\s+/),
)
const preset = 'preset-default'
/** Only a config for SVGO 2 or 3 has a reason to override these. */
const leftThePreset = new Set(['removeViewBox', 'cleanupIDs'])
const renamed = new Map([
  ['cleanupIDs', 'cleanupIds'],
  ['removeScriptElement', 'removeScripts'],
])
const pluginLike =
  /^(add|cleanup|collapse|convert|inline|merge|minify|move|prefix|remove|reuse|sort)[A-Z]/

export interface Translation {
  /** What SVGO 4 takes without a warning. */
  config: Config
  /**
   * What becomes of titles. `as-listed`: the plugins say. `removed`: the config relies on the
   * defaults of an older SVGO, which had `removeTitle`. `unknown`: it may be for either kind.
   */
  titles: 'as-listed' | 'removed' | 'unknown'
}

const translated = new WeakMap<object, Translation>()

/** Reads a config written for SVGO 1, 2, 3 or 4. */
export function translateSvgoConfig(config: object): Translation {
  if (!translated.has(config)) translated.set(config, translate(config as PlainObject))
  return translated.get(config)!
}

function translate(written: PlainObject): Translation {
  const { plugins, full, multipass, floatPrecision, js2svg } = written
  const listed = readList(plugins)
  const strays = Object.entries(written).filter(([key]) => pluginLike.test(key))
  const entries = [...listed, ...strays.map(readEdit)]
  if (plugins == null && !full) entries.unshift({ name: preset, isActive: true })

  const presets = entries.filter(({ name, isActive }) => name === preset && isActive)
  const hasEdits = isObject(plugins) || listed.some(({ isEdit }) => isEdit)
  const isForSvgo1 = hasEdits && !full && presets.length === 0
  const list = isForSvgo1 ? withSvgo1Defaults(entries) : withEditedPresets(entries)

  const overridden = presets.flatMap(overridesOf).map(([name]) => name)
  const namesTitles = [...entries.map(({ name }) => name), ...overridden].includes('removeTitle')
  const leavesTitlesToDefaults = (isForSvgo1 || presets.length > 0) && !namesTitles
  const isOld = isForSvgo1 || presets.some(isOldPreset)
  // `datauri` is left out: the result must stay SVG.
  const config = withoutUndefined({
    multipass,
    floatPrecision,
    js2svg,
    plugins: list.map(({ name, params, fn }) => withoutUndefined({ name, params, fn })),
  })
  if (!leavesTitlesToDefaults) return { config, titles: 'as-listed' }
  return { config, titles: isOld ? 'removed' : 'unknown' }
}

/** The active plugins. An entry that switches off or edits one of the preset's is an override. */
function withEditedPresets(entries: Entry[]): Entry[] {
  const hasPreset = entries.some((entry) => entry.name === preset && entry.isActive)
  const isOverride = (entry: Entry) =>
    hasPreset && presetPlugins.has(entry.name) && !entry.fn && (entry.isEdit || !entry.isActive)
  return entries
    .filter((entry) => entry.isActive && !isOverride(entry))
    .flatMap((entry) =>
      entry.name === preset ? expandPreset(entry, entries.filter(isOverride)) : [entry],
    )
}

function overridesOf({ params }: Entry): [string, unknown][] {
  const overrides = Object.entries(isObject(params?.overrides) ? params.overrides : {})
  // SVGO reads a null override as "no change".
  return overrides.filter(([, value]) => value != null)
}

function isOldPreset(entry: Entry): boolean {
  return overridesOf(entry).some(([name]) => leftThePreset.has(name))
}

/** The preset, followed by the overridden plugins that it no longer holds. */
function expandPreset(entry: Entry, edits: Entry[]): Entry[] {
  const all = [...overridesOf(entry).map(readEdit), ...edits]
  const overrides = Object.fromEntries(
    all
      .filter(({ name }) => presetPlugins.has(name))
      .map((edit) => [edit.name, edit.isActive && (edit.params ?? {})]),
  )
  // Before version 4, SVGO left the case of a colour alone.
  if (isOldPreset(entry) && overrides.convertColors !== false)
    overrides.convertColors = { convertCase: false, ...overrides.convertColors }
  const moved = all.filter(({ name, isActive }) => isActive && !presetPlugins.has(name))
  return [{ name: preset, isActive: true, params: { ...entry.params, overrides } }, ...moved]
}

function readList(plugins: unknown): Entry[] {
  if (plugins == null) return []
  if (isObject(plugins)) return readList([plugins])
  if (!Array.isArray(plugins)) throw invalid(`plugins must be an array, not ${describe(plugins)}`)
  return plugins.filter(Boolean).flatMap((plugin: unknown): Entry[] => {
    if (typeof plugin === 'string') return [{ name: currentName(plugin), isActive: true }]
    if (!isObject(plugin))
      throw invalid(`a plugin must be a name or an object, not ${describe(plugin)}`)
    if (typeof plugin.name === 'string') return [readNamed(plugin.name, plugin)]
    if (typeof plugin.fn === 'function') return [readNamed('custom', plugin)]
    return Object.entries(plugin).map(readEdit)
  })
}

function readNamed(name: string, { active, params, fn, type }: PlainObject): Entry {
  if (fn && active !== false && typeof type === 'string' && type !== 'visitor') {
    throw invalid(
      `plugin "${name}" has type "${type}", which only SVGO 1 and 2 (SVGR 6 and earlier) run. Make its fn return a visitor, such as { element: { enter(node) {} } }, and remove the type`,
    )
  }
  return {
    name: currentName(name),
    isActive: active !== false,
    params: isObject(params) ? params : undefined,
    fn,
  }
}

/** `name: false`, `name: true` or `name: params`. */
function readEdit([name, value]: [string, unknown]): Entry {
  if (!isObject(value)) return { name: currentName(name), isActive: Boolean(value), isEdit: true }
  const { active, ...params } = value
  const isDefinition = typeof value.fn === 'function' || (name === preset && 'params' in value)
  return { ...readNamed(name, isDefinition ? value : { active, params }), isEdit: true }
}

function currentName(name: string): string {
  return renamed.get(name) ?? name
}

function withoutUndefined(object: PlainObject): PlainObject {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined))
}

function invalid(reason: string): SvgcastError {
  return new SvgcastError('bad-config', `In the SVGO config, ${reason}`)
}
