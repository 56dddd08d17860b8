import type * as Babel from '@babel/core'
import type { Options, Scope } from '@svgcast/core'
import { scopeTest, version } from '@svgcast/core/internal'
import { type BabelApi, Inliner } from './inliner.js'
import { svgLoader } from './svg-loader.js'

export type PluginOptions = Options & Scope

/** The Babel plugin: replaces each import of an SVG file with the component's own code. */
export default function svgcast(
  babel: object,
  { include, exclude, ...options }: PluginOptions = {},
  root = process.cwd(),
): object {
  const api = babel as BabelApi
  // Babel takes dependencies only while a plugin is set up, before any import has been seen. But it
  // reads them after each file and flattens nested lists, so this one can grow.
  const dependencies: string[] = []
  api.cache.using(() => version)
  api.addExternalDependency?.(dependencies)
  const load = svgLoader(options, scopeTest({ include, exclude }, root), dependencies)

  return {
    name: 'svgcast',
    visitor: {
      // Before presets remove imports that look unused, or turn them into `require`.
      Program(program, { filename }) {
        new Inliner(api, program, (specifier, format) => load(specifier, filename, format)).run()
      },
    },
  } satisfies Babel.PluginObj
}
