import { createRequire } from 'node:module'
import path from 'node:path'
import type { Scope } from '@svgcast/core'
import { asJson } from '@svgcast/core/internal'
import type { PluginOptions } from '@svgcast/webpack'
import { drawingQuery, imageCheckFor, loaderFor, urlQuery } from './loader.js'
import { markingRule, type MarkingSettings } from './marking/rule.js'

interface Turbopack {
  rules?: Record<string, unknown>
  resolveAlias?: Record<string, unknown>
}

export interface TurbopackSettings {
  assetPrefix?: string
  turbopack?: Turbopack
  experimental?: { turbo?: Turbopack }
  typescript?: { tsconfigPath?: string }
}

const askedQuery = /[?&](?:react|external|raw)(?:[&=]|$)/
const markedQuery = /[?&]component(?:&|$)/

/** Adds the rules after the project's own, which thus keep the files they take. */
export function withTurbopackRules(
  config: TurbopackSettings,
  options: PluginOptions,
): TurbopackSettings {
  const withRules = (turbopack: Turbopack | undefined) => ({
    ...turbopack,
    rules: {
      ...turbopack?.rules,
      ...rulesFor(options, { ...turbopack, ...config.typescript }, config.assetPrefix ?? ''),
    },
  })
  const { turbopack, experimental } = config
  return isNextAtLeast(15, 3)
    ? { ...config, turbopack: withRules(turbopack ?? experimental?.turbo) }
    : { ...config, experimental: { ...experimental, turbo: withRules(experimental?.turbo) } }
}

function rulesFor(
  options: PluginOptions,
  settings: MarkingSettings,
  assetPrefix: string,
): Record<string, unknown> {
  // Older versions refuse a condition on the query.
  if (!isNextAtLeast(16, 2)) {
    return { '*.{svg,svgz,SVG}': { loaders: [loaderFor(sendable(options))], as: '*.js' } }
  }

  const loaders = [loaderFor(sendable(options), assetPrefix)]
  const hasBareImports = !Array.isArray(options.include) || options.include.length > 0
  const bare = { all: [{ query: markedQuery }, ...exclusions(options)] }
  const wanted = { any: [{ query: askedQuery }, ...(hasBareImports ? [bare] : [])] }
  const isFile = { any: [{ query: urlQuery }, { query: drawingQuery }] }
  return {
    '*.{svg,svgz,SVG}': [
      { loaders, as: '*.js', condition: { all: [{ not: isFile }, wanted] } },
      { loaders, type: 'asset', condition: { query: drawingQuery } },
    ],
    ...(hasBareImports && {
      '*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}': markingRule(settings, imageCheckFor(sendable(options))),
    }),
  }
}

function sendable(options: PluginOptions): PluginOptions {
  try {
    return asJson(options, 'Turbopack')
  } catch (error) {
    // Next.js sets this variable for the commands that use Turbopack; no other reads these rules.
    if (process.env.TURBOPACK) throw error
    return {}
  }
}

/** As much of the scope as holds for paths from Turbopack's root. The loader checks the rest. */
function exclusions({ exclude }: Scope): object[] {
  return [exclude]
    .flat()
    .filter((pattern) => pattern instanceof RegExp && !/(?<!\[)\^/.test(pattern.source))
    .map((pattern) => ({ not: { path: pattern } }))
}

function isNextAtLeast(major: number, minor: number): boolean {
  const [hasMajor = Infinity, hasMinor = 0] = nextVersion()?.split('.').map(Number) ?? []
  return hasMajor > major || (hasMajor === major && hasMinor >= minor)
}

function nextVersion(): string | undefined {
  for (const from of [path.resolve('index.js'), __filename]) {
    try {
      return (createRequire(from)('next/package.json') as { version: string }).version
    } catch {
      // The command may have been run from outside the project.
    }
  }
  return undefined
}
