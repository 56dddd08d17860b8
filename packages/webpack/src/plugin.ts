import type { Options, Scope } from '@svgcast/core'
import { addToCacheVersion, importKind, scopeTest } from '@svgcast/core/internal'
import type { Compiler, Rule } from './host.js'
import { isAssetType, loadersOf, matches, rulesIn } from './rules.js'
import type { RuleSettings } from './settings.js'
import { writeTypesFor } from './types.js'

export interface PluginOptions extends Options, Scope {
  /** Folders in which each SVG file gets a declaration with its exact types. */
  types?: readonly string[] | undefined
}

const svgFile = /\.svgz?$/i
const documentFile = /\.(?:p?css|less|s[ac]ss|styl|html?|ejs)$/i
const stockLoader = /(?:file|url|raw|image)-loader|@svgr[\\/]webpack/

/** Adds svgcast's rules to webpack or Rspack, and takes SVG imports away from stock asset rules. */
export class SvgcastPlugin {
  constructor(private readonly options: PluginOptions = {}) {}

  apply(host: object): void {
    const compiler = host as Compiler
    const { types, include, exclude, ...options } = this.options
    const isInScope = scopeTest({ include, exclude }, compiler.context)
    if (types) writeTypesFor(compiler, types, options, isInScope)
    const components = [importsOf('react', 'raw'), { ...importsOf('bare'), include: isInScope }]
    const usedBy = (importer: RuleSettings['importer']) => ({
      use: [{ loader: __filename, options: { ...options, importer } }],
    })
    const ours = [
      ...[...components, importsOf('url')].map((rule) => ({ ...rule, ...usedBy('script') })),
      // css-loader and html-loader `require` their images under `esModule: false`.
      { ...importsOf('bare', 'url'), issuer: documentFile, ...usedBy('document') },
    ]

    // By then the other plugins have added their rules.
    compiler.hooks.afterEnvironment.tap('svgcast', () => {
      addToCacheVersion(compiler.options, this.options)
      const { module } = compiler.options
      module.rules = [
        // The first rule's loader runs last, so other loaders may prepare the SVG.
        { oneOf: ours },
        ...yieldTo(components, module.rules),
      ]
    })
  }
}

function importsOf(...kinds: string[]): Rule {
  return {
    test: svgFile,
    resourceQuery: (query) => kinds.includes(importKind(query)),
    dependency: { not: ['url'] },
    issuer: { not: [documentFile] },
  }
}

/** A copy of the rules in which stock asset rules do nothing to the given imports. */
function yieldTo(imports: Rule[], rules: unknown[]): unknown[] {
  return rules.map((entry) => {
    const [rule] = rulesIn([entry])
    // A rule for a query of its own, such as `?inline`, is no stock rule.
    if (!rule || (rule.resourceQuery && !matches(rule.resourceQuery, ''))) return entry
    if (isAssetType(rule.type) || usesStockLoader(rule)) {
      const { type, generator, parser, enforce, loader, options, use, oneOf, rules, ...rest } = rule
      const effects = { type, generator, parser, enforce, loader, options, use, oneOf, rules }
      return { ...rest, oneOf: [...imports, effects] }
    }
    return {
      ...rule,
      ...(rule.oneOf && { oneOf: yieldTo(imports, rule.oneOf) }),
      ...(rule.rules && { rules: yieldTo(imports, rule.rules) }),
    }
  })
}

function usesStockLoader(rule: Rule): boolean {
  return loadersOf(rule).some(({ loader = '' }) => stockLoader.test(loader))
}
