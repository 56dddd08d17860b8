import path from 'node:path'
import type { Conversion } from '../compile.js'
import { reportConfigWarnings, type Resolution, resolveOptions } from '../config/index.js'
import { SvgcastError } from '../base/errors.js'
import { defaultsAfter } from '../options/conflicts.js'
import type { Options, ResolvedOptions } from '../options/types.js'
import { warnOfInline } from '../products/external.js'
import type { Source } from '../read/index.js'
import { planFor } from '../svgr/text-plugins.js'
import { runPlan } from '../transform.js'
import {
  type Asset,
  type AssetHost,
  asksForAsset,
  compileExternal,
  type NoAssetHost,
} from './external-import.js'
import { readWithStats } from './read-source.js'
import type { ImportKind } from './specifier.js'

export interface ImportRequest {
  /** The adapter's package name, which templates see as `state.caller.name`. */
  host: string
  filePath: string
  /** `bare` unless given. With `react` the default export is never a URL. */
  kind?: ImportKind | undefined
  options?: Options | null | undefined
  /** The host's own defaults. */
  defaults?: Options | undefined
  /** What the host cannot work without, whatever a config file says. */
  overrides?: Options | undefined
  format?: 'esm' | 'cjs' | undefined
  /** From `previousExportOf`. */
  previousExport?: string | undefined
  /**
   * For `defaultExport: 'url'`: module code whose default export is the file's URL. Unless given,
   * the file's own `?url` is exported again.
   */
  urlExport?: (() => string) | undefined
  /** Without it, every drawing is inline. */
  assets?: AssetHost | NoAssetHost | undefined
  /** The specifier to import in place of `source`. */
  importPath?: ((source: string, takesDefault: boolean) => string) | undefined
  /**
   * Code to stand in place of the default export, given the variable that holds its value, if the
   * module has such an export. Returning nothing leaves the module as it is.
   */
  exportDefault?:
    ((variable: string | undefined, options: ResolvedOptions) => string | undefined) | undefined
  /** Told what the result depends on, also when the compilation fails, so that a fix is noticed. */
  watch?: ((dependencies: Pick<Resolution, 'files' | 'missing'>) => void) | undefined
}

export interface CompiledImport extends Conversion {
  options: ResolvedOptions
  resolution: Resolution
  /** The file that the component links to, if its drawing went out. */
  asset?: Asset
}

/**
 * For bundler adapters: the module behind an import, under the config files as they are now. If the
 * host gives no source, the file is read once its size limit is known.
 */
export function compileImport(given: Source | undefined, request: ImportRequest): CompiledImport {
  const { host, filePath, format = 'esm', assets } = request
  const resolution = resolveWatching(request)
  const { options } = resolution
  const source = given ?? readWithStats(filePath, options).bytes
  const caller = { name: host, previousExport: urlExportFor(request, options) }
  const { importPath, exportDefault } = request
  const plan = planFor(
    options,
    { filePath, caller },
    {
      format,
      importPath,
      exportDefault: exportDefault && ((variable) => exportDefault(variable, options)),
    },
  )
  if (assets && 'whyInline' in assets && new URLSearchParams(assets.query).has('external')) {
    warnOfInline(assets.whyInline, plan.request)
  }
  const compiled =
    assets && 'declareUrl' in assets && asksForAsset(source, assets.query, options)
      ? compileExternal(source, plan, filePath, assets)
      : runPlan(source, plan)
  return {
    options,
    resolution,
    ...compiled,
    warnings: [...reportConfigWarnings(resolution), ...compiled.warnings],
  }
}

function resolveWatching(request: ImportRequest): Resolution {
  const { options, overrides: flags, filePath, watch } = request
  const previousExport = request.kind === 'react' ? undefined : request.previousExport
  const defaults = defaultsAfter(previousExport, request.defaults)
  let resolution: Resolution
  try {
    resolution = resolveOptions({ options, defaults, flags, filePath, revalidate: true })
  } catch (error) {
    if (error instanceof SvgcastError && error.filePath) {
      watch?.({ files: [error.filePath], missing: [] })
    }
    throw error
  }
  watch?.(resolution)
  return resolution
}

function urlExportFor(request: ImportRequest, options: ResolvedOptions): string | undefined {
  if (request.kind === 'react') return undefined
  if (request.previousExport || options.defaultExport !== 'url') return request.previousExport
  const ownUrl = `./${path.basename(request.filePath)}?url`
  return request.urlExport?.() ?? `export { default } from ${JSON.stringify(ownUrl)}`
}
