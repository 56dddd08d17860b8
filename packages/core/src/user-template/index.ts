import type * as t from '@babel/types'
import { messageOf, SvgcastError } from '../base/errors.js'
import { string } from '../ast/nodes.js'
import { toRootJsx } from '../jsx/root.js'
import type { StringTemplate, Template } from '../options/types.js'
import type { Picture } from '../picture/picture.js'
import { generate } from '../print/generate.js'
import { buildVariables, type Variables } from '../component/variables.js'
import { withDirectives } from './directives.js'
import { FileView } from './file-view.js'
import { declareAll, finishModule } from './finish.js'
import { babelApi, variablesForSvgr5 } from './svgr5.js'
import { createTag } from './tag.js'

/** Runs a template written for SVGR, in its current form, in SVGR 5's or in v1's. */
export function runUserTemplate(
  template: Template | StringTemplate,
  picture: Picture,
): t.Program | string {
  const view = new FileView(picture)
  return runTemplate(template, view.jsx, picture, (module) =>
    module
      ? finishModule(module, view, picture)
      : runStringTemplate(template as StringTemplate, withoutHook(picture), picture),
  )
}

/** Runs a template on JSX that has its props already, so that the options make no edits after it. */
export function runOnFinishedJsx(
  template: Template | StringTemplate,
  jsx: t.JSXElement,
  picture: Picture,
): t.Program | string {
  return runTemplate(template, jsx, picture, (module) => {
    if (!module) return runStringTemplate(template as StringTemplate, jsx, picture)
    declareAll(module, jsx, picture)
    return module
  })
}

/** `finish` gets the template's module, or nothing if it turns out to be a template of v1. */
function runTemplate(
  template: Template | StringTemplate,
  jsx: t.JSXElement,
  picture: Picture,
  finish: (module: t.Program | undefined) => t.Program | string,
): t.Program | string {
  const variables = buildVariables(jsx, picture)
  try {
    const result: unknown = Reflect.apply(
      template,
      undefined,
      argumentsFor(template, variables, picture),
    )
    return finish(typeof result === 'function' ? undefined : toProgram(result))
  } catch (cause) {
    if (cause instanceof SvgcastError) throw cause
    const form = isForSvgr5(template) ? ', which has the three parameters of SVGR 5,' : ''
    const reason = `The template${form} failed: ${messageOf(cause)}`
    const { filePath } = picture.request.state
    throw new SvgcastError('template-failed', reason, { filePath }, { cause })
  }
}

function isForSvgr5(template: Template | StringTemplate): boolean {
  return template.length > 2
}

function argumentsFor(
  template: Template | StringTemplate,
  variables: Variables,
  picture: Picture,
): object[] {
  const options = { ...picture.request.options, state: picture.request.state }
  const context = { tpl: createTag(options.typescript), options }
  const over = (base: object): object => Object.assign(Object.create(base) as object, variables)
  // A template of today's form may have a third parameter too, so it still finds its arguments.
  if (isForSvgr5(template))
    return [
      over(babelApi()),
      { ...options, ...context },
      variablesForSvgr5(variables, options.state.filePath),
    ]
  // Only the result tells v1's form apart, and that reads options from its first argument.
  return [over(template.length < 2 ? optionsForV1(picture) : Object.prototype), context]
}

function toProgram(result: unknown): t.Program {
  const body = [result].flat(2) as t.Statement[]
  if (!body.every((node) => typeof node?.type === 'string')) {
    throw new Error('It must return what the tpl tag gives.')
  }
  return withDirectives(body)
}

function optionsForV1({ request: { options } }: Picture): object {
  return { ...options, ref: options.ref || options.svgRef, ids: options.idScope === 'none' }
}

/** The finished JSX with the file's own id suffix, since text has no place for a hook. */
function withoutHook(picture: Picture): t.JSXElement {
  const { instanceId, expressions } = picture
  if (instanceId) expressions.replace(instanceId.standIn, string(instanceId.hash))
  return toRootJsx(picture)
}

function runStringTemplate(template: StringTemplate, jsx: t.JSXElement, picture: Picture): string {
  const { state } = picture.request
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
  const code: unknown = template(optionsForV1(picture) as never)(generate(jsx), state)
  if (typeof code !== 'string') throw new Error('Its inner function must return a string.')
  return code
}
