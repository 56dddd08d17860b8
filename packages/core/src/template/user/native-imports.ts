import type * as t from '@babel/types'
import { rewrite } from '../../ast/babel.js'

/**
 * Imports what the JSX needs from React Native's packages where the template has not. A template
 * cannot know the elements of each file, and SVGR lets it import `Svg` alone.
 */
export function addNativeImports(program: t.Program, needed: readonly t.ImportDeclaration[]): void {
  const missing = new Set<string>()
  rewrite(program, (node) => {
    if (node.type === 'JSXIdentifier' || node.type === 'Identifier') missing.add(node.name)
  })
  rewrite(program, (node) => {
    const declared = 'local' in node ? node.local : 'id' in node ? node.id : undefined
    if (declared?.type === 'Identifier') missing.delete(declared.name)
  })
  const additions = needed
    .filter(({ source }) => source.value.startsWith('react-native'))
    .map((node) => ({
      ...node,
      specifiers: node.specifiers.filter(({ local }) => missing.has(local.name)),
    }))
    .filter(({ specifiers }) => specifiers.length > 0)
  const afterImports = program.body.findLastIndex(({ type }) => type === 'ImportDeclaration') + 1
  program.body.splice(afterImports, 0, ...additions)
}
