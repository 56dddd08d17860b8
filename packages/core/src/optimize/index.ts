import type { Config, CustomPlugin, XastRoot } from 'svgo'
import { colourKey } from '../css/colour.js'
import { messageOf, SvgcastError } from '../errors.js'
import type { ResolvedOptions } from '../options/types.js'
import { read } from '../read/index.js'
import { colourProperties, namespaces } from '../vocabulary.js'
import { translateSvgoConfig } from './legacy-config.js'
import { runSafePreset } from './preset.js'
import { forEachElement, loadSvgo } from './svgo.js'

/** Runs SVGO on canonical XML: the user's config as written, else the safe preset. */
export function optimize(xml: string, options: ResolvedOptions, filePath?: string): string {
  const { svgoConfig } = options
  // SVGO trims the text of every element that is not SVG's, which would join words in HTML.
  const holdsProse = xml.includes(`"${namespaces.html}"`) || xml.includes(`"${namespaces.math}"`)
  if (holdsProse && !svgoConfig) return xml

  const config: Config = svgoConfig
    ? userConfig(svgoConfig, options, filePath)
    : { plugins: [step('safe-preset', (root) => runSafePreset(root, options, xml))] }
  try {
    const { data } = loadSvgo().optimize(xml, shieldReplacedColours(config, options))
    // A user's config can add comments, CDATA or indentation.
    return svgoConfig ? read(data, options, filePath, []) : data
  } catch (cause) {
    const hint = svgoConfig ? 'Check svgoConfig.' : 'Set svgo to false (--no-svgo) for this file.'
    const reason = `SVGO failed: ${messageOf(cause).replace(/\.?$/, '.')} ${hint}`
    throw new SvgcastError('optimize-failed', reason, { filePath }, { cause })
  }
}

function userConfig(written: object, options: ResolvedOptions, filePath?: string): Config {
  const { datauri: _datauri, ...config } = translateSvgoConfig(written)
  if (options.precision !== undefined) config.floatPrecision = options.precision
  return filePath === undefined ? config : { path: filePath, ...config }
}

function step(name: string, run: (root: XastRoot) => void): CustomPlugin {
  return { name, fn: (root) => void run(root) }
}

const shield = 'var(--svgcast-shield,'

/** SVGO deletes a colour that is the default; one that is due to be replaced must outlive it. */
function shieldReplacedColours(config: Config, { replaceAttrValues }: ResolvedOptions): Config {
  const keys = Object.keys(replaceAttrValues ?? {}).map(colourKey)
  const atRisk = new Set<string | undefined>(
    keys.filter((key) => /^#(0{6}|f{6})ff$/.test(key ?? '')),
  )
  if (atRisk.size === 0) return config

  const editColours = (name: string, edit: (value: string) => string): CustomPlugin =>
    step(name, (root) =>
      forEachElement(root, ({ attributes }) => {
        for (const property of colourProperties) {
          const value = attributes[property]
          if (value !== undefined) attributes[property] = edit(value)
        }
      }),
    )
  const plugins = [
    editColours('shield', (value) => (atRisk.has(colourKey(value)) ? `${shield}${value})` : value)),
    ...(config.plugins ?? ['preset-default' as const]),
    editColours('unshield', (value) =>
      value.startsWith(shield) ? value.slice(shield.length, -1) : value,
    ),
  ]
  return { ...config, plugins }
}
