import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import vm from 'node:vm'
import type { Options } from '@svgcast/core'
import {
  cacheKey,
  compileImport,
  dataUrlOf,
  formatWarning,
  type ImportRequest,
  originalBytes,
  type ResolvedOptions,
  resolveOptions,
} from '@svgcast/core/internal'
import { imageStub } from './image-stub.js'

interface Settings extends Options {
  /** From `withSvgcast`: the config maps images to a stub, which `?url` is to give. */
  hasImageStub?: boolean
}

/** What Jest tells a transformer. */
export interface TransformRequest {
  instrument?: boolean
  supportsStaticESM?: boolean
}

export interface Transformer {
  getCacheKey(text: string, filePath: string, request?: TransformRequest): string
  process(text: string, filePath: string, request?: TransformRequest): { code: string }
}

const runsModules = 'SyntheticModule' in vm

// An ES module that imports CommonJS gets `module.exports` for the default.
const defaultAsExports = `
if (Object(exports.default) === exports.default) {
  module.exports = Object.defineProperties(exports.default, Object.getOwnPropertyDescriptors(exports));
}`

/** The transformer for Jest. */
export function createTransformer(given?: Options): Transformer {
  const { hasImageStub, ...options }: Settings = given ?? {}
  return {
    getCacheKey(text, filePath, { instrument, supportsStaticESM } = {}) {
      const key = cacheKey(resolveOptions({ options, filePath, revalidate: true }))
      const mode = [instrument, supportsStaticESM, runsModules, hasImageStub]
      return createHash('sha256')
        .update(JSON.stringify([key, filePath, mode]))
        .update(originalBytes(text, () => readFileSync(filePath)))
        .digest('hex')
        .slice(0, 32)
    },

    process(text, filePath, { supportsStaticESM } = {}) {
      const bytes = originalBytes(text, () => readFileSync(filePath))
      const url = () => JSON.stringify(dataUrlOf(bytes, filePath))
      const forImport: Partial<ImportRequest> = {
        kind: 'react',
        exportDefault: (component = 'undefined', resolved) =>
          answeringQueries(component, resolved, url(), text, hasImageStub),
      }
      const { code, warnings } = compileImport(bytes, {
        host: '@svgcast/jest',
        filePath,
        options,
        overrides: { babel: true },
        ...(supportsStaticESM ? forImport : { format: 'cjs' }),
        urlExport: () => `export default ${url()}`,
      })
      for (const warning of warnings) console.warn(`svgcast: ${formatWarning(warning)}`)
      return { code: code + (runsModules && !supportsStaticESM ? defaultAsExports : '') }
    },
  }
}

/** Jest hides an ES import's query from resolvers and transformers, but not from the module. */
function answeringQueries(
  component: string,
  options: ResolvedOptions,
  url: string,
  text: string,
  hasImageStub = false,
): string {
  const isUrlFirst = options.defaultExport === 'url'
  const needsName = isUrlFirst && options.exportType !== 'named'
  return `const svgcastComponent = ${component};
${hasImageStub ? `import svgcastImage from "${imageStub}";` : `const svgcastImage = ${url};`}
${needsName ? `export { svgcastComponent as ${options.namedExport} };` : ''}
const svgcastAsks = (name) => new RegExp(\`[?&]\${name}(?:[=&]|$)\`).test(import.meta.url);
export default svgcastAsks("url") ? svgcastImage
  : svgcastAsks("raw") ? ${JSON.stringify(text)}
  : ${isUrlFirst ? `!svgcastAsks("(?:react|external)") ? ${url} : ` : ''}svgcastComponent;
`
}
