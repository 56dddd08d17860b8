import type * as t from '@babel/types'
import { parseModule } from '../ast/babel.js'
import { readsVariable } from '../ast/expressions.js'
import { importFrom } from '../ast/nodes.js'
import { messageOf, SvgcastError } from '../base/errors.js'
import { cached } from '../base/maps.js'
import { words } from '../base/vocabulary.js'
import { type FileRequest, optionNode } from '../options/request.js'
import type { Picture } from '../picture/picture.js'
import type { Target } from '../target/index.js'
import { classicImport } from '../target/runtime.js'
import { describe, type Description } from './describe.js'
import { buildExports } from './exports.js'
import { addTypes, buildParameters, type Parameter } from './parameters.js'
import { inPlace, type TypeWriter } from './prop-types.js'

/** The parts of a module, under the names that SVGR's templates know. */
export interface Variables {
  componentName: string
  imports: t.ImportDeclaration[]
  interfaces: t.Statement[]
  exports: t.Statement[]
  props: Parameter[]
  jsx: t.JSXElement
}

/** The names of the types that a module uses, by the package that has them. */
type UsedTypes = Map<string, Set<string>>

/** Names that a module may declare or rely on, besides its imports. */
const ownNames = words(`
  React Memo ForwardRef Named SVGRProps SVGSVGElement ElementType Object Boolean Reflect performance
  undefined useId exports require module`)

export function buildVariables(
  jsx: t.JSXElement,
  picture: Picture,
  propsType?: t.TSType,
): Variables {
  const description = describe(picture)
  const props = buildParameters(description)
  const types: UsedTypes = new Map()
  const interfaces = picture.request.options.typescript
    ? addTypes(
        props,
        description,
        picture.request.options,
        byImport(types, description.target),
        propsType,
      )
    : []
  const imports = buildImports(description, types, picture)
  const isTaken = (name: string): boolean =>
    ownNames.has(name) ||
    picture.nativeImports.has(name) ||
    isReadByCode(name, picture) ||
    imports.some(({ specifiers }) => specifiers.some(({ local }) => local.name === name))
  let componentName = description.name
  while (isTaken(componentName)) componentName = `Svg${componentName}`
  const exports = [...buildExports(componentName, description), ...previousModule(picture.request)]
  return { componentName, imports, interfaces, exports, props, jsx }
}

/** Whether the code in the JSX may mean a global by this name, as `dimensions` does by `Number`. */
function isReadByCode(name: string, { request, expressions }: Picture): boolean {
  if (name.startsWith('Svg')) return false
  const values = Object.values(request.options.svgProps ?? {})
  const isRead = (value: unknown): boolean =>
    readsVariable(optionNode(String(value), request), name)
  return expressions.read(name) || values.some(isRead)
}

/** Writes each type by its bare name, and notes it in `used`. */
function byImport(used: UsedTypes, { runtime, elements }: Target): TypeWriter {
  return ({ from, ...bare }, ...parameters) => {
    const { name } = bare
    // The root element is imported as a value already.
    if (from && name !== elements?.root) {
      // A stand-in for React has React's types too.
      const source = from === 'react' ? runtime.helpers : from
      cached(used, source, () => new Set()).add(name.replace(/\..*/, ''))
    }
    return inPlace(bare, ...parameters)
  }
}

function buildImports(
  { target: { runtime, elements, a11yImport }, wrappers }: Description,
  types: UsedTypes,
  { request: { options }, nativeImports }: Picture,
): t.ImportDeclaration[] {
  const imports = runtime.classic ? [classicImport(runtime.classic)] : []
  if (elements) {
    // A template may add and remove elements, so theirs are imported once it has run.
    const others = options.template ? [] : nativeImports
    imports.push(importFrom(elements.source, [`default as ${elements.root}`, ...others]))
  }
  if (a11yImport && options.a11y) imports.push(importFrom(a11yImport.source, [a11yImport.name]))
  for (const [source, names] of types) imports.push(importFrom(source, [...names], 'type'))
  const helpers = importFrom(runtime.helpers, wrappers)
  // As in SVGR, they join `import React from`. A namespace import cannot hold them.
  const joins = runtime.classic?.source === runtime.helpers && !runtime.classic.namespace
  if (joins) imports[0]?.specifiers.push(...helpers.specifiers)
  else if (wrappers.length > 0) imports.push(helpers)
  return imports
}

function previousModule({ state: { caller, filePath } }: FileRequest): t.Statement[] {
  try {
    return caller?.previousExport ? parseModule(caller.previousExport).body : []
  } catch (cause) {
    const reason = `The previous loader's output is not JavaScript: ${messageOf(cause)}.`
    throw new SvgcastError('bad-usage', reason, { filePath }, { cause })
  }
}
