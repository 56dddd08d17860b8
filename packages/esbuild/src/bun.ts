import { readFileSync } from 'node:fs'
import path from 'node:path'
import type { Options } from '@svgcast/core'
import {
  formatWarning,
  parseSpecifier,
  reportWarnings,
  resolveOptions,
  selfContainedModule,
  type SvgSpecifier,
} from '@svgcast/core/internal'
import type { OnLoadResult, PluginBuild } from 'esbuild'
import { type ImportOfSvg, importsOf } from './import-type.js'

// Bun's plugins look like esbuild's, but they cannot call `build.resolve` or return warnings, and
// an import's query stays part of its path.

declare const Bun: { resolveSync(specifier: string, folder: string): string }

const svgPath = /\.[sS][vV][gG][zZ]?(\?|$)/
// A path with this query is none of the plugin's business.
const leftToBun = '?typed'
const loadedPath = /\.[sS][vV][gG][zZ]?(\?(?!typed$)|$)/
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
    const askedTypes = new Map<string, string | undefined>()
    build.onResolve({ filter: svgPath }, ({ path: specifier, importer }) => {
      const typed = typedImport(specifier, importer, options)
      const file = typed && locate(parseSpecifier(specifier)!.path, importer)
      if (!file) return undefined
      if (!typed.isCall) return { path: file + leftToBun }
      // Bun fails to load an `import()` that a plugin has resolved.
      askedTypes.set(file, typed.type)
      return undefined
    })
    return build.onLoad({ filter: loadedPath }, ({ path: id }) => {
      const svg = parseSpecifier(id)!
      const type = askedTypes.get(id)
      if (type === 'text') return script(codeFor({ ...svg, kind: 'raw' }))
      if (!type && (svg.kind !== 'bare' || isInScope(svg.path))) return script(codeFor(svg))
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
    if (!file || typedImport(specifier, importer, options)) return undefined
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

/** The import, if it asks for a type, as `with { type: 'text' }` does. That one is Bun's to answer. */
function typedImport(
  specifier: string,
  importer: string,
  options: Options,
): ImportOfSvg | undefined {
  const code = scriptText(importer)
  const imports = /\b(?:with|assert)\s*:?\s*\{/.test(code) ? importsOf(specifier, code) : []
  const typed = imports.find(({ type }) => type)
  if (!typed) return undefined
  if (imports.every(({ type }) => type)) return imports.find(({ isCall }) => isCall) ?? typed

  const message = `${specifier} is imported with and without a type. Bun does not tell a plugin which is which, so neither gets the type. Use ?raw or ?url in its place.`
  const warning = { code: 'ambiguous-import', filePath: importer, message }
  const resolved = resolveOptions({ options, filePath: importer }).options
  for (const shown of reportWarnings([warning], resolved))
    console.warn(`svgcast: ${formatWarning(shown)}`)
  return undefined
}

function scriptText(file: string): string {
  try {
    return readFileSync(file, 'utf8')
  } catch {
    // Another plugin has made the module up.
    return ''
  }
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
