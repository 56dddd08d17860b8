import path from 'node:path'
import type { Options } from '@svgcast/core'
import { addToCacheVersion, type CacheSettings } from '@svgcast/core/internal'
import type { Condition, Rule } from './host.js'
import { rulesIn, takesFile } from './rules.js'
import type { RuleSettings } from './settings.js'

/** The options of @rsbuild/plugin-svgr. */
export interface RsbuildOptions {
  /** With `exportType`, bare imports give components too. */
  svgrOptions?: Options | undefined
  /** Bare imports give the URL, and the component as `ReactComponent`. */
  mixedImport?: boolean | undefined
  /** The query that asks for a component, beside `?react`. */
  query?: RegExp | undefined
  /** Files whose bare imports stay URLs. */
  exclude?: Condition | undefined
  /** Scripts whose bare imports stay URLs. */
  excludeImporter?: Condition | undefined
  /** Has no effect. */
  parallel?: boolean | undefined
}

export interface RsbuildPlugin {
  name: string
  setup(api: object): void
}

interface RspackConfig extends CacheSettings {
  module?: { rules?: unknown[] }
}

interface Api {
  modifyRspackConfig(change: (config: RspackConfig) => void): void
}

const script = /\.(?:[cm]?[jt]s|[jt]sx|mdx)$/
const askedQuery = /[?&](?:react|external)(?:[&=]|$)/

/** The plugin for Rsbuild. As with its own, `?react` gives a component and a bare import a URL. */
export function pluginSvgcast(options: RsbuildOptions = {}): RsbuildPlugin {
  return {
    name: 'svgcast',
    setup: (api) =>
      (api as Api).modifyRspackConfig((config) => {
        addToCacheVersion(config, options)
        const { module } = config
        // Rsbuild has one rule for SVG files, with a branch for each query and a last for the rest.
        const branches = rulesIn(module?.rules).find(
          (rule) => rule.test && rule.oneOf && takesFile(rule, '/a.svg', ''),
        )?.oneOf
        const { asked, bare } = rulesFor(options)
        if (!branches) return void module?.rules?.push({ test: /\.svg$/i, oneOf: [asked, ...bare] })
        branches.splice(-1, 0, asked, ...bare)
      }),
  }
}

export { pluginSvgcast as pluginSvgr }

function rulesFor(options: RsbuildOptions): { asked: Rule; bare: Rule[] } {
  const { svgrOptions, mixedImport, query, exclude, excludeImporter } = options
  const ruleWith = (fixed: Options): Rule => ({
    type: 'javascript/auto',
    dependency: { not: ['url'] },
    loader: path.join(__dirname, 'index.cjs'),
    options: { ...svgrOptions, ...fixed, importer: 'script' } satisfies Options & RuleSettings,
  })
  const asked = {
    ...ruleWith({ exportType: 'default' }),
    resourceQuery: query ? [askedQuery, query] : askedQuery,
  }

  const exportType = svgrOptions?.exportType ?? (mixedImport ? 'named' : undefined)
  if (!exportType) return { asked, bare: [] }
  const hasUrl = mixedImport && exportType === 'named'
  const bare = {
    ...ruleWith(hasUrl ? { exportType, defaultExport: 'url' } : { exportType }),
    issuer: excludeImporter ? { and: [script, { not: excludeImporter }] } : script,
    ...(exclude && { exclude }),
  }
  return { asked, bare: [bare] }
}
