import type * as t from '@babel/types'
import { messageOf, SvgcastError } from '../base/errors.js'
import { program, string } from '../ast/nodes.js'
import { toRootJsx } from '../jsx/root.js'
import type { StringTemplate, Template, TemplateContext } from '../options/types.js'
import type { Compilation } from '../options/compilation.js'
import { generate } from '../print/generate.js'
import { buildVariables } from '../component/variables.js'
import { FileView } from './file-view.js'
import { declareAll, finishModule } from './finish.js'
import { createTag } from './tag.js'

/** Runs a template written for SVGR, in its current form or in v1's. */
export function runUserTemplate(
  template: Template | StringTemplate,
  compilation: Compilation,
): t.Program | string {
  const view = new FileView(compilation)
  return runTemplate(template, view.jsx, compilation, (module) =>
    module
      ? finishModule(module, view, compilation)
      : runStringTemplate(template as StringTemplate, withoutHook(compilation), compilation),
  )
}

/** Runs a template on JSX that has its props already, so that the options make no edits after it. */
export function runOnFinishedJsx(
  template: Template | StringTemplate,
  jsx: t.JSXElement,
  compilation: Compilation,
): t.Program | string {
  return runTemplate(template, jsx, compilation, (module) => {
    if (!module) return runStringTemplate(template as StringTemplate, jsx, compilation)
    declareAll(module, jsx, compilation)
    return module
  })
}

/** `finish` gets the template's module, or nothing if it turns out to be a template of v1. */
function runTemplate(
  template: Template | StringTemplate,
  jsx: t.JSXElement,
  compilation: Compilation,
  finish: (module: t.Program | undefined) => t.Program | string,
): t.Program | string {
  const { options, state } = compilation
  const variables = buildVariables(jsx, compilation)
  try {
    const context = { tpl: createTag(options.typescript), options: { ...options, state } }
    // Only the result tells the two forms apart, and v1's reads options from its first argument.
    const inherited = template.length < 2 ? optionsForV1(compilation) : Object.prototype
    const first = Object.assign(Object.create(inherited) as object, variables)
    const result: unknown = (template as Template)(first, context as unknown as TemplateContext)
    return finish(typeof result === 'function' ? undefined : toProgram(result))
  } catch (cause) {
    if (cause instanceof SvgcastError) throw cause
    const hint =
      template.length > 2
        ? ' It takes the three arguments of SVGR 5: write (variables, { tpl }) => tpl`…`.'
        : ''
    const reason = `The template failed: ${messageOf(cause)}${hint}`
    throw new SvgcastError('template-failed', reason, { filePath: state.filePath }, { cause })
  }
}

function toProgram(result: unknown): t.Program {
  const body = [result].flat(2) as t.Statement[]
  if (!body.every((node) => typeof node?.type === 'string')) {
    throw new Error('It must return what the tpl tag gives.')
  }
  const module = program(body)
  // "use client" must stay first, whatever is imported later.
  for (let [first] = body; first?.type === 'ExpressionStatement'; [first] = body) {
    const { expression, leadingComments = null, trailingComments = null } = first
    if (expression.type !== 'StringLiteral') break
    const value = { type: 'DirectiveLiteral', value: expression.value } as const
    module.directives.push({ type: 'Directive', value, leadingComments, trailingComments })
    body.shift()
  }
  return module
}

function optionsForV1({ options }: Compilation): object {
  return { ...options, ref: options.ref || options.svgRef, ids: options.idScope === 'none' }
}

/** The finished JSX with the file's own id suffix, since text has no place for a hook. */
function withoutHook(compilation: Compilation): t.JSXElement {
  const { instanceId, expressions } = compilation
  if (instanceId) expressions.replace(instanceId.standIn, string(instanceId.hash))
  return toRootJsx(compilation)
}

function runStringTemplate(
  template: StringTemplate,
  jsx: t.JSXElement,
  compilation: Compilation,
): string {
  const { state } = compilation
  // In v1, `ref` meant a prop named svgRef, and that is what its templates declare.
  for (const attribute of jsx.openingElement.attributes) {
    const value =
      attribute.type === 'JSXAttribute' && attribute.name.name === 'ref' && attribute.value
    if (
      value &&
      'expression' in value &&
      'name' in value.expression &&
      value.expression.name === 'ref'
    ) {
      value.expression.name = 'svgRef'
    }
  }
  const code: unknown = template(optionsForV1(compilation) as never)(generate(jsx), state)
  if (typeof code !== 'string') throw new Error('Its inner function must return a string.')
  return code
}
