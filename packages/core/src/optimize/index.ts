import type { Config, CustomPlugin, XastRoot } from 'svgo'
import { messageOf, SvgcastError } from '../base/errors.js'
import { namespaces } from '../base/vocabulary.js'
import type { Compilation } from '../options/compilation.js'
import type { ResolvedOptions } from '../options/types.js'
import { toXml, walkXast, type XastElement } from '../tree/xast.js'
import { translateSvgoConfig } from './legacy-config.js'
import { runSafePreset } from './preset.js'
import { type Shield, shieldFor } from './shield.js'
import { loadSvgo } from './svgo.js'

/**
 * Runs SVGO: the user's config as written, else the safe preset, which edits the tree in place.
 * `readAgain` reads the text that it is given, or else the file.
 */
export function optimize(
  file: XastElement,
  { options, state: { filePath }, warn }: Compilation,
  readAgain: (xml?: string) => XastElement,
): XastElement {
  const shield = shieldFor(options)
  const config =
    options.svgoConfig && shielded(userConfig(options.svgoConfig, options, filePath), shield)
  try {
    if (config) return readAgain(loadSvgo().optimize(toXml(file), config).data)
    // SVGO trims the text of every element that is not SVG's, which would join words in HTML.
    if (holdsOtherLanguage(file) || shield?.leavesExposed(file)) return file
    const root: XastRoot = { type: 'root', children: [file] }
    walkXast(file, trimText)
    shield?.raise(root)
    runSafePreset(root, options)
    shield?.lower(root)
    return file
  } catch (cause) {
    const reason = `SVGO failed: ${messageOf(cause).replace(/\.?$/, '.')}`
    const advice = `${reason} Check svgoConfig.`
    if (config) throw new SvgcastError('optimize-failed', advice, { filePath }, { cause })
    // Browsers draw what they can of such a file, and so does the component.
    warn('not-optimized', `${reason} Left as it is.`)
    return readAgain()
  }
}

function holdsOtherLanguage({ attributes: { xmlns }, children }: XastElement): boolean {
  if (xmlns === namespaces.html || xmlns === namespaces.math) return true
  return children.some((child) => child.type === 'element' && holdsOtherLanguage(child))
}

/** As SVGO's own parser would. */
function trimText(node: XastElement): void {
  if (loadSvgo()._collections.textElems.has(node.name)) return
  for (const child of node.children) if (child.type === 'text') child.value = child.value.trim()
  node.children = node.children.filter((child) => child.type !== 'text' || child.value !== '')
}

function userConfig(written: object, options: ResolvedOptions, filePath?: string): Config {
  const { datauri: _datauri, ...config } = translateSvgoConfig(written)
  if (options.precision !== undefined) config.floatPrecision = options.precision
  return filePath === undefined ? config : { path: filePath, ...config }
}

function shielded(config: Config, shield: Shield | undefined): Config {
  if (!shield) return config
  const plugins = config.plugins ?? ['preset-default' as const]
  return {
    ...config,
    plugins: [step('shield', shield.raise), ...plugins, step('unshield', shield.lower)],
  }
}

function step(name: string, run: (root: XastRoot) => void): CustomPlugin {
  return { name, fn: run }
}
