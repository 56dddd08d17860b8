import type * as t from '@babel/types'
import { arrow, block, constant, importFrom, program } from '../ast/nodes.js'
import type { Compilation } from '../options/compilation.js'
import { buildHook } from './instance-id.js'
import { runtimeOf } from '../ast/runtime.js'
import { aliasUntypedTags } from './untyped-tags.js'
import { buildVariables } from './variables.js'

/** The module around the JSX, where the user has no template. */
export function buildModule(makeJsx: () => t.JSXElement, compilation: Compilation): t.Program {
  const variables = buildVariables(makeJsx(), compilation)
  const { componentName, imports, interfaces, exports, props, jsx } = variables
  const hook = buildHook(compilation, { React: 'React', useId: 'useId' })
  const needed = hook?.import.specifiers[0]?.local.name
  if (hook && !imports.some(({ specifiers }) => specifiers[0]?.local.name === needed)) {
    imports.push(hook.import)
  }
  const { options, isPreact } = compilation
  const aliases = options.typescript ? aliasUntypedTags(jsx, componentName, isPreact) : []
  if (aliases.length > 0)
    imports.push(importFrom(runtimeOf(options).helpers, ['ElementType'], 'type'))
  const body = hook ? block([hook.statement, { type: 'ReturnStatement', argument: jsx }]) : jsx
  const component = constant(componentName, arrow(props, body))
  const helpers = hook?.helpers ?? []
  return program([...imports, ...interfaces, ...aliases, ...helpers, component, ...exports])
}
