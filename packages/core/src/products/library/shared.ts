// The code that each module of a library would otherwise repeat: the id hook, and the rules of `a11y`.
import type * as t from '@babel/types'
import { rewrite } from '../../ast/babel.js'
import {
  arrow,
  call,
  constant,
  identifier,
  jsxSpread,
  object,
  program,
  property,
} from '../../ast/nodes.js'
import { importedHook } from '../../component/imported-hook.js'
import { buildModule } from '../../component/module.js'
import { ModuleNames } from '../../component/module-names.js'
import { type FileRequest, requestFor } from '../../options/request.js'
import type { ResolvedOptions } from '../../options/types.js'
import { instanceHook, type Picture } from '../../picture/picture.js'
import { ariaProps } from '../../plugins/labels.js'
import { accessibilityProps } from '../../plugins/native/labels.js'
import { toCommonJs } from '../../print/commonjs.js'
import { generate } from '../../print/generate.js'

const labelsFunction = 'svgcastLabels'

/** The root's props under `a11y`, where the file has no say in them. */
function usualLabels({ options, target }: FileRequest): Map<string, t.Expression> {
  return target.isNative ? accessibilityProps(options) : ariaProps(options)
}

/** The shared module's code; nothing if components under these options have nothing to share. */
export function compileShared(options: ResolvedOptions, format: 'esm' | 'cjs'): string | undefined {
  const request = requestFor(options, {}, { format })
  const { hooks } = request.target.runtime
  if (!hooks) return undefined
  const names = new ModuleNames([], () => false)
  const hook = importedHook(instanceHook, hooks, names, request.hasRequestIds)
  const body = [exported(hook)]
  if (options.a11y) {
    const labels = usualLabels(request)
    const props = [...labels].map(([name, value]) => property(name, value))
    body.push(exported(constant(labelsFunction, arrow(namesIn(labels), object(props)))))
  }
  const module = program([...names.added, ...body])
  return `${generate(format === 'cjs' ? toCommonJs(module) : module)}\n`
}

/** The module around the JSX. In a library, it takes what it can from the shared module. */
export function buildSharingModule(
  jsx: t.JSXElement,
  picture: Picture,
  drawings: t.JSXElement[] = [],
): t.Program {
  const sharedModule = picture.request.form?.sharedModule
  const usesShared = sharedModule && shareLabels(jsx, picture.request)
  const module = buildModule(jsx, picture, { drawings })
  if (!usesShared) return module
  const imports = module.body.filter((node) => node.type === 'ImportDeclaration')
  const names = new ModuleNames(imports, () => false)
  names.imported(sharedModule, labelsFunction)
  module.body.splice(imports.length, 0, ...names.added)
  return module
}

/** Puts a call in the place of a root's ARIA attributes, unless its file has changed them. */
function shareLabels({ openingElement }: t.JSXElement, request: FileRequest): boolean {
  if (!request.options.a11y) return false
  const labels = usualLabels(request)
  const usual = openingElement.attributes.filter((node) => {
    if (node.type !== 'JSXAttribute' || node.value?.type !== 'JSXExpressionContainer') return false
    const value = labels.get((node.name as t.JSXIdentifier).name)
    return value !== undefined && generate(value) === generate(node.value.expression)
  })
  if (usual.length < labels.size) return false
  const shared = jsxSpread(call(identifier(labelsFunction), ...namesIn(labels)))
  openingElement.attributes = openingElement.attributes.flatMap((node) =>
    node === usual[0] ? shared : usual.includes(node) ? [] : node,
  )
  return true
}

/** The variables that the root's props read. */
function namesIn(labels: Map<string, t.Expression>): t.Identifier[] {
  const names = new Set<string>()
  rewrite(object([...labels.values()].map((value) => property('', value))), (node, ancestors) => {
    const parent = ancestors.at(-1)
    const isProperty = parent?.type === 'MemberExpression' && parent.property === node
    if (node.type === 'Identifier' && !isProperty && node.name !== 'undefined') names.add(node.name)
  })
  return [...names].map(identifier)
}

export function exported(declaration: t.Declaration): t.Statement {
  return { type: 'ExportNamedDeclaration', declaration, specifiers: [] }
}
