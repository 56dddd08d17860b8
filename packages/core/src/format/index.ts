import path from 'node:path'
import { blamingOldNode, type Warning } from '../base/errors.js'
import { hash, serializeWithPaths } from '../config/fingerprint.js'
import { describePrettierFiles, prettierPluginsFor } from '../config/prettier-files.js'
import type { ResolvedOptions } from '../options/types.js'
import { reportWarnings } from '../options/warnings.js'
import { optionsForJob, runJob, type FormatJob, type Formatted } from './job.js'
import { describePlugins } from './plugins.js'
import { runJobSync } from './thread.js'

export interface FormatRequest {
  options: ResolvedOptions
  /** The SVG. */
  filePath?: string | undefined
  /** Where the code will be written. */
  outputPath?: string | undefined
  typescript: boolean
  /** True when the default template made the code. */
  isOwnCode: boolean
  /** A warning is added to these, and told to `onWarning` too. */
  warnings?: Warning[] | undefined
}

type OptionsRequest = Omit<FormatRequest, 'typescript' | 'isOwnCode'> & Partial<FormatRequest>

/** Code as `prettier --write` would leave it where it is going. */
export async function format(code: string, request: FormatRequest): Promise<string> {
  try {
    return reported(await runJob(code, toJob(request)), request)
  } catch (error) {
    // Jest's sandbox has no import(), which all of Prettier needs; another thread is outside it.
    const cause = (error as Error).cause as NodeJS.ErrnoException | undefined
    if (cause?.code?.startsWith?.('ERR_VM_DYNAMIC_IMPORT')) return formatSync(code, request)
    throw blamingOldNode(error, { filePath: request.filePath })
  }
}

/** The same result as `format`, without a promise. */
export function formatSync(code: string, request: FormatRequest): string {
  return reported(runJobSync(code, toJob(request)), request)
}

function reported({ formatted, warning }: Formatted, request: FormatRequest): string {
  const shown = warning ? reportWarnings([warning], request.options) : []
  request.warnings?.push(...shown)
  return formatted
}

/** The Prettier options that `format` would use, and the files they come from, weakest first. */
export async function resolveFormatOptions(
  request: OptionsRequest,
): Promise<{ options: Record<string, unknown>; files: string[] }> {
  return optionsForJob(toJob(request))
}

/** For cache keys: changes whenever the formatting of any file in the output's folder could. */
export async function formatFingerprint(request: OptionsRequest): Promise<string> {
  const { target, runtimeConfig, prettierConfig } = toJob(request)
  const files = runtimeConfig && (await describePrettierFiles(target))
  const plugins = [
    ...(runtimeConfig ? await prettierPluginsFor(target) : []),
    ...[(prettierConfig as { plugins?: unknown } | undefined)?.plugins ?? []].flat(),
  ]
  return hash(serializeWithPaths([files, prettierConfig, describePlugins(plugins, target)]))
}

function toJob({
  options,
  filePath,
  outputPath,
  typescript = options.typescript,
  isOwnCode = false,
}: OptionsRequest): FormatJob {
  const { runtimeConfig, prettierConfig, ext = typescript ? 'tsx' : 'js' } = options
  // Overrides for `*.svg` are about the source, so without an output path a likely one is made up.
  const target = path.resolve(
    outputPath ?? `${(filePath || 'Component').replace(/\.svgz?$/i, '')}.${ext}`,
  )
  return { target, filePath, typescript, isOwnCode, runtimeConfig, prettierConfig }
}
