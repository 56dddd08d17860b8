// The code that each module of a library would otherwise repeat: the id hook, and the rules of `a11y`.
import type * as t from '@babel/types'
import { rewrite } from '../ast/babel.js'
import {
  arrow,
  call,
  constant,
  identifier,
  jsxSpread,
  object,
  program,
  property,
} from '../ast/nodes.js'
import { toTree } from '../compile.js'
import { importedHook } from '../component/imported-hook.js'
import { ModuleNames } from '../component/module-names.js'
import { Compilation } from '../options/compilation.js'
import type { ResolvedOptions } from '../options/types.js'
import { toCommonJs } from '../print/commonjs.js'
import { generate } from '../print/generate.js'

export const labelsFunction = 'svgcastLabels'

const blanks = new WeakMap<ResolvedOptions, Compilation>()

/** A file with nothing in it, whose component has only what the options give every component. */
export function compileBlank(options: ResolvedOptions): Compilation {
  if (!blanks.has(options)) {
    const bare = { ...options, svgo: false, template: undefined, hastPlugins: undefined }
    const compilation = new Compilation(bare, { componentName: 'Icon' })
    compilation.isImported = true
    toTree('<svg viewBox="0 0 1 1"/>', compilation)
    blanks.set(options, compilation)
  }
  return blanks.get(options)!
}

/** The shared module's code; nothing if components under these options have nothing to share. */
export function compileShared(options: ResolvedOptions, format: 'esm' | 'cjs'): string | undefined {
  const blank = compileBlank(options)
  const { hooks } = blank.target.runtime
  if (!hooks) return undefined
  const names = new ModuleNames([], () => false)
  const hook = importedHook(hookName(options), hooks, names, blank.hasRequestIds)
  const body = [...hook.slice(0, -1), exported(hook.at(-1) as t.Declaration)]
  if (options.a11y) {
    const props = [...blank.rootProps].map(([name, value]) => property(name, value))
    body.push(exported(constant(labelsFunction, arrow(namesIn(blank), object(props)))))
  }
  const module = program([...names.added, ...body])
  return `${generate(format === 'cjs' ? toCommonJs(module) : module)}\n`
}

/** Puts a call in the place of a root's ARIA attributes, unless its file has changed them. */
export function shareLabels({ openingElement }: t.JSXElement, options: ResolvedOptions): boolean {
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

function hookName(options: ResolvedOptions): string {
  const compilation = new Compilation({ ...options, idScope: 'instance' }, {})
  compilation.instanceSuffix()
  return compilation.instanceId!.hook
}

/** The variables that the root's props read. */
function namesIn({ rootProps }: Compilation): t.Identifier[] {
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
