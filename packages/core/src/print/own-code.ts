// @babel/generator is a fifth of a cold build, most of it spent on comments, source maps and
// parentheses that svgcast's own nodes never have. This gives the same text for those nodes alone.
import type * as t from '@babel/types'

/** The generator's text for a module that svgcast built; nothing if it holds any other node. */
export function printOwnCode(program: t.Program): string | undefined {
  if (program.loc || program.directives.length > 0) return undefined
  try {
    return program.body.map((node) => statement(node, '')).join('\n')
  } catch (error) {
    if (error === foreign) return undefined
    throw error
  }
}

const foreign = Symbol('a node for the generator')

function statement(node: t.Statement, indent: string): string {
  // Only a parser sets `loc`.
  if (node.loc) throw foreign
  const comment = node.leadingComments?.[0]
  return (comment ? `//${comment.value}\n${indent}` : '') + bareStatement(node, indent)
}

function bareStatement(node: t.Statement, indent: string): string {
  switch (node.type) {
    case 'ImportDeclaration':
      return `import ${importedNames(node)} from ${print(node.source, indent)};`
    case 'VariableDeclaration':
      return `${node.kind} ${declarators(node, indent)};`
    case 'ExportDefaultDeclaration':
      return `export default ${print(node.declaration, indent)};`
    case 'ExportNamedDeclaration':
      if (node.declaration) throw foreign
      return `export { ${list(node.specifiers, indent)} };`
    case 'ExpressionStatement':
      return `${print(node.expression, indent)};`
    case 'ReturnStatement':
      return `return ${print(node.argument, indent)};`
    case 'BlockStatement':
      return braces(
        node.body.map((each) => statement(each, `${indent}  `)),
        '',
        indent,
      )
    case 'FunctionDeclaration':
      return `function ${print(node.id, indent)}(${list(node.params, indent)}) ${statement(node.body, indent)}`
    case 'IfStatement':
      if (node.alternate) throw foreign
      return `if (${print(node.test, indent)}) ${statement(node.consequent, indent)}`
    case 'TryStatement':
      if (!node.handler || node.handler.param || node.finalizer) throw foreign
      return `try ${statement(node.block, indent)} catch ${statement(node.handler.body, indent)}`
    default:
      throw foreign
  }
}

function importedNames({ specifiers }: t.ImportDeclaration): string {
  const named = specifiers.filter(({ type }) => type === 'ImportSpecifier')
  const names = specifiers
    .filter(({ type }) => type !== 'ImportSpecifier')
    .map((node) => print(node, ''))
  if (named.length > 0) names.push(`{ ${list(named, '')} }`)
  if (names.length === 0) throw foreign
  return names.join(', ')
}

function declarators({ declarations }: t.VariableDeclaration, indent: string): string {
  const inner = declarations.length > 1 ? `${indent}  ` : indent
  const separator = declarations.some(({ init }) => init) ? `,\n${inner}` : ', '
  return declarations
    .map(({ id, init }) => print(id, inner) + (init ? ` = ${print(init, inner)}` : ''))
    .join(separator)
}

function print(node: t.Node | null | undefined, indent: string): string {
  if (!node || node.loc) throw foreign
  switch (node.type) {
    case 'StringLiteral':
      if (node.extra?.rawValue !== node.value) throw foreign
      return node.extra.raw as string
    case 'Identifier':
    case 'JSXIdentifier':
      return node.name
    case 'JSXAttribute':
      return node.value
        ? `${node.name.name as string}=${print(node.value, indent)}`
        : print(node.name, indent)
    case 'JSXExpressionContainer':
      return `{${print(node.expression, indent)}}`
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return String(node.value)
    case 'ObjectProperty':
      if (node.computed) throw foreign
      return (node.shorthand ? '' : `${print(node.key, indent)}: `) + print(node.value, indent)
    case 'JSXElement':
      return element(node, indent)
    case 'ObjectExpression':
    case 'ObjectPattern':
      return braces(
        node.properties.map((each) => print(each, `${indent}  `)),
        ',',
        indent,
      )
    case 'CallExpression': {
      const comment = node.leadingComments?.[0]
      const call = `${operand(node.callee, indent)}(${list(node.arguments, indent)})`
      return comment ? `/*${comment.value}*/${call}` : call
    }
    case 'MemberExpression': {
      const name = print(node.property, indent)
      return operand(node.object, indent) + (node.computed ? `[${name}]` : `.${name}`)
    }
    case 'JSXSpreadAttribute':
      return `{...${print(node.argument, indent)}}`
    case 'SpreadElement':
    case 'RestElement':
      return `...${print(node.argument, indent)}`
    case 'ArrayExpression':
      return `[${list(node.elements, indent)}]`
    case 'TemplateLiteral':
      return template(node, indent)
    case 'ConditionalExpression':
      return `${operand(node.test, indent, node)} ? ${print(node.consequent, indent)} : ${print(node.alternate, indent)}`
    case 'LogicalExpression':
    case 'BinaryExpression':
      return `${operand(node.left, indent, node)} ${node.operator} ${operand(node.right, indent, node)}`
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return `${print(node.left, indent)} = ${print(node.right, indent)}`
    case 'UnaryExpression':
      if (node.operator !== '-' && node.operator !== '!') throw foreign
      return node.operator + operand(node.argument, indent)
    case 'ArrowFunctionExpression':
      return arrow(node, indent)
    case 'NullLiteral':
      return 'null'
    case 'RegExpLiteral':
      return `/${node.pattern}/${node.flags}`
    case 'ImportDefaultSpecifier':
      return node.local.name
    case 'ImportNamespaceSpecifier':
      return `* as ${node.local.name}`
    case 'ImportSpecifier':
      return renamed(print(node.imported, indent), node.local.name)
    case 'ExportSpecifier':
      return renamed(print(node.local, indent), print(node.exported, indent))
    default:
      throw foreign
  }
}

/** Part of a larger expression. Where the parentheses are not evident, the generator decides. */
function operand(node: t.Node, indent: string, parent?: t.Node): string {
  const code = print(node, indent)
  switch (node.type) {
    case 'AssignmentExpression':
    case 'ArrowFunctionExpression':
    case 'ConditionalExpression':
      return `(${code})`
    case 'LogicalExpression':
    case 'BinaryExpression': {
      if (!parent) return `(${code})`
      const isChain =
        parent.type === 'LogicalExpression' &&
        parent.left === node &&
        parent.operator === node.operator
      if (isChain || parent.type === 'ConditionalExpression') return code
      throw foreign
    }
    default:
      return code
  }
}

function element({ openingElement, children }: t.JSXElement, indent: string): string {
  const name = print(openingElement.name, indent)
  let code = `<${name}`
  for (const attribute of openingElement.attributes) code += ` ${print(attribute, indent)}`
  if (openingElement.selfClosing) return `${code} />`
  code += '>'
  for (const child of children) code += print(child, `${indent}  `)
  return `${code}</${name}>`
}

function arrow({ params, body }: t.ArrowFunctionExpression, indent: string): string {
  if (body.type === 'ObjectExpression') throw foreign
  const names = list(params, indent)
  const head = params.length === 1 && params[0]?.type === 'Identifier' ? names : `(${names})`
  return `${head} => ${body.type === 'BlockStatement' ? statement(body, indent) : print(body, indent)}`
}

function template({ quasis, expressions }: t.TemplateLiteral, indent: string): string {
  const parts = quasis.map(({ value, tail }, at) =>
    tail ? value.raw : `${value.raw}\${${print(expressions[at], indent)}}`,
  )
  return `\`${parts.join('')}\``
}

function braces(lines: string[], separator: string, indent: string): string {
  if (lines.length === 0) return '{}'
  return `{\n${indent}  ${lines.join(`${separator}\n${indent}  `)}\n${indent}}`
}

function list(nodes: readonly (t.Node | null)[], indent: string): string {
  return nodes.map((node) => print(node, indent)).join(', ')
}

function renamed(name: string, alias: string): string {
  return name === alias ? name : `${name} as ${alias}`
}
