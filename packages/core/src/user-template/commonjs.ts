import type * as t from '@babel/types'
import { call, constant, identifier, member, string } from '../ast/nodes.js'
import { freeNames } from './scope.js'

/** Whether a template has written a CommonJS module, in which an `import` would not load. */
export function isCommonJs(program: t.Program): boolean {
  const isModuleSyntax = (node: t.Statement): boolean =>
    node.type === 'ImportDeclaration' ? node.importKind !== 'type' : node.type.startsWith('Export')
  if (program.body.some(isModuleSyntax)) return false
  const names = freeNames(program)
  return names.has('module') || names.has('exports')
}

/** Writes the imports that were added to such a module as `require` calls. */
export function requireImports(program: t.Program): void {
  program.body = program.body.flatMap((node): t.Statement[] => {
    // TypeScript removes these.
    if (node.type !== 'ImportDeclaration' || node.importKind === 'type') return [node]
    const statements = node.specifiers.map((specifier) =>
      constant(specifier.local.name, required(specifier, node.source.value)),
    )
    if (statements[0]) statements[0].leadingComments = node.leadingComments ?? null
    return statements
  })
}

function required(specifier: t.ImportDeclaration['specifiers'][0], source: string): t.Expression {
  const whole = call(identifier('require'), string(source))
  if (specifier.type === 'ImportNamespaceSpecifier') return whole
  if (specifier.type === 'ImportDefaultSpecifier') return member(whole, 'default')
  const { imported } = specifier
  return member(whole, imported.type === 'Identifier' ? imported.name : imported.value)
}
