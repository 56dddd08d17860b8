import type * as t from '@babel/types'
import { arrow, block, constant, importFrom, program } from '../ast/nodes.js'
import type { Picture } from '../picture/picture.js'
import { buildHook } from './instance-id.js'
import { ModuleNames } from './module-names.js'
import { aliasUntypedTags } from './untyped-tags.js'
import { buildVariables } from './variables.js'

/** What a component needs that holds more than one drawing. */
export interface Additions {
  /** For the module, above the component. */
  declarations?: t.Statement[]
  /** For the component's body, above its `return`. */
  statements?: t.Statement[]
  /** The JSX that these hold. */
  drawings?: t.JSXElement[]
  propsType?: t.TSType
  comments?: t.Comment[]
}

/** The module around the JSX, where the user has no template. */
export function buildModule(
  jsx: t.JSXElement,
  picture: Picture,
  { declarations = [], statements = [], drawings = [], propsType, comments = [] }: Additions = {},
): t.Program {
  const { options, target } = picture.request
  const variables = buildVariables(jsx, picture, propsType)
  const { componentName, imports, interfaces, exports, props } = variables
  const isTaken = (name: string): boolean =>
    name === componentName || picture.ownProps.some((prop) => prop.name === name)
  const names = new ModuleNames(imports, isTaken)
  const hook = buildHook(picture, names)
  imports.push(...names.added)
  const aliases = options.typescript
    ? aliasUntypedTags([jsx, ...drawings], componentName, target)
    : []
  if (aliases.length > 0) imports.push(importFrom(target.runtime.helpers, ['ElementType'], 'type'))

  const first = hook ? [hook.statement, ...statements] : statements
  const body =
    first.length > 0 ? block([...first, { type: 'ReturnStatement', argument: jsx }]) : jsx
  const component = constant(componentName, arrow(props, body))
  if (comments.length > 0) component.leadingComments = comments
  const head = [...imports, ...interfaces, ...aliases, ...(hook?.helpers ?? []), ...declarations]
  return program([...head, component, ...exports])
}
