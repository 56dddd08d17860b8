import type * as t from '@babel/types'
import { messageOf, nodes, once, rewrite } from '@svgcast/core/internal'
import type { Page } from './page.js'

const { binary, block, call, constant, identifier, literal, member } = nodes

const loadParser = once(() => require('@babel/parser') as typeof import('@babel/parser'))

/** An event handler attribute as a function that does the same; or why its code cannot be one. */
export function toHandler(code: string, page: Page): t.ArrowFunctionExpression | string {
  let handler: t.ArrowFunctionExpression
  try {
    const { parse, parseExpression } = loadParser()
    // Alone first, so that code cannot close the function that it is then put in.
    parse(code, { allowReturnOutsideFunction: true })
    const wrapped = parseExpression(`(event) => {${code}\n}`, { sourceType: 'module' })
    handler = wrapped as t.ArrowFunctionExpression
  } catch (cause) {
    return messageOf(cause).replace(/\.? \(\d+:\d+\)$/, '')
  }
  const body = handler.body as t.BlockStatement
  body.directives = []
  body.body = body.body.map(withoutScheme)
  bindThis(body, code)
  honourReturns(body)

  const names = namesIn(body)
  if (!names.has('event')) handler.params = []
  names.delete('event')
  for (const name of names) page.globals.add(name)
  if (page.builder.options.typescript) annotate(handler)
  const [only, second] = body.body
  const isShort = !second && only?.type === 'ExpressionStatement' && !/\/[/*]/.test(code)
  if (isShort && only.expression.type === 'CallExpression') handler.body = only.expression
  return handler
}

/** People start a handler with `javascript:`, which happens to parse as a label. */
function withoutScheme(node: t.Statement): t.Statement {
  const isScheme = node.type === 'LabeledStatement' && /^javascript$/i.test(node.label.name)
  return isScheme && /^(Expression|Return)Statement$/.test(node.body.type) ? node.body : node
}

const isFunction = ({ type }: t.Node): boolean => /Function|Method$/.test(type)
const hasOwnThis = (node: t.Node): boolean =>
  node.type !== 'ArrowFunctionExpression' && (isFunction(node) || node.type === 'ClassBody')

/** `this` is the element, and `arguments` holds the event. */
function bindThis(body: t.BlockStatement, code: string): void {
  const isThis = (node: t.Node, ancestors: readonly t.Node[]): boolean =>
    node.type === 'ThisExpression' && !ancestors.some(hasOwnThis)
  let outlivesEvent = false
  rewrite(body, (node, ancestors) => {
    if (isThis(node, ancestors) && ancestors.some(isFunction)) outlivesEvent = true
  })
  let name = 'element'
  while (code.includes(name)) name = `_${name}`
  const target = (): t.Expression => member('event', 'currentTarget')

  rewrite(body, (node, ancestors) => {
    if (isThis(node, ancestors)) return outlivesEvent ? identifier(name) : target()
    const isArguments = variableName(node, ancestors.at(-1)) === 'arguments'
    if (!isArguments || ancestors.some(hasOwnThis)) return undefined
    return { type: 'ArrayExpression', elements: [identifier('event')] }
  })
  // React clears currentTarget when the handler returns.
  if (outlivesEvent) body.body.unshift(constant(name, target()))
}

/** In HTML a handler that returns false cancels its event; React ignores what one returns. */
function honourReturns(body: t.BlockStatement): void {
  const last = body.body.at(-1)
  const spliced = new Set<t.Node>()
  rewrite(body, (node, ancestors) => {
    if (node.type !== 'ReturnStatement' || ancestors.some(isFunction)) return undefined
    const steps = cancelling(node.argument)
    const replacement = block(node === last ? steps : [...steps, { ...node, argument: null }])
    spliced.add(replacement)
    return replacement
  })
  rewrite(body, (node) => {
    if (node.type !== 'BlockStatement') return
    node.body = node.body.flatMap((inner) =>
      spliced.has(inner) ? (inner as t.BlockStatement).body : inner,
    )
  })
}

function cancelling(result: t.Expression | null | undefined): t.Statement[] {
  const expression = call(member('event', 'preventDefault'))
  const cancel: t.Statement = { type: 'ExpressionStatement', expression }
  if (!result || /^(Boolean|Null|Numeric|String)Literal$/.test(result.type)) {
    return result?.type === 'BooleanLiteral' && !result.value ? [cancel] : []
  }
  const test = binary('===', result, literal(false))
  return [{ type: 'IfStatement', test, consequent: cancel }]
}

/** The names that a handler uses, and declares nowhere. */
export function outsideNames(handler: t.ArrowFunctionExpression): string[] {
  const used = new Set<string>()
  const declared = new Set<string>()
  rewrite(handler, (node, ancestors) => {
    const name = variableName(node, ancestors.at(-1))
    if (name) (isDeclaration(node, ancestors) ? declared : used).add(name)
  })
  return [...used].filter((name) => !declared.has(name))
}

function isDeclaration(node: t.Node, ancestors: readonly t.Node[]): boolean {
  const parent = ancestors.at(-1)
  if (!parent || (parent.type === 'AssignmentPattern' && parent.right === node)) return false
  if (/Pattern$|^(ObjectProperty|RestElement)$/.test(parent.type)) {
    return isDeclaration(parent, ancestors.slice(0, -1))
  }
  const { id, param, params } = parent as { id?: t.Node; param?: t.Node; params?: t.Node[] }
  return id === node || param === node || Boolean(params?.includes(node))
}

/** The name of an identifier, unless it names a property or a label. */
function variableName(node: t.Node, parent: t.Node | undefined): string | undefined {
  if (node.type !== 'Identifier' || !parent) return undefined
  const { computed, key, property, label } = parent as unknown as Record<string, unknown>
  const isVariable = computed || (key !== node && property !== node && label !== node)
  return isVariable ? node.name : undefined
}

function namesIn(body: t.BlockStatement): Set<string> {
  const names = new Set<string>()
  const declared = new Set<string>()
  rewrite(body, (node, ancestors) => {
    const name = variableName(node, ancestors.at(-1))
    if (name) names.add(name)
    // Only at the top: a name declared in a block may still be a global outside it.
    const isTop = node.type === 'VariableDeclarator' && ancestors.length === 2
    if (isTop && node.id.type === 'Identifier') declared.add(node.id.name)
  })
  return new Set([...names].filter((name) => name === 'event' || !declared.has(name)))
}

/** The code was written without types, and strict TypeScript wants one for each parameter. */
function annotate(handler: t.ArrowFunctionExpression): void {
  const any = (): t.TSTypeAnnotation => ({
    type: 'TSTypeAnnotation',
    typeAnnotation: { type: 'TSAnyKeyword' },
  })
  rewrite(handler, (node) => {
    if (node.type === 'CatchClause' && node.param) node.param.typeAnnotation = any()
    if (!isFunction(node)) return
    const { params } = node as t.FunctionExpression
    for (const param of params) {
      if (param.type !== 'AssignmentPattern') (param as t.Identifier).typeAnnotation = any()
    }
    if (node.type !== 'FunctionExpression' && node.type !== 'FunctionDeclaration') return
    let usesThis = false
    rewrite(node.body, ({ type }) => {
      if (type === 'ThisExpression') usesThis = true
    })
    if (usesThis) params.unshift({ ...identifier('this'), typeAnnotation: any() })
  })
}
