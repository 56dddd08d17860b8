import type * as t from '@babel/types'
import { messageOf, SvgcastError } from '../errors.js'
import { syntaxFor } from '../jsx/babel.js'
import { program, string } from '../jsx/nodes.js'
import { once } from '../once.js'
import type { StringTemplate, Template, TemplateContext } from '../options/types.js'
import type { Compilation } from '../plugins/compilation.js'
import { generate } from '../print/generate.js'
import { placeInstanceId } from './user-instance-id.js'
import type { Variables } from './variables.js'

const loadTemplate = once(() => require('@babel/template') as typeof import('@babel/template'))

/** Runs a template written for SVGR, in its current form or in v1's. */
export function runUserTemplate(
  template: Template | StringTemplate,
  variables: Variables,
  makeJsx: () => t.JSXElement,
  compilation: Compilation,
): t.Program | string {
  const { options, state } = compilation
  try {
    const builder = loadTemplate().smart({
      plugins: syntaxFor(options.typescript),
      preserveComments: true,
    })
    const context = {
      tpl: builder.ast,
      options: { ...options, state },
    } as unknown as TemplateContext
    const result: unknown = (template as Template)(variables, context)
    if (typeof result === 'function')
      return runStringTemplate(template as StringTemplate, makeJsx, compilation)

    const statements = [result].flat() as t.Statement[]
    if (!statements.every((node) => typeof node?.type === 'string')) {
      throw new Error('It must return what the tpl tag gives.')
    }
    return placeInstanceId(program(statements), compilation)
  } catch (cause) {
    const reason = `The template failed: ${messageOf(cause)}`
    throw new SvgcastError('template-failed', reason, { filePath: state.filePath }, { cause })
  }
}

function runStringTemplate(
  template: StringTemplate,
  makeJsx: () => t.JSXElement,
  { options, state, instanceId, expressions }: Compilation,
): string {
  // Text has no place for a hook.
  if (instanceId) expressions.replace(instanceId.standIn, string(instanceId.hash))
  const code: unknown = template(options as never)(generate(makeJsx()), state)
  if (typeof code !== 'string') throw new Error('Its inner function must return a string.')
  return code
}
