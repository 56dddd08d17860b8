import type * as t from '@babel/types'
import { messageOf, SvgcastError } from '../base/errors.js'
import { parseModule } from '../ast/babel.js'
import {
  call,
  constant,
  identifier,
  importFrom,
  member,
  object,
  property,
  pure,
  string,
} from '../ast/nodes.js'
import type { Compilation } from '../options/compilation.js'
import { words } from '../base/vocabulary.js'
import { buildParameters } from './parameters.js'
import { classicImport, runtimeOf } from '../ast/runtime.js'

/** The parts of a module, under the names that SVGR's templates know. */
export interface Variables {
  componentName: string
  imports: t.ImportDeclaration[]
  interfaces: t.Statement[]
  exports: t.Statement[]
  props: (t.Identifier | t.ObjectPattern)[]
  jsx: t.JSXElement
}

/** Names that a module may declare or rely on, besides its imports. */
const ownNames = words(`
  React Memo ForwardRef Named SVGRProps SVGSVGElement Object Boolean Reflect useId exports require module`)

export function buildVariables(jsx: t.JSXElement, compilation: Compilation): Variables {
  const { props, interfaces, types } = buildParameters(compilation)
  const imports = buildImports(compilation, types)
  const isTaken = (name: string): boolean =>
    ownNames.has(name) ||
    compilation.nativeImports.has(name) ||
    imports.some(({ specifiers }) => specifiers.some(({ local }) => local.name === name))
  let { componentName } = compilation.state
  while (isTaken(componentName)) componentName = `Svg${componentName}`
  return {
    componentName,
    imports,
    interfaces,
    exports: buildExports(componentName, compilation),
    props,
    jsx,
  }
}

function buildImports(compilation: Compilation, types: Set<string>): t.ImportDeclaration[] {
  const { options, nativeImports, isPreact } = compilation
  const { classic, helpers } = runtimeOf(options)
  const imports = classic ? [classicImport(classic)] : []
  const add = (source: string, names: string[], kind?: 'type'): void => {
    if (names.length > 0) imports.push(importFrom(source, names, kind))
  }
  // A template may add and remove elements, so theirs are imported once it has run.
  const elements = options.template ? [] : nativeImports
  if (options.native) add('react-native-svg', ['default as Svg', ...elements])
  if (options.native && options.a11y) add('react-native', ['Platform'])
  if (types.delete('SvgProps')) add('react-native-svg', ['SvgProps'], 'type')
  add(isPreact ? 'preact' : helpers, [...types], 'type')
  const wrappers = [options.ref && options.forwardRef && 'forwardRef', options.memo && 'memo']
  add(
    helpers,
    wrappers.filter((name) => name !== false),
  )
  return imports
}

function buildExports(componentName: string, { options, state }: Compilation): t.Statement[] {
  const statements: t.Statement[] = []
  let exported = componentName
  const wrap = (name: string, wrapper: t.Expression, ...rest: t.Expression[]): void => {
    statements.push(constant(name, pure(call(wrapper, identifier(exported), ...rest))))
    exported = name
  }
  if (options.ref && options.forwardRef) wrap('ForwardRef', identifier('forwardRef'))
  if (options.memo) wrap('Memo', identifier('memo'))
  if (options.displayName) {
    // An assignment would be a side effect, and keep an unused icon in the bundle.
    const named = object([property('displayName', string(state.componentName))])
    wrap('Named', member('Object', 'assign'), named)
  }

  const previousExport = state.caller?.previousExport
  const local = identifier(exported)
  if (!previousExport && options.exportType !== 'named') {
    return [...statements, { type: 'ExportDefaultDeclaration', declaration: local }]
  }
  const specifiers: t.ExportSpecifier[] = [
    { type: 'ExportSpecifier', local, exported: identifier(options.namedExport) },
  ]
  statements.push({ type: 'ExportNamedDeclaration', specifiers })
  return previousExport
    ? [...statements, ...parsePrevious(previousExport, state.filePath)]
    : statements
}

function parsePrevious(code: string, filePath: string | undefined): t.Statement[] {
  try {
    return parseModule(code).body
  } catch (cause) {
    const reason = `The previous loader's output is not JavaScript: ${messageOf(cause)}.`
    throw new SvgcastError('bad-usage', reason, { filePath }, { cause })
  }
}
