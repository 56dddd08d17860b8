import type * as t from '@babel/types'
import { loadBabel, rewrite } from '../ast/babel.js'
import { identifier, importFrom, member, program } from '../ast/nodes.js'
import { componentNameFor } from '../base/names.js'
import type { Variables } from '../component/variables.js'

/** The first argument of a template for SVGR 4 or 5, where it is Babel's plugin API. */
export function babelApi(): object {
  return loadBabel().babel
}

/**
 * The third argument of such a template. There the name is a node, the ref is called `svgRef`, and
 * React's helpers and types are read from `React`, so a template may import them by name itself.
 */
export function variablesForSvgr5(
  { jsx, componentName: usualName, ...variables }: Variables,
  filePath: string | undefined,
): object {
  // SVGR 5 starts no word after a space in the file's name, and a template may export that name.
  const isFromFile = usualName === componentNameFor(filePath)
  const componentName = isFromFile ? componentNameFor(filePath?.replaceAll(' ', '')) : usualName
  const { imports, interfaces, exports, props } = structuredClone(variables)
  const isReact = ({ source }: t.ImportDeclaration): boolean => source.value === 'react'
  const reactNames = new Set(
    imports
      .filter(isReact)
      .flatMap(({ specifiers }) => specifiers.filter(({ type }) => type === 'ImportSpecifier'))
      .map(({ local }) => local.name),
  )
  const hasRef = props.length > 1
  const memoName = `Memo${hasRef ? 'ForwardRef' : componentName}`
  const respell = (node: t.Node, ancestors: readonly t.Node[]): t.Node => {
    if (node.type !== 'Identifier') return node
    if (node.name === usualName) return identifier(componentName)
    if (node.name === 'Memo') return identifier(memoName)
    if (!reactNames.has(node.name)) return node
    return ancestors.at(-1)?.type === 'TSTypeReference'
      ? { type: 'TSQualifiedName', left: identifier('React'), right: node }
      : member('React', node.name)
  }
  for (const node of [program([...interfaces, ...exports]), ...props]) rewrite(node, respell)
  if (props[1]) Object.assign(props[1], { name: 'svgRef', optional: !!props[1].typeAnnotation })

  return {
    componentName: identifier(componentName),
    imports: [importFrom('react', ['* as React']), ...imports.filter((node) => !isReact(node))],
    interfaces: interfaces[0] ?? null,
    exports: exports.length === 1 ? exports[0] : exports,
    props,
    jsx,
  }
}
