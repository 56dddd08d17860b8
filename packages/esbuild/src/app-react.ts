import { isInside, parseSpecifier } from '@svgcast/core/internal'
import type { PluginBuild } from 'esbuild'

const library = /^p?react(-native-svg|\/[\w-]+)?$/
const resolving = Symbol('resolving')

/** Under pnpm, a package that holds only SVG files has no React within reach. It gets the app's. */
export function addAppReact(build: PluginBuild, root: string): void {
  build.onResolve({ filter: library }, async ({ path, pluginData, ...request }) => {
    const svg = pluginData === resolving ? undefined : parseSpecifier(request.importer)
    if (!svg || isInside(root, svg.path)) return undefined
    const from = (resolveDir: string) =>
      build.resolve(path, { ...request, resolveDir, pluginData: resolving })
    if ((await from(request.resolveDir)).errors.length === 0) return undefined
    const found = await from(root)
    return found.errors.length === 0 ? found : undefined
  })
}
