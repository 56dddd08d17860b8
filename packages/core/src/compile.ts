import type * as t from '@babel/types'
import { checkedName, componentNameFor } from './component-name.js'
import { SvgcastError, type Warning } from './errors.js'
import { parseModule } from './jsx/babel.js'
import { type JsxContext, toJsx } from './jsx/index.js'
import { addRootProps } from './jsx/root.js'
import { optimize } from './optimize/index.js'
import type { NamedState, ResolvedOptions, State } from './options/types.js'
import { parse } from './parse/index.js'
import { Compilation } from './plugins/compilation.js'
import { runPlugins } from './plugins/index.js'
import { generate } from './print/generate.js'
import { joinPlainJsx } from './print/plain-jsx.js'
import { read, type Source } from './read/index.js'
import { buildModule } from './template/index.js'
import { runBabel } from './template/user-babel.js'

/** One file on its way through the pipeline. */
export interface Job {
  options: ResolvedOptions
  state: NamedState
  warnings: Warning[]
}

export function startJob(options: ResolvedOptions, state: State): Job {
  const given = state.componentName || options.componentName
  const componentName = given
    ? checkedName(given, state.filePath)
    : componentNameFor(state.filePath, options)
  return { options, state: { ...state, componentName }, warnings: [] }
}

/** read → optimize → parse → plugins. */
export function toTree(source: Source, { options, state, warnings }: Job): Compilation {
  const xml = read(source, options, state.filePath, warnings)
  const optimized = options.svgo ? optimize(xml, options, state.filePath, warnings) : xml
  const compilation = new Compilation(parse(optimized), options, state, warnings)
  runPlugins(compilation)
  return compilation
}

/** The tree, then jsx → template. Only a template for SVGR v1 gives text. */
export function toModule(source: Source, job: Job): t.Program | string {
  const { options, state } = job
  const compilation = toTree(source, job)
  const context: JsxContext = {
    dialect: options.native ? 'verbatim' : compilation.isPreact ? 'preact' : 'react',
    typescript: options.typescript,
    mayRespellNumbers: options.svgo,
    expressions: compilation.expressions,
    warn: compilation.warn,
  }
  const built = buildModule(() => {
    const jsx = toJsx(compilation.root, context)
    addRootProps(jsx, compilation)
    return jsx
  }, compilation)
  const babelConfig = options.jsx?.babelConfig
  return babelConfig ? runBabel(asProgram(built), babelConfig, state.filePath) : built
}

/** The whole pipeline but for formatting. */
export function toCode(source: Source, job: Job): string {
  const built = toModule(source, job)
  if (typeof built === 'string') return built
  if (usesOwnTemplate(job.options)) joinPlainJsx(built)
  return generate(built)
}

/** Whether the module's shape is the default template's. */
export function usesOwnTemplate({ template, jsx }: ResolvedOptions): boolean {
  return !template && !jsx?.babelConfig
}

export function asProgram(built: t.Program | string): t.Program {
  return typeof built === 'string' ? parseModule(built) : built
}

/** Runs a part of the pipeline, and sees that a fault in the input names its file. */
export function guarded<Result>({ state: { filePath } }: Job, run: () => Result): Result {
  try {
    return run()
  } catch (cause) {
    if (cause instanceof RangeError && cause.message.includes('call stack')) {
      const reason = 'Elements nest deeper than this process has stack for.'
      throw new SvgcastError('too-deep', reason, { filePath }, { cause })
    }
    const isUnplaced = cause instanceof SvgcastError && filePath && !cause.filePath
    throw isUnplaced ? new SvgcastError(cause.code, cause.reason, { filePath }, { cause }) : cause
  }
}
