import { compile, type Conversion, type ModuleBuilder, toBundlerCode, toCode } from './compile.js'
import { reportConfigWarnings, resolveOptions } from './config/index.js'
import { format, type FormatRequest, formatSync } from './format/index.js'
import type { Compilation } from './options/compilation.js'
import { defaultsAfter } from './options/conflicts.js'
import type { Options, ResolvedOptions, State } from './options/types.js'
import type { HostEdits } from './print/host-edits.js'
import type { Source } from './read/index.js'
import { formatRequest, planFor, runSteps } from './svgr/text-plugins.js'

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
  const resolved = optionsFor(options, state)
  const [{ code }, request] = unformatted(source, resolved, state ?? {})
  return request ? formatSync(code, request) : code
}

/** `transform` for tools that resolve the options themselves and show the warnings their own way. */
export async function convert(
  source: Source,
  options: ResolvedOptions,
  state: State,
  build?: ModuleBuilder,
): Promise<Conversion> {
  const [conversion, request] = unformatted(source, options, state, build)
  if (!request) return conversion
  const { code, warnings } = conversion
  return { ...conversion, code: await format(code, { ...request, warnings }) }
}

/**
 * Compiles an SVG file for a bundler: plain JavaScript straight from the tree, never formatted.
 * With the option `babel: false`, JSX and TypeScript are left for a later tool.
 */
export function compileModule(
  source: Source,
  options: ResolvedOptions,
  request: ModuleRequest,
): Conversion {
  return compileForHost(source, options, request, {})
}

export interface HostNeeds extends HostEdits {
  linkDrawing?: Compilation['linkDrawing']
  build?: ModuleBuilder
}

/** `compileModule`, with what an adapter asks of the module. */
export function compileForHost(
  source: Source,
  given: ResolvedOptions,
  { format = 'esm', ...state }: ModuleRequest,
  { linkDrawing, build, ...edits }: HostNeeds,
): Conversion {
  const { steps, options, isOwnCode } = planFor(given, state)
  const form = { format, ...edits }
  // Types that nobody reads are not built, unless a user's code may count on them.
  const skipsTypes = options.typescript && options.babel && isOwnCode
  return compile(skipsTypes ? { ...options, typescript: false } : options, state, (compilation) => {
    if (steps) return toBundlerCode(runSteps(source, steps, compilation), compilation, form)
    compilation.linkDrawing = linkDrawing
    return toCode(source, compilation, form, build)
  })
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

function unformatted(
  source: Source,
  given: ResolvedOptions,
  state: State,
  build?: ModuleBuilder,
): [Conversion, FormatRequest | undefined] {
  const { steps, formats, options, isOwnCode } = planFor(given, state)
  const conversion = compile(options, state, (compilation) =>
    steps ? runSteps(source, steps, compilation) : toCode(source, compilation, undefined, build),
  )
  return [conversion, formats ? formatRequest(options, state, isOwnCode) : undefined]
}
