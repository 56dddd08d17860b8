import type * as t from '@babel/types'
import { parseModule } from './ast/babel.js'
import { messageOf, SvgcastError, type Warning } from './base/errors.js'
import { buildModule } from './component/module.js'
import { toRootJsx } from './jsx/root.js'
import { optimize } from './optimize/index.js'
import { Compilation, type OwnProp } from './options/compilation.js'
import type { ResolvedOptions, State } from './options/types.js'
import { reportWarnings } from './options/warnings.js'
import { parse } from './parse/index.js'
import { runPlugins } from './plugins/index.js'
import { removeLayerTitle } from './plugins/layer-title.js'
import { generate } from './print/generate.js'
import { type ModuleForm, printForBundler } from './print/index.js'
import { printNotices } from './print/notices.js'
import { read, type Source } from './read/index.js'
import type { Limits } from './read/input.js'
import { readJsxSpellings } from './read/jsx-spellings.js'
import type { Element } from './tree/hast.js'
import type { XastElement } from './tree/xast.js'
import { runBabel } from './user-template/babel.js'
import { runUserTemplate } from './user-template/index.js'

/**
 * read → optimize.
 * @internal Keeps SVGO's types, which CommonJS cannot import, out of the published ones.
 */
export function toOptimized(source: Source, compilation: Compilation): XastElement {
  const { options, state, warnings, notices } = compilation
  const file = read(source, options, state.filePath, warnings, notices)
  if (!compilation.keepsLayerTitle) removeLayerTitle(file, state.filePath)
  const readAgain = (xml = source): XastElement => read(xml, options, state.filePath, [])
  return options.svgo ? optimize(file, compilation, readAgain) : file
}

/** → parse → plugins. */
export function toTree(source: Source, compilation: Compilation): Element {
  const file = toOptimized(source, compilation)
  // Our preset keeps the file's own picture. Without it, `fillRule` counts as it does under SVGR.
  if (!compilation.options.svgo || compilation.options.svgoConfig) readJsxSpellings(file)
  compilation.root = parse(file)
  const { width, height } = compilation.root.properties
  if (width) compilation.fileSize.width = width
  if (height) compilation.fileSize.height = height
  runPlugins(compilation)
  return compilation.root
}

/** → jsx → component: the module of a compilation whose plugins have run. */
export function toModule(compilation: Compilation): t.Program | string {
  const { template } = compilation.options
  return template
    ? runUserTemplate(template, compilation)
    : buildModule(toRootJsx(compilation), compilation)
}

/** `toModule`, or what takes its place for a component that has more than this file in it. */
export type ModuleBuilder = typeof toModule

/** The whole pipeline. With a `form`, the code is for a bundler and not for people. */
export function toCode(
  source: Source,
  compilation: Compilation,
  form?: ModuleForm,
  build = toModule,
): string {
  const { options } = compilation
  // TypeScript that is left to a later compiler has to pass its checks.
  compilation.isImported = form !== undefined && (options.babel || !options.typescript)
  toTree(source, compilation)
  let module = build(compilation)
  const babelConfig = options.jsx?.babelConfig
  if (babelConfig) module = runBabel(toProgram(module, compilation), babelConfig, compilation)
  const notices = printNotices(compilation.notices)
  if (form) return notices + toBundlerCode(module, compilation, form)
  return notices + (typeof module === 'string' ? module : generate(module))
}

/** A module as plain JavaScript. Text comes from a user's template or text plugins. */
export function toBundlerCode(
  module: t.Program | string,
  compilation: Compilation,
  form: ModuleForm,
): string {
  const needsTree = compilation.options.babel || form.importPath || form.exportDefault
  if (!needsTree && typeof module === 'string') return module
  return printForBundler(toProgram(module, compilation), compilation, form)
}

/** read → parse: the file as it is written. */
export function toFileTree(source: Source, limits: Limits): Element {
  return parse(read(source, limits, undefined, []))
}

export interface Conversion {
  code: string
  componentName: string
  warnings: Warning[]
  /** The props that the component takes for itself, besides `children` and a ref. */
  ownProps: Pick<OwnProp, 'name' | 'type'>[]
}

/** Starts a file's compilation, lets `run` take it through the stages, and reports its warnings. */
export function compile(
  options: ResolvedOptions,
  state: State,
  run: (compilation: Compilation) => string,
): Conversion {
  const compilation = new Compilation(options, state)
  const code = guarded(compilation, () => run(compilation))
  const warnings = reportWarnings(compilation.warnings, options)
  const ownProps = compilation.ownProps.map(({ name, type }) => ({ name, type }))
  return { code, componentName: compilation.state.componentName, warnings, ownProps }
}

/** Runs a part of the pipeline, and sees that a fault in the input names its file. */
export function guarded<Result>(
  { state: { filePath } }: { state: State },
  run: () => Result,
): Result {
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

function toProgram(module: t.Program | string, { state }: Compilation): t.Program {
  try {
    return typeof module === 'string' ? parseModule(module) : module
  } catch (cause) {
    const reason = `The template or the plugins gave code that does not parse: ${messageOf(cause)}.`
    throw new SvgcastError('template-failed', reason, { filePath: state.filePath }, { cause })
  }
}
