import { guarded, startJob, toCode, usesOwnTemplate } from './compile.js'
import { resolveOptions } from './config/index.js'
import type { Warning } from './errors.js'
import type { Options, ResolvedOptions, State } from './options/types.js'
import { formatRequest, planFor, runSteps } from './plugin-list.js'
import { format, type FormatRequest, formatSync } from './print/format.js'
import type { Source } from './read/index.js'

export interface Conversion {
  code: string
  componentName: string
  warnings: Warning[]
}

/** Converts an SVG file to the code of a module that exports it as a component. */
export async function transform(
  source: Source,
  options?: Options | null,
  state?: State | null,
): Promise<string> {
  const resolved = resolveOptions({ options, filePath: state?.filePath }).options
  return (await convert(source, resolved, state ?? {})).code
}

/** The same result as `transform`, without a promise. */
transform.sync = (source: Source, options?: Options | null, state?: State | null): string => {
  const resolved = resolveOptions({ options, filePath: state?.filePath }).options
  const { code, request } = unformatted(source, resolved, state ?? {})
  return request ? formatSync(code, request) : code
}

/** `transform` for tools that resolve the options themselves and show the warnings their own way. */
export async function convert(
  source: Source,
  options: ResolvedOptions,
  state: State,
): Promise<Conversion> {
  const { code, componentName, warnings, request } = unformatted(source, options, state)
  return { code: request ? await format(code, request) : code, componentName, warnings }
}

function unformatted(
  source: Source,
  options: ResolvedOptions,
  state: State,
): Conversion & { request: FormatRequest | undefined } {
  const job = startJob(options, state)
  const { steps, formats, options: planned } = planFor(job)
  const code = guarded(job, () =>
    steps ? runSteps(source, steps, job) : toCode(source, { ...job, options: planned }),
  )
  for (const warning of job.warnings) options.onWarning?.(warning)
  const isOwnCode = !steps && usesOwnTemplate(options)
  const request = formats ? formatRequest(job, isOwnCode) : undefined
  return { code, componentName: job.state.componentName, warnings: job.warnings, request }
}
