import type { Config, CustomPlugin, XastRoot } from 'svgo'
import { messageOf, SvgcastError } from '../errors.js'
import type { ResolvedOptions } from '../options/types.js'
import { read } from '../read/index.js'
import { namespaces } from '../vocabulary.js'
import { translateSvgoConfig } from './legacy-config.js'
import { runSafePreset } from './preset.js'
import { type Shield, shieldFor } from './shield.js'
import { loadSvgo } from './svgo.js'
import { editAsXast } from './xast.js'

/** Runs SVGO on canonical XML: the user's config as written, else the safe preset. */
export function optimize(xml: string, options: ResolvedOptions, filePath?: string): string {
  const { svgoConfig } = options
  // SVGO trims the text of every element that is not SVG's, which would join words in HTML.
  const holdsProse = xml.includes(`"${namespaces.html}"`) || xml.includes(`"${namespaces.math}"`)
  if (holdsProse && !svgoConfig) return xml

  const shield = shieldFor(options)
  const config = svgoConfig && shielded(userConfig(svgoConfig, options, filePath), shield)
  try {
    // A user's config can add comments, CDATA or indentation.
    if (config) return read(loadSvgo().optimize(xml, config).data, options, filePath, [])
    return editAsXast(xml, (root) => {
      shield?.raise(root)
      runSafePreset(root, options, xml)
      shield?.lower(root)
    })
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

function shielded(config: Config, shield: Shield | undefined): Config {
  if (!shield) return config
  const plugins = config.plugins ?? ['preset-default' as const]
  return {
    ...config,
    plugins: [step('shield', shield.raise), ...plugins, step('unshield', shield.lower)],
  }
}

function step(name: string, run: (root: XastRoot) => void): CustomPlugin {
  return { name, fn: (root) => void run(root) }
}
