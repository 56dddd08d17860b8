import { addToCacheVersion, type CacheSettings } from '@svgcast/core/internal'
import type { PluginOptions } from '@svgcast/webpack'
import { drawingQuery, imageCheckFor, loaderFor, urlQuery } from './loader.js'
import { notImages } from './not-images.js'

type Rule = Record<string, unknown>

export interface WebpackConfig extends CacheSettings {
  module: { rules: (Rule | '...' | false | null | undefined)[] }
  plugins?: unknown[]
}

export interface WebpackContext {
  dev: boolean
  nextRuntime?: 'nodejs' | 'edge'
  webpack?: { version?: string }
}

const svgFile = /\.svgz?$/i
// How Next.js asks for app/icon.svg and its other metadata files.
const metadataQuery = /__next_metadata/
const condition = /^(?:test|include|exclude|resource\w*|issuer\w*|dependency|with)$/

/**
 * On finding a top-level rule for `.svg`, Next.js takes SVG out of its image rule. So `?url` needs a
 * copy of that rule.
 */
export function addWebpackRules(
  config: WebpackConfig,
  options: PluginOptions,
  assetPrefix: string,
  context: WebpackContext,
): WebpackConfig {
  if (context.webpack?.version?.startsWith('4.')) {
    throw new Error('svgcast needs Next.js 13.4 or later, with webpack 5.')
  }
  const loader = loaderFor(options, { nextAssetPrefix: assetPrefix })
  const rules = config.module.rules.filter((rule) => typeof rule === 'object' && rule !== null)
  const imageRule = rules.find((rule) => rule.loader === 'next-image-loader')
  const ownRules = rules.filter((rule) => rule !== imageRule && takesSvg(rule))
  const images = imageRule ? [{ loader: imageRule.loader, options: imageRule.options }] : []
  config.module.rules.unshift({
    test: svgFile,
    issuer: { not: [/\.(?:css|s[ac]ss)$/i] },
    dependency: { not: ['url'] },
    resourceQuery: { not: [metadataQuery] },
    oneOf: [
      { ...loader, ...drawingOutput(context), resourceQuery: drawingQuery },
      // As under Turbopack, the project's own rules keep the files they take.
      ...ownRules.map(conditionsOf),
      ...images.map((image) => ({ ...image, resourceQuery: urlQuery })),
      loader,
    ],
  })
  config.module.rules.push({ resource: svgFile, rules: reactRulesIn(rules) })
  // With SVG rules of its own, a project's imports may well be images.
  if (ownRules.length === 0) {
    const scripts = { test: /\.[jt]sx?$/, exclude: /node_modules/, enforce: 'pre' }
    config.module.rules.push({ ...scripts, ...imageCheckFor(options) })
  }
  config.plugins = [...(config.plugins ?? []), notImages(loader.loader)]
  addToCacheVersion(config, loader.options)
  return config
}

/**
 * The App Router has a React of its own for each layer, which rules give to scripts. Before
 * Next.js 15 none gives it to other modules, and hooks fail in a second React.
 */
function reactRulesIn(rules: unknown): Rule[] {
  return (Array.isArray(rules) ? rules : []).filter(Boolean).flatMap((rule: Rule) => {
    const { test: _, ...conditions } = conditionsOf(rule)
    const { resolve } = rule as { resolve?: { alias?: Record<string, unknown> } }
    if (resolve?.alias?.react ?? resolve?.alias?.react$) return { ...conditions, resolve }
    const oneOf = reactRulesIn(rule.oneOf)
    return oneOf.length > 0 ? { ...conditions, oneOf } : []
  })
}

/** A server's build writes to a folder that is not served, and may be the only one to see a file. */
function drawingOutput({ dev, nextRuntime }: WebpackContext): Rule {
  const fromServer = dev || nextRuntime === 'edge' ? '../' : '../../'
  const filename = 'static/media/[name].[contenthash:8].svg'
  return {
    type: 'asset/resource',
    generator: { filename, ...(nextRuntime && { outputPath: fromServer }) },
  }
}

function takesSvg({ test, enforce, type, loader, use, oneOf }: Rule): boolean {
  const hasEffect = Boolean(type ?? loader ?? use ?? oneOf)
  return test instanceof RegExp && '.svg'.search(test) !== -1 && hasEffect && !enforce
}

function conditionsOf(rule: Rule): Rule {
  return Object.fromEntries(Object.entries(rule).filter(([key]) => condition.test(key)))
}
