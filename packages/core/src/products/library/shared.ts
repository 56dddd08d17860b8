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
import { toPicture } from '../../compile.js'
import { importedHook } from '../../component/imported-hook.js'
import { buildModule } from '../../component/module.js'
import { ModuleNames } from '../../component/module-names.js'
import { requestFor } from '../../options/request.js'
import type { ResolvedOptions } from '../../options/types.js'
import { instanceHook, type Picture } from '../../picture/picture.js'
import { toCommonJs } from '../../print/commonjs.js'
import { generate } from '../../print/generate.js'

const labelsFunction = 'svgcastLabels'

const blanks = new WeakMap<ResolvedOptions, Picture>()

/** A file with nothing in it, whose component has only what the options give every component. */
function compileBlank(options: ResolvedOptions): Picture {
  if (!blanks.has(options)) {
    const bare = { ...options, svgo: false, template: undefined, hastPlugins: undefined }
    const request = requestFor(bare, { componentName: 'Icon' }, { format: 'esm' })
    blanks.set(options, toPicture('<svg viewBox="0 0 1 1"/>', request))
  }
  return blanks.get(options)!
}

/** The shared module's code; nothing if components under these options have nothing to share. */
export function compileShared(options: ResolvedOptions, format: 'esm' | 'cjs'): string | undefined {
  const blank = compileBlank(options)
  const { hooks } = blank.request.target.runtime
  if (!hooks) return undefined
  const names = new ModuleNames([], () => false)
  const hook = importedHook(instanceHook, hooks, names, blank.request.hasRequestIds)
  const body = [...hook.slice(0, -1), exported(hook.at(-1) as t.Declaration)]
  if (options.a11y) {
    const props = [...blank.rootProps].map(([name, value]) => property(name, value))
    body.push(exported(constant(labelsFunction, arrow(namesIn(blank), object(props)))))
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
  const { form, options } = picture.request
  const sharedModule = form?.sharedModule
  const usesShared = sharedModule && shareLabels(jsx, options)
  const module = buildModule(jsx, picture, { drawings })
  if (!usesShared) return module
  const imports = module.body.filter((node) => node.type === 'ImportDeclaration')
  const names = new ModuleNames(imports, () => false)
  names.imported(sharedModule, labelsFunction)
  module.body.splice(imports.length, 0, ...names.added)
  return module
}

/** Puts a call in the place of a root's ARIA attributes, unless its file has changed them. */
function shareLabels({ openingElement }: t.JSXElement, options: ResolvedOptions): boolean {
  if (!options.a11y) return false
  const blank = compileBlank(options)
  const usual = openingElement.attributes.filter((node) => {
    if (node.type !== 'JSXAttribute' || node.value?.type !== 'JSXExpressionContainer') return false
    const value = blank.rootProps.get((node.name as t.JSXIdentifier).name)
    return value !== undefined && generate(value) === generate(node.value.expression)
  })
  if (usual.length < blank.rootProps.size) return false
  const shared = jsxSpread(call(identifier(labelsFunction), ...namesIn(blank)))
  openingElement.attributes = openingElement.attributes.flatMap((node) =>
    node === usual[0] ? shared : usual.includes(node) ? [] : node,
  )
  return true
}

/** The variables that the root's props read. */
function namesIn({ rootProps }: Picture): t.Identifier[] {
  const names = new Set<string>()
  rewrite(
    object([...rootProps.values()].map((value) => property('', value))),
    (node, ancestors) => {
      const parent = ancestors.at(-1)
      const isProperty = parent?.type === 'MemberExpression' && parent.property === node
      if (node.type === 'Identifier' && !isProperty && node.name !== 'undefined')
        names.add(node.name)
    },
  )
  return [...names].map(identifier)
}

export function exported(declaration: t.Declaration): t.Statement {
  return { type: 'ExportNamedDeclaration', declaration, specifiers: [] }
}
