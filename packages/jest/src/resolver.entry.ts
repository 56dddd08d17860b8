import { readFileSync } from 'node:fs'
import { dataUrlOf, parseSpecifier, type SvgSpecifier } from '@svgcast/core/internal'
import { generatedModule } from './generated.js'
import { imageStub } from './image-stub.js'

type Resolve<Result> = (specifier: string, request: ResolveRequest) => Result

interface ResolveRequest {
  defaultResolver: Resolve<string>
}

interface Resolver {
  sync?: Resolve<string> | undefined
  async?: Resolve<Promise<string>> | undefined
}

/** A resolver that answers `?react`, `?external`, `?url` and `?raw`, around the one that the config had. */
export function createResolver(
  settings: { rootDir: string; hasImageStub: boolean },
  previous: Resolver | Resolve<string> = {},
): Resolver | Resolve<string> {
  const { sync = (specifier, request) => request.defaultResolver(specifier, request), async } =
    typeof previous === 'function' ? ({ sync: previous } as Resolver) : previous
  const withQuery = (specifier: string) => {
    const svg = parseSpecifier(specifier)
    return svg?.kind === 'bare' ? undefined : svg
  }
  const moduleFor = (svg: SvgSpecifier | undefined, file: string) =>
    svg ? generatedModule(settings.rootDir, codeFor(svg, file, settings.hasImageStub)) : file

  const resolveSync: Resolve<string> = (specifier, request) => {
    const svg = withQuery(specifier)
    return moduleFor(svg, sync(svg?.path ?? specifier, request))
  }
  // Jest 27 takes only a function.
  if (!async) return resolveSync
  return {
    sync: resolveSync,
    async async(specifier, request) {
      const svg = withQuery(specifier)
      return moduleFor(svg, await async(svg?.path ?? specifier, request))
    },
  }
}

function codeFor({ kind }: SvgSpecifier, file: string, hasImageStub: boolean): string {
  const exporting = (value: string) =>
    `Object.defineProperty(exports, "__esModule", { value: true });\nexports.default = ${value};\n`
  if (kind === 'raw') return exporting(JSON.stringify(readFileSync(file, 'utf8')))
  if (kind === 'url') {
    return hasImageStub
      ? `module.exports = require("${imageStub}");\n`
      : exporting(JSON.stringify(dataUrlOf(readFileSync(file), file)))
  }
  // Under `defaultExport: 'url'` the component is the named export.
  return `const bare = require(${JSON.stringify(file)});
const [, component] = Object.entries(bare).find(([name]) => name !== "default") ?? [];
module.exports = typeof bare.default === "string" ? { __esModule: true, default: component } : bare;
`
}
