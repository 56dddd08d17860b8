import type * as t from '@babel/types'
import { identifier, importFrom, member } from '../ast/nodes.js'
import type { JsxRuntimeImport } from './types.js'

export function classicImport(classic: JsxRuntimeImport): t.ImportDeclaration {
  const { source, namespace, defaultSpecifier, specifiers = [] } = classic
  if (namespace) return importFrom(source, [`* as ${namespace}`])
  return importFrom(source, defaultSpecifier ? [`default as ${defaultSpecifier}`] : specifiers)
}

/** The function that classic JSX calls. A default import in lower case is that function itself. */
export function classicFactory(classic: JsxRuntimeImport): t.Expression {
  const { namespace, defaultSpecifier, specifiers = [] } = classic
  const holder = namespace ?? (/^[A-Z]/.test(defaultSpecifier ?? '') ? defaultSpecifier : undefined)
  if (holder) return member(holder, 'createElement')
  return identifier(defaultSpecifier ?? specifiers[0] ?? 'h')
}
