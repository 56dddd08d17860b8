import { asProgram, guarded, type Job, startJob, toModule, usesOwnTemplate } from './compile.js'
import { messageOf, SvgcastError } from './errors.js'
import type { ResolvedOptions, State } from './options/types.js'
import { planFor, runSteps } from './plugin-list.js'
import { toCommonJs } from './print/commonjs.js'
import { generate } from './print/generate.js'
import { lowerJsx } from './print/lower-jsx.js'
import { stripTypes } from './print/strip-types.js'
import type { Source } from './read/index.js'
import { runtimeOf } from './template/runtime.js'
import type { Conversion } from './transform.js'

export interface ModuleRequest extends State {
  /** `esm` unless given. */
  format?: 'esm' | 'cjs'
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
  const job = startJob(options, state)
  const code = guarded(job, () => toPlainCode(source, job, format))
  for (const warning of job.warnings) options.onWarning?.(warning)
  return { code, componentName: job.state.componentName, warnings: job.warnings }
}

function toPlainCode(source: Source, job: Job, format: 'esm' | 'cjs'): string {
  const { steps, options } = planFor(job)
  const isForeign = Boolean(steps) || !usesOwnTemplate(options)
  // Types that nobody reads are not built, unless a user's code may count on them.
  const skipsTypes = options.typescript && options.babel && !isForeign
  const built = steps
    ? runSteps(source, steps, job)
    : toModule(source, {
        ...job,
        options: skipsTypes ? { ...options, typescript: false } : options,
      })
  if (!options.babel && typeof built === 'string') return built

  const program = parsed(built, job)
  if (options.babel) lowerJsx(program, runtimeOf(options))
  if (options.babel && options.typescript && isForeign) stripTypes(program)
  return generate(format === 'cjs' ? toCommonJs(program) : program)
}

function parsed(
  built: Parameters<typeof asProgram>[0],
  { state }: Job,
): ReturnType<typeof asProgram> {
  try {
    return asProgram(built)
  } catch (cause) {
    const reason = `The template or the plugins gave code that does not parse: ${messageOf(cause)}.`
    throw new SvgcastError('template-failed', reason, { filePath: state.filePath }, { cause })
  }
}
