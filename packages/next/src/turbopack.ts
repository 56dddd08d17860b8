import path from 'node:path'
import type { Scope } from '@svgcast/core'
import { asJson, reportWarnings, resolveOptions, showWarnings } from '@svgcast/core/internal'
import type { PluginOptions } from '@svgcast/webpack'
import { drawingQuery, loaderFor, urlQuery } from './loader.js'
import { markingRule, type MarkingSettings } from './marking/rule.js'
import { nextVersionTest } from './version.js'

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

const tooOld =
  'With Turbopack, svgcast needs Next.js 13.4.19 or later: upgrade, or leave out --turbo.'
const hidesQueries =
  'Before Next.js 15, Turbopack hides the query of an import, so ?url and ?raw give the component. ' +
  'For an image, use its src, width and height, as in <img src={photo.src}>.'

/** Adds the rules after the project's own, which thus keep the files they take. */
export function withTurbopackRules(
  config: TurbopackSettings,
  options: PluginOptions,
): TurbopackSettings {
  const isAtLeast = nextVersionTest()
  if (!isAtLeast('15')) {
    // These versions remark on Turbopack's settings under webpack too.
    if (!isTurbopackRunning()) return config
    warnOfAge(isAtLeast('13.4.19') ? hidesQueries : tooOld, options)
  }
  const withRules = (turbopack: Turbopack | undefined) => {
    const rules = isAtLeast('16.2')
      ? rulesFor(options, { ...turbopack, ...config.typescript }, config.assetPrefix ?? '')
      : oldRulesFor(options, isAtLeast('15'))
    return { ...turbopack, rules: { ...turbopack?.rules, ...rules } }
  }
  const { turbopack, experimental } = config
  return isAtLeast('15.3')
    ? { ...config, turbopack: withRules(turbopack ?? experimental?.turbo) }
    : { ...config, experimental: { ...experimental, turbo: withRules(experimental?.turbo) } }
}

function rulesFor(
  options: PluginOptions,
  settings: MarkingSettings,
  assetPrefix: string,
): Record<string, unknown> {
  const loaders = [loaderFor(sendable(options), { nextAssetPrefix: assetPrefix })]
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
      '*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}': markingRule(settings, sendable(options)),
    }),
  }
}

/** For the versions that refuse a condition on the query. */
function oldRulesFor(options: PluginOptions, passesQueries: boolean): Record<string, unknown> {
  const oldTurbopack = passesQueries ? 'passes-queries' : 'hides-queries'
  const loaders = [loaderFor(sendable(options), { oldTurbopack })]
  return { '*.{svg,svgz,SVG}': { loaders, as: '*.js' } }
}

/** Next.js 13 reads the config once before it sets the variable. */
function isTurbopackRunning(): boolean {
  const isFlag = (word: string) => /^--(?:experimental-)?turbo$/.test(word)
  return (
    Boolean(process.env.TURBOPACK ?? process.env.EXPERIMENTAL_TURBOPACK) ||
    process.argv.some(isFlag)
  )
}

function warnOfAge(message: string, settings: PluginOptions): void {
  // The processes that Next.js starts read the config again, and inherit this.
  if (process.env.SVGCAST_WARNED_OF_TURBOPACK) return
  const { include: _include, exclude: _exclude, ...given } = settings
  const { options } = resolveOptions({ options: given, filePath: path.resolve('any.svg') })
  const warnings = reportWarnings([{ code: 'old-turbopack', message }], options)
  showWarnings(warnings, options, (line) => console.warn(`svgcast: ${line}`))
  process.env.SVGCAST_WARNED_OF_TURBOPACK = '1'
}

function sendable(options: PluginOptions): PluginOptions {
  try {
    return asJson(options, 'Turbopack')
  } catch (error) {
    // No other bundler reads these rules.
    if (isTurbopackRunning()) throw error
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
