import type * as t from '@babel/types'
import { call, constant, identifier, member, object, property, pure, string } from '../ast/nodes.js'
import type { Description } from './describe.js'

const wrappedNames = { forwardRef: 'ForwardRef', memo: 'Memo' }

/** Wraps the component that the module holds as `variable`, and exports the result. */
export function buildExports(variable: string, description: Description): t.Statement[] {
  const statements: t.Statement[] = []
  let exported = variable
  const wrap = (name: string, wrapper: t.Expression, ...rest: t.Expression[]): void => {
    statements.push(constant(name, pure(call(wrapper, identifier(exported), ...rest))))
    exported = name
  }
  for (const wrapper of description.wrappers) wrap(wrappedNames[wrapper], identifier(wrapper))
  if (description.hasDisplayName) {
    // An assignment would be a side effect, and keep an unused icon in the bundle.
    const named = object([property('displayName', string(description.name))])
    wrap('Named', member('Object', 'assign'), named)
  }
  return [...statements, exportOf(exported, description)]
}

export function exportOf(variable: string, { exportName }: Description): t.Statement {
  const local = identifier(variable)
  if (!exportName) return { type: 'ExportDefaultDeclaration', declaration: local }
  const specifiers: t.ExportSpecifier[] = [
    { type: 'ExportSpecifier', local, exported: identifier(exportName) },
  ]
  return { type: 'ExportNamedDeclaration', specifiers }
}
