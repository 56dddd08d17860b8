import type { Config } from 'svgo'
import { SvgcastError } from '../base/errors.js'
import { isObject, type PlainObject } from '../options/plain-data.js'
import { describe } from '../options/validate.js'

/** One plugin as any version of SVGO could name it. */
interface Entry {
  name: string
  isActive: boolean
  params?: PlainObject | undefined
  fn?: unknown
  /** Written in SVGO 1's way, where an entry edits the default list. */
  isEdit?: boolean
}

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
const renamed = new Map([
  ['cleanupIDs', 'cleanupIds'],
  ['removeScriptElement', 'removeScripts'],
])
const pluginLike =
  /^(add|cleanup|collapse|convert|inline|merge|minify|move|prefix|remove|reuse|sort)[A-Z]/

const translated = new WeakMap<object, Config>()

/** A config written for SVGO 1, 2, 3 or 4, as SVGO 4 takes it without a warning. */
export function translateSvgoConfig(config: object): Config {
  if (!translated.has(config)) translated.set(config, translate(config as PlainObject))
  return translated.get(config)!
}

function translate(config: PlainObject): Config {
  const { plugins, full, multipass, floatPrecision, js2svg } = config
  const strays = Object.entries(config).filter(([key]) => pluginLike.test(key))
  const entries = [...readList(plugins), ...strays.map(readEdit)]

  // SVGO 1's list edits the defaults. So does one that only switches plugins off, to mean anything.
  const editsDefaults =
    !Array.isArray(plugins) ||
    entries.some((entry) => entry.isEdit) ||
    (entries.length > 0 && entries.every((entry) => !entry.isActive))
  if (editsDefaults && !full && !entries.some((entry) => entry.name === preset)) {
    entries.unshift({ name: preset, isActive: true })
  }

  const hasPreset = entries.some((entry) => entry.name === preset && entry.isActive)
  const isOverride = (entry: Entry) =>
    hasPreset && presetPlugins.has(entry.name) && !entry.fn && (entry.isEdit || !entry.isActive)
  const list = entries
    .filter((entry) => entry.isActive && !isOverride(entry))
    .flatMap((entry) =>
      entry.name === preset ? expandPreset(entry, entries.filter(isOverride)) : [entry],
    )
    .map(({ name, params, fn }) => withoutUndefined({ name, params, fn }))
  // `datauri` is left out: the result must stay SVG.
  return withoutUndefined({ multipass, floatPrecision, js2svg, plugins: list }) as Config
}

/** The preset, followed by the overridden plugins that it no longer holds. */
function expandPreset({ params }: Entry, edits: Entry[]): Entry[] {
  const own = Object.entries(isObject(params?.overrides) ? params.overrides : {})
  // SVGO reads a null override as "no change".
  const all = [...own.filter(([, value]) => value != null).map(readEdit), ...edits]
  const overrides = Object.fromEntries(
    all
      .filter(({ name }) => presetPlugins.has(name))
      .map((edit) => [edit.name, edit.isActive && (edit.params ?? {})]),
  )
  const moved = all.filter(({ name, isActive }) => isActive && !presetPlugins.has(name))
  return [{ name: preset, isActive: true, params: { ...params, overrides } }, ...moved]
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
      `plugin "${name}" has type "${type}", which SVGO no longer runs. Make its fn return a visitor`,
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
