import type { Config, CustomPlugin, PluginConfig, XastRoot } from 'svgo'
import { namespaces } from '../base/vocabulary.js'
import type { DropInOptions } from '../options/drop-in.js'
import { keptIdTest } from '../options/kept-ids.js'
import type { ResolvedOptions } from '../options/types.js'
import { toXml, walkXast, type XastElement } from '../tree/xast.js'
import { idsOf, keptElementsIn } from './kept-elements.js'
import { translateSvgoConfig } from './legacy-config.js'
import { mendPreset } from './mend-preset.js'
import type { Shield } from './shield.js'
import { forEachElement, loadSvgo } from './svgo.js'

const xlink = 'xmlns:xlink'

/** The user's `svgoConfig`, in the form that SVGO 4 takes. */
export function userConfig(written: object, options: ResolvedOptions, filePath?: string): Config {
  const { config: translated, titles } = translateSvgoConfig(written)
  const config = { ...translated }
  if (titles === 'removed' && !options.title && !options.a11y)
    config.plugins = [...(config.plugins ?? []), 'removeTitle']
  if (options.precision !== undefined) config.floatPrecision = options.precision
  return filePath === undefined ? config : { path: filePath, ...config }
}

/** Runs SVGO itself, on text. `read` turns its result into a tree again. */
export function runUserConfig(
  file: XastElement,
  config: Config,
  options: DropInOptions,
  shield: Shield | undefined,
  read: (xml: string) => XastElement,
): XastElement {
  let plugins = config.plugins ?? ['preset-default']
  if (options.mendsSvgo) plugins = mendPreset(plugins, file)
  const isKept = keptIdTest(options)
  if (isKept) plugins = keepingIds(plugins, idsOf(keptElementsIn(file, isKept)))
  // Under SVGR, `replaceAttrValues` sees what SVGO has written.
  if (shield && (!options.isDropIn || options.valueProps))
    plugins = [step('shield', shield.raise), ...plugins, step('unshield', shield.lower)]

  let declaresXlink = false
  const noteRoot = step('note-root', ({ children }) => {
    declaresXlink = children.some((node) => node.type === 'element' && xlink in node.attributes)
  })
  // SVGO refuses a prefix that is not declared.
  const xml = toXml(file)
  const lacksXlink = !(xlink in file.attributes) && xml.includes(' xlink:')
  const input = lacksXlink ? xml.replace('<svg', `<svg ${xlink}="${namespaces.xlink}"`) : xml
  const result = read(
    loadSvgo().optimize(input, { ...config, plugins: [...plugins, noteRoot] }).data,
  )
  // Reading declares the prefix again, also where the config has removed that on purpose.
  if (lacksXlink || !declaresXlink) delete result.attributes[xlink]
  return result
}

function step(name: string, run: (root: XastRoot) => void): CustomPlugin {
  return { name, fn: run }
}

function keepingIds(plugins: PluginConfig[], ids: string[]): PluginConfig[] {
  // A minified id could be one that `keepIds` names, and would then not be made unique.
  const preserving = (params: { preserve?: string | string[] } = {}): object => ({
    ...params,
    minify: false,
    preserve: ids.concat(params.preserve ?? []),
  })
  return plugins.flatMap((plugin): PluginConfig[] => {
    if (typeof plugin !== 'string' && 'fn' in plugin) return [plugin]
    const { name, params = {} } = (typeof plugin === 'string' ? { name: plugin } : plugin) as {
      name: string
      params?: { preserve?: string[]; overrides?: { cleanupIds?: object | false } }
    }
    if (name === 'prefixIds') return withoutRenaming(plugin, ids)
    if (name === 'cleanupIds') return [{ name, params: preserving(params) }]
    const cleanupIds = params.overrides?.cleanupIds
    if (name !== 'preset-default' || cleanupIds === false) return [plugin]
    const overrides = { ...params.overrides, cleanupIds: preserving(cleanupIds) }
    return [{ name, params: { ...params, overrides } }]
  })
}

/** `prefixIds` cannot be told to skip an id, so its work on these is undone. */
function withoutRenaming(plugin: PluginConfig, ids: string[]): PluginConfig[] {
  const owners = new Map<XastElement, string>()
  const note = step('note-ids', (root) =>
    forEachElement(root, (node) => {
      const { id } = node.attributes
      if (id !== undefined && ids.includes(id)) owners.set(node, id)
    }),
  )
  const undo = step('restore-ids', ({ children }) => {
    const originals = new Map([...owners].map(([node, id]) => [node.attributes.id, id]))
    const restore = (text: string): string =>
      text.replace(/[\w\u0080-\uffff-]+/g, (word) => originals.get(word) ?? word)
    for (const svg of children)
      if (svg.type === 'element') walkXast(svg, (node) => editText(node, restore))
    for (const [node, id] of owners) node.attributes.id = id
    owners.clear()
  })
  return [note, plugin, undo]
}

function editText(
  { name, attributes, children }: XastElement,
  edit: (text: string) => string,
): void {
  for (const key in attributes) attributes[key] = edit(attributes[key] as string)
  if (name !== 'style') return
  for (const child of children) if (child.type === 'text') child.value = edit(child.value)
}
