import type * as t from '@babel/types'
import { rewrite } from '../jsx/babel.js'

const typeFields = [
  'typeAnnotation',
  'returnType',
  'typeParameters',
  'typeArguments',
  'superTypeParameters',
  'implements',
]
const wrappers = /^TS(As|Satisfies|NonNull|Instantiation)Expression$/
const typeDeclarations = /^TS(Interface|TypeAlias)Declaration$|^TSDeclareFunction$/

/** Removes the erasable TypeScript of a user's template, in place. JSX must be lowered first. */
export function stripTypes(program: t.Program): void {
  const typeNames = new Set<string>()
  const isType = (node: t.Node | null | undefined): boolean => {
    if (!node) return false
    if (node.type === 'ExportNamedDeclaration')
      return node.exportKind === 'type' || isType(node.declaration)
    if (node.type === 'ImportDeclaration') return node.importKind === 'type'
    if (!typeDeclarations.test(node.type)) return 'declare' in node && node.declare === true
    if ('id' in node && node.id?.type === 'Identifier') typeNames.add(node.id.name)
    return true
  }
  rewrite(program, (node) => {
    if (wrappers.test(node.type)) return (node as t.TSAsExpression).expression
    for (const field of typeFields) if (field in node) Object.assign(node, { [field]: null })
    if (node.type === 'Identifier') node.optional = false
    if (node.type === 'Program' || node.type === 'BlockStatement') {
      node.body = node.body.filter((statement) => !isType(statement))
    }
    return undefined
  })
  dropUnusedImports(program, typeNames)
}

/** An import that no value uses names a type, as TypeScript itself assumes. */
function dropUnusedImports(program: t.Program, typeNames: ReadonlySet<string>): void {
  const used = new Set<string>()
  for (const statement of program.body) {
    if (statement.type === 'ImportDeclaration') continue
    if (statement.type === 'ExportNamedDeclaration') {
      statement.specifiers = statement.specifiers.filter(
        (node) =>
          node.type !== 'ExportSpecifier' ||
          (node.exportKind !== 'type' && !typeNames.has(node.local.name)),
      )
    }
    rewrite(statement, (node) => void (node.type === 'Identifier' && used.add(node.name)))
  }
  program.body = program.body.filter((node) => {
    if (node.type !== 'ImportDeclaration' || node.specifiers.length === 0) return true
    node.specifiers = node.specifiers.filter(({ local }) => used.has(local.name))
    return node.specifiers.length > 0
  })
}
