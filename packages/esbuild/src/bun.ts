import path from 'node:path'
import type { Options } from '@svgcast/core'
import { parseSpecifier, selfContainedModule, type SvgSpecifier } from '@svgcast/core/internal'
import type { OnLoadResult, PluginBuild } from 'esbuild'

// Bun's plugins look like esbuild's, but they cannot call `build.resolve` or return warnings, and
// an import's query stays part of its path.

declare const Bun: { resolveSync(specifier: string, folder: string): string }

const svgPath = /\.[sS][vV][gG][zZ]?(\?|$)/
const documentFile = /\.(?:css|html?)$/i

/** Sets the plugin up in Bun's bundler or in its runtime. */
export function setUpBun(
  build: PluginBuild,
  options: Options,
  isInScope: (file: string) => boolean,
): void {
  const codeFor = ({ path: filePath, kind }: SvgSpecifier) =>
    selfContainedModule({ host: '@svgcast/esbuild', filePath, kind, options }, console.warn)

  if (!build.initialOptions) {
    return build.onLoad({ filter: svgPath }, ({ path: id }) => {
      const svg = parseSpecifier(id)!
      if (svg.kind !== 'bare' || isInScope(svg.path)) return script(codeFor(svg))
      // The runtime needs an answer for every file. This is its own for an image.
      return script(`export default ${JSON.stringify(svg.path)}`)
    })
  }

  // The plain path stays the image, which stylesheets and pages share. A module's path has a query.
  build.onResolve({ filter: svgPath }, ({ path: specifier, importer }) => {
    const svg = parseSpecifier(specifier)
    // To build a module again, the dev server asks for its path with no importer.
    if (svg?.query && !importer) return { path: specifier }
    const file = svg && importer && !documentFile.test(importer) && locate(svg.path, importer)
    if (!file) return undefined
    const isImage = svg.kind === 'url' || (svg.kind === 'bare' && !isInScope(file))
    return { path: isImage ? file : `${file}?${svg.kind === 'bare' ? 'component' : svg.kind}` }
  })
  const isDevServer = Object.keys(build.initialOptions.entryPoints ?? []).length === 0
  build.onLoad({ filter: /\.[sS][vV][gG][zZ]?\?(component|react|raw)$/ }, ({ path: id }) => {
    const svg = parseSpecifier(id)!
    // The dev server watches only plain paths, and builds a changed image's importers again.
    const watching = isDevServer ? `\nimport ${JSON.stringify(`${svg.path}?url`)}` : ''
    return script(codeFor(svg) + watching)
  })
}

function script(contents: string): OnLoadResult {
  return { contents, loader: 'js' }
}

function locate(specifier: string, importer: string): string | undefined {
  try {
    const file = Bun.resolveSync(specifier, path.dirname(importer))
    // A package can be called `two.svg`.
    return parseSpecifier(file)?.path
  } catch {
    // Bun has its own message for a missing file.
    return undefined
  }
}
