import path from 'node:path'
import type { PluginOptions } from '@svgcast/webpack'
import { imageCheckFor } from '../loader.js'
import { hiddenSvgNames } from './aliases.js'
import type { MarkingOptions } from './context.js'

export interface MarkingSettings {
  rules?: Record<string, unknown> | undefined
  resolveAlias?: Record<string, unknown> | undefined
  tsconfigPath?: string | undefined
}

// Turbopack tests these itself, so that only the scripts that may import an SVG file reach Node.
const importStart = /\b(?:from|import|require)(?:[\s(]|\/\*[^*]*\*\/)*["'`]/.source
const computedImport =
  /\b(?:import|require)\s*\(\s*(?:[^\s"']|["'][^"']*["']\s*\+)|\.context\s*\(|import\.meta\.glob/

/** Turbopack's rule that runs `mark-imports` on scripts. Compiled MDX is a script too. */
export function markingRule(settings: MarkingSettings, given: PluginOptions): object {
  const { rules, resolveAlias = {}, tsconfigPath = 'tsconfig.json' } = settings
  const names = hiddenSvgNames(process.cwd(), { resolveAlias, tsconfigPath }).map(expressionFor)
  const options: MarkingOptions = {
    resolveAlias,
    tsconfigPath,
    hiddenNames: `^(?:${names.join('|')})$`,
    ownQueries: queriesIn(rules),
    ...(given.warnings && { warnings: given.warnings }),
  }
  const requests = ['[^\\n;]*\\.[sS][vV][gG]', ...names.map((name) => `${name}["'\`]`)]
  return {
    loaders: [
      { loader: path.join(__dirname, 'mark-imports.cjs'), options },
      // The last loader runs first. With SVG rules of its own, a project's imports may well be images.
      ...(Object.keys(rules ?? {}).some((glob) => /svg/i.test(glob)) ? [] : [imageCheckFor(given)]),
    ],
    condition: {
      any: [
        { content: new RegExp(`${importStart}(?:${requests.join('|')})`) },
        { all: [{ not: 'foreign' }, { content: computedImport }] },
      ],
    },
  }
}

function expressionFor(name: string): string {
  return name.replace(/[$()+.?[\\\]^{|}]/g, '\\$&').replace('*', '.*')
}

function queriesIn(value: unknown): MarkingOptions['ownQueries'] {
  if (typeof value !== 'object' || value === null) return []
  return Object.entries(value).flatMap(([key, item]: [string, unknown]) => {
    if (key === 'loaders') return []
    if (key !== 'query') return queriesIn(item)
    return [item instanceof RegExp ? { source: item.source, flags: item.flags } : String(item)]
  })
}
