import { messageOf, SvgcastError } from '../base/errors.js'
import { toCode, toOptimized, toPicture } from '../compile.js'
import { type FormatRequest, formatSync } from '../format/index.js'
import { translateSvgoConfig } from '../optimize/legacy-config.js'
import { hasOwnShape } from '../options/own-shape.js'
import { type FileRequest, type ModuleForm, requestFor } from '../options/request.js'
import type { ConfigPlugin, ResolvedOptions, State } from '../options/types.js'
import { decode } from '../read/decode.js'
import type { Source } from '../read/index.js'
import { toXml } from '../tree/xast.js'
import { loadPlugin } from './load-plugin.js'

const stages = {
  svgo: '@svgr/plugin-svgo',
  jsx: '@svgr/plugin-jsx',
  prettier: '@svgr/plugin-prettier',
} as const

/** What runs for a file: our own pipeline, or a user's list of text steps. */
export interface Plan {
  request: FileRequest
  steps: ConfigPlugin[] | undefined
  /** Unset if the code stays as it is printed. */
  formatting: FormatRequest | undefined
}

/** With a `form`, the code is for a bundler and not for people. */
export function planFor(given: ResolvedOptions, state: State, form?: ModuleForm): Plan {
  const { options, steps, formats } = stepsFor(given, state)
  const isOwnCode = !steps && hasOwnShape(given)
  // Types that nobody reads are not built, unless a user's code may count on them.
  const skipsTypes = form && options.typescript && options.babel && isOwnCode
  const request = requestFor(skipsTypes ? { ...options, typescript: false } : options, state, form)
  const formatting = formats && !form ? formatRequest(options, state, isOwnCode) : undefined
  return { request, steps, formatting }
}

/** A list that names only our stages, in order, is the pipeline with some of them off. */
function stepsFor(
  given: ResolvedOptions,
  state: State,
): { options: ResolvedOptions; steps?: ConfigPlugin[]; formats: boolean } {
  const list = (given.plugins ?? state.caller?.defaultPlugins)?.map(stageOrPlugin)
  const options = !list || list.includes(stages.svgo) ? withTitleRule(given) : given
  if (!list) return { options, formats: options.prettier }
  const endsInFormatting = list.at(-1) === stages.prettier
  const steps = endsInFormatting ? list.slice(0, -1) : list
  const formats = endsInFormatting && options.prettier
  const optimizes = steps.length === 2 && steps[0] === stages.svgo
  if (steps.at(-1) !== stages.jsx || (steps.length > 1 && !optimizes))
    return { options, steps, formats }
  return { options: optimizes ? options : { ...options, svgo: false }, formats }
}

/**
 * Under SVGR only SVGO removes a `<title>`. So where the project's config settles what happens to
 * titles, svgcast removes none of its own accord.
 */
function withTitleRule(options: ResolvedOptions): ResolvedOptions {
  const { svgo, svgoConfig, title } = options
  const isSettled = svgo && svgoConfig && translateSvgoConfig(svgoConfig).titles === 'as-listed'
  return isSettled && title === undefined ? { ...options, title: true } : options
}

/** Frameworks name a stage by what `require.resolve` gives. */
function stageOrPlugin(plugin: ConfigPlugin): ConfigPlugin {
  const pattern = /[/\\]@svgr[/\\]plugin-(svgo|jsx|prettier)[/\\]dist[/\\]index\.js$/
  const stage = typeof plugin === 'string' && pattern.exec(plugin)?.[1]
  return stage ? `@svgr/plugin-${stage}` : plugin
}

function formatRequest(options: ResolvedOptions, state: State, isOwnCode: boolean): FormatRequest {
  const { filePath, outputPath } = state
  return { options, filePath, outputPath, typescript: options.typescript, isOwnCode }
}

/** Runs SVGR's kind of plugin list, where each step goes from text to text. */
export function runSteps(
  source: Source,
  steps: readonly ConfigPlugin[],
  { options, state, warnings }: FileRequest,
): string {
  // A plugin may set an option for the steps after it, but not for other files.
  const own = requestFor({ ...options }, state, undefined, warnings)
  // The JSX step runs with SVGO off, and would not know that an icon's title is to go.
  const isIcon = options.icon !== false && !options.titleProp && !options.a11y
  if (isIcon && options.svgo && steps.includes(stages.svgo)) own.options.title ??= false
  const text = decode(source, options, state.filePath)
  const reader = steps.findIndex(
    (step) => step === stages.jsx || (step === stages.svgo && options.svgo),
  )
  // The file is checked once, and only while its places are still those that the user sees.
  return steps.reduce<string>(
    (code, step, index) => runStep(code, step, own, index === reader && code === text),
    text,
  )
}

function runStep(code: string, step: ConfigPlugin, request: FileRequest, checks: boolean): string {
  const { options, state, warnings } = request
  const { filePath } = state
  const staged = checks ? options : { ...options, warnings: 'off' as const }
  if (step === stages.svgo)
    return options.svgo ? toXml(toOptimized(code, { ...request, options: staged })) : code
  if (step === stages.jsx) {
    const unoptimized = requestFor({ ...staged, svgo: false }, state, undefined, warnings)
    return toCode(toPicture(code, unoptimized)).code
  }
  if (step === stages.prettier)
    return options.prettier ? formatSync(code, formatRequest(options, state, false)) : code

  const plugin = typeof step === 'string' ? loadPlugin(step, filePath) : step
  try {
    const result: unknown = plugin(code, options, state)
    if (typeof result !== 'string') throw new Error('It must return a string, synchronously.')
    return result
  } catch (cause) {
    const name = typeof step === 'string' ? step : step.name || 'anonymous'
    const reason = `The plugin "${name}" failed: ${messageOf(cause)}`
    throw new SvgcastError('plugin-failed', reason, { filePath }, { cause })
  }
}
