import type * as t from '@babel/types'
import { parseModule } from './ast/babel.js'
import { blamingOldNode, messageOf, SvgcastError, type Warning } from './base/errors.js'
import { check } from './check/index.js'
import { buildModule } from './component/module.js'
import { toRootJsx } from './jsx/root.js'
import type { DropInOptions } from './options/drop-in.js'
import { optimize } from './optimize/index.js'
import type { FileRequest } from './options/request.js'
import type { State } from './options/types.js'
import { reportWarnings } from './options/warnings.js'
import { parse } from './parse/index.js'
import { type OwnProp, type Picture, pictureOf } from './picture/picture.js'
import { editDrawing, fitToPage } from './plugins/index.js'
import { generate } from './print/generate.js'
import { printForBundler } from './print/index.js'
import { printNotices } from './print/notices.js'
import { read, type Source } from './read/index.js'
import type { Limits } from './read/input.js'
import { readJsxSpellings } from './read/jsx-spellings.js'
import { removeLayerTitle } from './read/layer-title.js'
import { element, type Element } from './tree/hast.js'
import { walkXast, type XastElement } from './tree/xast.js'
import { runBabel } from './user-template/babel.js'
import { runUserTemplate } from './user-template/index.js'

/**
 * read → check → optimize. The file's licence comments and its ids are added to `notices` and `ids`.
 * @internal Keeps SVGO's types, which CommonJS cannot import, out of the published ones.
 */
export function toOptimized(
  source: Source,
  request: FileRequest,
  notices?: string[],
  ids?: Set<string>,
): XastElement {
  const { options, state, warnings } = request
  const file = read(source, options, state.filePath, warnings, notices)
  check(file, source, request)
  if (ids) walkXast(file, ({ attributes: { id } }) => id && ids.add(id))
  if (!request.keepsLayerTitle) removeLayerTitle(file, state.filePath)
  const readAgain = (xml = source): XastElement => read(xml, options, state.filePath, [])
  return options.svgo ? optimize(file, request, readAgain) : file
}

/** → parse → the plugins that edit the drawing. `fitToPage` runs the others. */
export function toDrawing(source: Source, request: FileRequest): Picture {
  const notices: string[] = []
  const { keepsWrittenIds }: DropInOptions = request.options
  const fixedIds = keepsWrittenIds ? new Set<string>() : undefined
  const file = toOptimized(source, request, notices, fixedIds)
  // Our preset keeps the file's own picture. Without it, `fillRule` counts as it does under SVGR.
  if (!request.options.svgo || request.options.svgoConfig) readJsxSpellings(file)
  return editDrawing({ ...pictureOf(parse(file), request, notices), fixedIds })
}

/** read → optimize → parse → plugins. */
export function toPicture(source: Source, request: FileRequest): Picture {
  return fitToPage(toDrawing(source, request))
}

/** A user's template or text plugins may give text. */
export type Module = t.Program | string

/** → jsx → component. */
export function toModule(picture: Picture): Module {
  const { template } = picture.request.options
  return template ? runUserTemplate(template, picture) : buildModule(toRootJsx(picture), picture)
}

/** A module's code, and the props that its component takes for itself. */
export interface Printed {
  code: string
  ownProps: readonly OwnProp[]
}

/** → print. A product that builds a module of its own gives it. */
export function toCode(picture: Picture, given = toModule(picture)): Printed {
  const { request, ownProps } = picture
  const babelConfig = request.options.jsx?.babelConfig
  const module = babelConfig ? runBabel(toProgram(given, request), babelConfig, request) : given
  return { code: printNotices(picture.notices) + print(module, picture), ownProps }
}

/** Code that no picture is behind, in the form that the request asks for. */
export function fromText(code: string, request: FileRequest): Printed {
  return { code: print(code, pictureOf(element('svg'), request)), ownProps: [] }
}

function print(module: Module, picture: Picture): string {
  const { form, options } = picture.request
  const needsTree = form && (options.babel || form.importPath || form.exportDefault)
  if (typeof module === 'string' && !needsTree) return module
  const program = toProgram(module, picture.request)
  return form ? printForBundler(program, picture, form) : generate(program)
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

/** Lets `run` take a request through the stages, and reports its warnings. */
export function compile(request: FileRequest, run: () => Printed): Conversion {
  const printed = guarded(request, run)
  const warnings = reportWarnings(request.warnings, request.options)
  const ownProps = printed.ownProps.map(({ name, type }) => ({ name, type }))
  return { code: printed.code, componentName: request.state.componentName, warnings, ownProps }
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
    throw isUnplaced
      ? new SvgcastError(cause.code, cause.reason, { filePath }, { cause })
      : blamingOldNode(cause, { filePath })
  }
}

function toProgram(module: Module, { state }: FileRequest): t.Program {
  try {
    return typeof module === 'string' ? parseModule(module) : module
  } catch (cause) {
    const reason = `The template or the plugins gave code that does not parse: ${messageOf(cause)}.`
    throw new SvgcastError('template-failed', reason, { filePath: state.filePath }, { cause })
  }
}
