import { SvgcastError } from './base/errors.js'
import { extended } from './base/extended.js'
import { compile, type Conversion, fromText, toCode, toPicture } from './compile.js'
import { reportConfigWarnings, resolveOptions } from './config/index.js'
import { format, formatSync } from './format/index.js'
import { defaultsAfter } from './options/conflicts.js'
import type { Options, ResolvedOptions, State } from './options/types.js'
import type { Source } from './read/index.js'
import { type Plan, planFor, runSteps } from './svgr/text-plugins.js'

export interface ModuleRequest extends State {
  /** `esm` unless given. */
  format?: 'esm' | 'cjs'
}

/** Converts an SVG file to the code of a module that exports it as a component. */
export async function transform(
  source: Source,
  options?: Options | null,
  state?: State | null,
): Promise<string> {
  const resolved = optionsFor(options, state)
  return (await convert(source, resolved, state ?? {})).code
}

/** The same result as `transform`, without a promise. */
transform.sync = (source: Source, options?: Options | null, state?: State | null): string => {
  const plan = planFor(optionsFor(options, state), state ?? {})
  const { code } = runPlan(source, plan)
  return plan.formatting ? formatSync(code, plan.formatting) : code
}

/** `transform` for tools that resolve the options themselves and show the warnings their own way. */
export async function convert(
  source: Source,
  options: ResolvedOptions,
  state: State,
): Promise<Conversion> {
  const plan = planFor(options, state)
  return formatted(runPlan(source, plan), plan)
}

/**
 * Compiles an SVG file for a bundler: plain JavaScript straight from the tree, never formatted.
 * With the option `babel: false`, JSX and TypeScript are left for a later tool.
 */
export function compileModule(
  source: Source,
  options: ResolvedOptions,
  { format = 'esm', ...state }: ModuleRequest,
): Conversion {
  return runPlan(source, planFor(options, state, { format }))
}

/** One file's component, unformatted. */
export function runPlan(source: Source, { request, steps }: Plan): Conversion {
  return compile(request, () => {
    if (!steps) return toCode(toPicture(source, request))
    const text = runSteps(source, steps, request)
    if (request.form && text.trimStart().startsWith('<')) {
      const reason = `The option "plugins" gives SVG, not a component: "@svgr/plugin-jsx" is missing from the list.`
      throw new SvgcastError('bad-option', reason)
    }
    return fromText(text, request)
  })
}

export async function formatted(conversion: Conversion, { formatting }: Plan): Promise<Conversion> {
  if (!formatting) return conversion
  const { code, warnings } = conversion
  return { ...conversion, code: await format(code, extended(formatting, { warnings })) }
}

function optionsFor(
  options: Options | null | undefined,
  state: State | null | undefined,
): ResolvedOptions {
  const defaults = defaultsAfter(state?.caller?.previousExport)
  const resolution = resolveOptions({ options, defaults, filePath: state?.filePath })
  reportConfigWarnings(resolution)
  return resolution.options
}
