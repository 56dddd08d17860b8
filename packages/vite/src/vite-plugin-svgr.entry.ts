import type { Options } from '@svgcast/core'
import { svgrDefaults, type Warning } from '@svgcast/core/internal'
import { demandFor } from './asked-exports.js'
import type { PluginOptions } from './options.js'
import { createPlugin, type SvgcastPlugin } from './plugin.js'

/** The options of vite-plugin-svgr 2 to 5. svgcast's own go in `svgrOptions`, or beside it. */
export interface VitePluginSvgrOptions extends PluginOptions {
  /** A plain import gives the component, and not the URL. */
  exportAsDefault?: boolean | undefined
}

/** The name of the same type before version 4. */
export type ViteSvgrOptions = VitePluginSvgrOptions

/** vite-plugin-svgr reads these only inside `svgrOptions`. */
const svgrOptionNames = new Set(
  `configFile descProp dimensions expandProps exportType icon index jsx jsxRuntime jsxRuntimeImport
  memo namedExport native plugins prettier prettierConfig ref replaceAttrValues runtimeConfig
  svgProps svgo svgoConfig template titleProp typescript`.split(/\s+/),
)

/** Stands in for vite-plugin-svgr, with its imports, options and defaults. */
export default function svgr(given: VitePluginSvgrOptions = {}): SvgcastPlugin {
  const { exportAsDefault, ...rest } = given
  const misplaced = Object.keys(rest).filter((name) => svgrOptionNames.has(name))
  const options: PluginOptions = Object.fromEntries(
    Object.entries(rest).filter(([name]) => !misplaced.includes(name)),
  )
  const { defaultExport, namedExport }: Options = { ...options.svgrOptions, ...options }
  const hasInclude = [options.include ?? []].flat().length > 0
  const takesPlainImports = Boolean(exportAsDefault) || hasInclude || defaultExport === 'component'

  return createPlugin(options, {
    defaults: svgrDefaults['vite-plugin-svgr'],
    warnings: misplaced.map(misplacedWarning),
    takesPlainImports,
    asksByName(specifier, importer) {
      const demand = demandFor(namedExport ?? 'ReactComponent', specifier, importer)
      // A guess must not turn a default export that is the component into the URL.
      return demand === 'yes' || (demand === 'maybe' && !takesPlainImports)
    },
  })
}

function misplacedWarning(name: string): Warning {
  const message = `Option "${name}" is ignored, as vite-plugin-svgr ignores it. Move it into svgrOptions, or remove it.`
  return { code: 'bad-config', message }
}
