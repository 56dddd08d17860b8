import type { Config, CustomPlugin, XastRoot } from 'svgo'
import { messageOf, SvgcastError, type Warning } from '../errors.js'
import type { ResolvedOptions } from '../options/types.js'
import { read } from '../read/index.js'
import { namespaces } from '../vocabulary.js'
import { translateSvgoConfig } from './legacy-config.js'
import { runSafePreset } from './preset.js'
import { type Shield, shieldFor } from './shield.js'
import { loadSvgo } from './svgo.js'
import { editAsXast } from './xast.js'

/** Runs SVGO on canonical XML: the user's config as written, else the safe preset. */
export function optimize(
  xml: string,
  options: ResolvedOptions,
  filePath: string | undefined,
  warnings: Warning[],
): string {
  const shield = shieldFor(options)
  const config =
    options.svgoConfig && shielded(userConfig(options.svgoConfig, options, filePath), shield)
  try {
    if (!config) return withSafePreset(xml, options, shield)
    // A user's config can add comments, CDATA or indentation.
    return read(loadSvgo().optimize(xml, config).data, options, filePath, [])
  } catch (cause) {
    const reason = `SVGO failed: ${messageOf(cause).replace(/\.?$/, '.')}`
    if (config) {
      throw new SvgcastError(
        'optimize-failed',
        `${reason} Check svgoConfig.`,
        { filePath },
        { cause },
      )
    }
    // Browsers draw what they can of such a file, and so does the component.
    warnings.push({ code: 'not-optimized', message: `${reason} Left as it is.`, filePath })
    return xml
  }
}

function withSafePreset(xml: string, options: ResolvedOptions, shield: Shield | undefined): string {
  // SVGO trims the text of every element that is not SVG's, which would join words in HTML.
  if (xml.includes(`"${namespaces.html}"`) || xml.includes(`"${namespaces.math}"`)) return xml
  return editAsXast(xml, (root) => {
    shield?.raise(root)
    runSafePreset(root, options, xml)
    shield?.lower(root)
  })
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
