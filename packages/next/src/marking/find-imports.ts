import type { ParserPlugin } from '@babel/parser'
import { childrenOf } from '@svgcast/core/internal'
import type { CallExpression, Node } from '@babel/types'

/** The text that an expression is known to have, split wherever a part is known only at run time. */
export type Pattern = string[]

export type Import =
  | { form: 'request'; node: Node; pattern: Pattern }
  | { form: 'context' | 'glob'; node: CallExpression }

/** Every place where a script asks the bundler for modules. Throws for a syntax error. */
export function findImports(code: string, file: string): Import[] {
  const { parse } = require('@babel/parser') as typeof import('@babel/parser')
  const { program } = parse(code, {
    sourceType: 'unambiguous',
    plugins: [...dialectOf(file), 'decorators-legacy', 'decoratorAutoAccessors'],
    errorRecovery: true,
    createImportExpressions: true,
  })

  const found: Import[] = []
  const ancestors: Node[] = []
  const visit = (node: Node): void => {
    const request = requestOf(node)
    if (request)
      found.push({ form: 'request', node: request, pattern: patternOf(request, ancestors) })
    if (node.type === 'CallExpression') {
      const callee = nameOf(node.callee)
      if (callee === 'require.context') found.push({ form: 'context', node })
      if (callee === 'import.meta.glob') found.push({ form: 'glob', node })
    }
    ancestors.push(node)
    childrenOf(node).forEach(visit)
    ancestors.pop()
  }
  visit(program)
  return found
}

function dialectOf(file: string): ParserPlugin[] {
  if (/\.[cm]?ts$/.test(file)) return ['typescript']
  return ['jsx', file.endsWith('.tsx') ? 'typescript' : 'flow']
}

function nameOf(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name
  if (node.type === 'MetaProperty') return `${node.meta.name}.${node.property.name}`
  if (node.type !== 'MemberExpression') return undefined
  return `${nameOf(unwrapped(node.object))}.${nameOf(node.property)}`
}

/** An import with attributes has chosen its own loader or type, and is left out. */
function requestOf(node: Node): Node | null | undefined {
  switch (node.type) {
    case 'ImportDeclaration':
    case 'ExportNamedDeclaration':
    case 'ExportAllDeclaration':
      return node.attributes?.length ? undefined : node.source
    case 'TSExternalModuleReference':
      return node.expression
    case 'ImportExpression':
      return node.options ? undefined : unlessIgnored(node.source)
    case 'CallExpression':
      return nameOf(node.callee) === 'require' ? unlessIgnored(node.arguments[0]) : undefined
    default:
      return undefined
  }
}

function unlessIgnored(request: Node | undefined): Node | undefined {
  const ignores = /(?:webpack|turbopack)Ignore:\s*true/
  return request?.leadingComments?.some(({ value }) => ignores.test(value)) ? undefined : request
}

function unwrapped(node: Node): Node {
  const isCast = /^TS(?:As|Satisfies|NonNull)Expression$/.test(node.type)
  return isCast && 'expression' in node ? unwrapped(node.expression as Node) : node
}

function patternOf(expression: Node, ancestors: Node[]): Pattern {
  const node = unwrapped(expression)
  if (node.type === 'StringLiteral') return [node.value]
  if (node.type === 'TemplateLiteral') {
    const parts = node.quasis.flatMap(({ value }, at) => {
      const hole = node.expressions[at]
      return [[value.cooked ?? ''], hole ? patternOf(hole, ancestors) : ['']]
    })
    return parts.reduce(joined)
  }
  if (node.type === 'BinaryExpression' && node.operator === '+') {
    return joined(patternOf(node.left, ancestors), patternOf(node.right, ancestors))
  }
  return (node.type === 'Identifier' && constantPattern(node, ancestors)) || ['', '']
}

function joined(left: Pattern, right: Pattern): Pattern {
  return [...left.slice(0, -1), `${left.at(-1)}${right[0]}`, ...right.slice(1)]
}

/** Follows a name to the `const` before it, as Turbopack does. */
function constantPattern(use: Node & { name: string }, ancestors: Node[]): Pattern | undefined {
  const mentionsIt = (node: Node): boolean =>
    nameOf(node) === use.name || childrenOf(node).some(mentionsIt)

  for (const [depth, scope] of [...ancestors.entries()].reverse()) {
    if ('params' in scope && (scope.params as Node[]).some(mentionsIt)) return undefined
    // The head of a `for … of` is a child of the loop, as a statement is of its block.
    for (const child of childrenOf(scope)) {
      const statement = child.type === 'ExportNamedDeclaration' ? child.declaration : child
      if (statement?.type !== 'VariableDeclaration') continue
      const declarator = statement.declarations.find(({ id }) => mentionsIt(id))
      if (!declarator) continue
      const { id, init } = declarator
      const isKnown = statement.kind === 'const' && id.type === 'Identifier'
      if (!isKnown || !init || init.end! > use.start!) return undefined
      return patternOf(init, ancestors.slice(0, depth + 1))
    }
  }
  return undefined
}
