import type * as t from '@babel/types'
import { importFrom } from '../ast/nodes.js'
import { nativeComponents } from './native.js'
import { freeNames } from './scope.js'

/** Adds each of these declarations that the module uses and the template has left out. */
export function addMissing(
  program: t.Program,
  interfaces: readonly t.Statement[],
  imports: readonly t.ImportDeclaration[],
): void {
  const afterImports = () =>
    program.body.findLastIndex(({ type }) => type === 'ImportDeclaration') + 1
  let missing = freeNames(program)
  for (const node of interfaces) {
    if (node.type !== 'TSInterfaceDeclaration' || !missing.has(node.id.name)) continue
    program.body.splice(afterImports(), 0, node)
    missing = freeNames(program)
  }
  for (const needed of imports) {
    // `React` may be a global, or a namespace of types.
    const specifiers = needed.specifiers.filter(
      ({ local }) => local.name !== 'React' && missing.has(local.name),
    )
    if (specifiers.length === 0) continue
    for (const { local } of specifiers) missing.delete(local.name)
    const addition = { ...needed, specifiers }
    const existing = program.body.find((node) => canTake(node, addition))
    if (existing) existing.specifiers.push(...specifiers)
    else program.body.splice(afterImports(), 0, addition)
  }
}

/** A template cannot know the elements of each file, and SVGR lets it import `Svg` alone. */
export function nativeImport(): t.ImportDeclaration {
  const names = [...nativeComponents.values()].filter((name) => name !== 'Svg')
  return importFrom('react-native-svg', ['default as Svg', ...names])
}

function canTake(node: t.Node, addition: t.ImportDeclaration): node is t.ImportDeclaration {
  return (
    node.type === 'ImportDeclaration' &&
    node.source.value === addition.source.value &&
    node.importKind !== 'type' &&
    addition.importKind !== 'type' &&
    node.specifiers.every(({ type }) => type !== 'ImportNamespaceSpecifier') &&
    addition.specifiers.every(({ type }) => type === 'ImportSpecifier')
  )
}
