import type * as t from '@babel/types'
import { messageOf, SvgcastError } from '../../base/errors.js'
import { program, string } from '../../ast/nodes.js'
import type { StringTemplate, Template, TemplateContext } from '../../options/types.js'
import type { Compilation } from '../../options/compilation.js'
import { buildVariables } from '../variables.js'
import { FileView } from './file-view.js'
import { finishModule } from './finish.js'
import type { Stages } from './stages.js'
import { createTag } from './tag.js'

/** Runs a template written for SVGR, in its current form or in v1's. */
export function runUserTemplate(
  template: Template | StringTemplate,
  compilation: Compilation,
  stages: Stages,
): t.Program | string {
  const { options, state } = compilation
  const view = new FileView(compilation, stages)
  const variables = buildVariables(view.jsx, compilation)
  try {
    const context = { tpl: createTag(options.typescript), options: { ...options, state } }
    // Only the result tells the two forms apart, and v1's reads options from its first argument.
    const inherited = template.length < 2 ? optionsForV1(compilation) : Object.prototype
    const first = Object.assign(Object.create(inherited) as object, variables)
    const result: unknown = (template as Template)(first, context as unknown as TemplateContext)
    if (typeof result === 'function') {
      return runStringTemplate(template as StringTemplate, compilation, stages)
    }
    return finishModule(toProgram(result), view, compilation, stages)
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

function runStringTemplate(
  template: StringTemplate,
  compilation: Compilation,
  stages: Stages,
): string {
  const { state, instanceId, expressions } = compilation
  // Text has no place for a hook.
  if (instanceId) expressions.replace(instanceId.standIn, string(instanceId.hash))
  const jsx = stages.toRootJsx(compilation)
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
  const code: unknown = template(optionsForV1(compilation) as never)(stages.print(jsx), state)
  if (typeof code !== 'string') throw new Error('Its inner function must return a string.')
  return code
}
