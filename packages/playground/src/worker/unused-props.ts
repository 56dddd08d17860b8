import { parse } from '@babel/parser'
import { rewrite } from '@svgcast/core/internal'

/** Those of a component's props that its JSX never reads. */
export function unusedProps(code: string, names: string[]): string[] {
  if (names.length === 0) return []
  const read = new Set<string>()
  const { program } = parse(code, { sourceType: 'module', plugins: ['jsx'] })
  rewrite(program, (node, ancestors) => {
    const parent = ancestors.at(-1)
    const isKey = parent?.type === 'ObjectProperty' && parent.key === node
    const isInJsx = ancestors.some(({ type }) => type === 'JSXElement')
    if (node.type === 'Identifier' && isInJsx && !isKey) read.add(node.name)
  })
  return names.filter((name) => !read.has(name))
}
