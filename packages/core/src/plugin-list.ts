import { type Job, toCode } from './compile.js'
import { loadPlugin } from './config/load-plugin.js'
import { messageOf, SvgcastError } from './errors.js'
import { optimize } from './optimize/index.js'
import type { ConfigPlugin, ResolvedOptions } from './options/types.js'
import { type FormatRequest, formatSync } from './print/format.js'
import { decode } from './read/decode.js'
import { read, type Source } from './read/index.js'

const stages = {
  svgo: '@svgr/plugin-svgo',
  jsx: '@svgr/plugin-jsx',
  prettier: '@svgr/plugin-prettier',
} as const

/** What a job runs: our own pipeline with these options, or a user's list of text steps. */
export interface Plan {
  options: ResolvedOptions
  steps: ConfigPlugin[] | undefined
  formats: boolean
}

/** A list that names only our stages, in order, is the pipeline with some of them off. */
export function planFor({ options, state }: Job): Plan {
  const list = (options.plugins ?? state.caller?.defaultPlugins)?.map(stageOrPlugin)
  if (!list) return { options, steps: undefined, formats: options.prettier }
  const endsInFormatting = list.at(-1) === stages.prettier
  const steps = endsInFormatting ? list.slice(0, -1) : list
  const formats = endsInFormatting && options.prettier
  const optimizes = steps.length === 2 && steps[0] === stages.svgo
  if (steps.at(-1) !== stages.jsx || (steps.length > 1 && !optimizes))
    return { options, steps, formats }
  return { options: optimizes ? options : { ...options, svgo: false }, steps: undefined, formats }
}

/** Frameworks name a stage by what `require.resolve` gives. */
function stageOrPlugin(plugin: ConfigPlugin): ConfigPlugin {
  const pattern = /[/\\]@svgr[/\\]plugin-(svgo|jsx|prettier)[/\\]dist[/\\]index\.js$/
  const stage = typeof plugin === 'string' && pattern.exec(plugin)?.[1]
  return stage ? `@svgr/plugin-${stage}` : plugin
}

export function formatRequest({ options, state }: Job, isOwnCode: boolean): FormatRequest {
  const { filePath, outputPath } = state
  return { options, filePath, outputPath, typescript: options.typescript, isOwnCode }
}

/** Runs SVGR's kind of plugin list, where each step goes from text to text. */
export function runSteps(source: Source, steps: readonly ConfigPlugin[], job: Job): string {
  const text = decode(source, job.options, job.state.filePath)
  // A plugin may set an option for the steps after it, but not for other files.
  const own = { ...job, options: { ...job.options } }
  return steps.reduce<string>((code, step) => runStep(code, step, own), text)
}

function runStep(code: string, step: ConfigPlugin, job: Job): string {
  const { options, state, warnings } = job
  const { filePath } = state
  if (step === stages.svgo) {
    return options.svgo
      ? optimize(read(code, options, filePath, warnings), options, filePath, warnings)
      : code
  }
  if (step === stages.jsx) return toCode(code, { ...job, options: { ...options, svgo: false } })
  if (step === stages.prettier)
    return options.prettier ? formatSync(code, formatRequest(job, false)) : code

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
