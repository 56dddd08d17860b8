import type * as t from '@babel/types'
import { extended } from '../base/extended.js'

// Plain literals: @babel/types' builders validate every field, which costs more than all the rest.

export function identifier(name: string): t.Identifier {
  return { type: 'Identifier', name }
}

export function string(value: string): t.StringLiteral {
  // With `raw` the generator skips its own, much slower, escaping.
  const raw = /^[ !#-[\]-~]*$/.test(value)
    ? `"${value}"`
    : JSON.stringify(value).replace(/[\x7f-\xa0\u2028\u2029\uFEFF]/g, unicodeEscape)
  return { type: 'StringLiteral', value, extra: { raw, rawValue: value } }
}

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}

export function literal(value: string | number | boolean | null): t.Expression {
  if (value === null) return { type: 'NullLiteral' }
  if (typeof value === 'string') return string(value)
  if (typeof value === 'boolean') return { type: 'BooleanLiteral', value }
  if (value < 0) {
    return { type: 'UnaryExpression', operator: '-', prefix: true, argument: literal(-value) }
  }
  return { type: 'NumericLiteral', value }
}

const templateSyntax = /[\\`\0-\x1f\u2028\u2029]|\$(?=\{)/g

/** Text and expressions joined into one string. */
export function concatenation(parts: readonly (string | t.Expression)[]): t.Expression {
  const texts = ['']
  const expressions: t.Expression[] = []
  for (const part of parts) {
    if (typeof part === 'string') texts[texts.length - 1] += part
    else if (part.type === 'StringLiteral') texts[texts.length - 1] += part.value
    else {
      expressions.push(part)
      texts.push('')
    }
  }
  if (expressions.length === 0) return string(texts.join(''))
  const quasis = texts.map((cooked, index): t.TemplateElement => {
    const isPlain = cooked.search(templateSyntax) === -1
    const raw = isPlain ? cooked : cooked.replace(templateSyntax, templateEscape)
    return { type: 'TemplateElement', value: { raw, cooked }, tail: index === expressions.length }
  })
  return { type: 'TemplateLiteral', quasis, expressions }
}

/** What `concatenation` would make this of. */
export function partsOf({ quasis, expressions }: t.TemplateLiteral): (string | t.Expression)[] {
  return quasis.flatMap(({ value }, index) => [
    value.cooked ?? value.raw,
    (expressions[index] as t.Expression | undefined) ?? '',
  ])
}

/** A string or a template with a variable in place of each `mark`; nothing if it holds none. */
export function fillMark(node: t.Node, mark: string, variable: string): t.Expression | undefined {
  if (node.type !== 'StringLiteral' && node.type !== 'TemplateLiteral') return undefined
  const parts = node.type === 'StringLiteral' ? [node.value] : partsOf(node)
  if (!parts.some((part) => typeof part === 'string' && part.includes(mark))) return undefined
  const fill = (text: string): (string | t.Expression)[] =>
    text.split(mark).flatMap((piece, index) => (index ? [identifier(variable), piece] : piece))
  return concatenation(parts.flatMap((part) => (typeof part === 'string' ? fill(part) : part)))
}

function templateEscape(character: string): string {
  return '\\`$'.includes(character) ? `\\${character}` : unicodeEscape(character)
}

export function isPlainName(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name)
}

export function member(object: t.Expression | string, name: string): t.MemberExpression {
  const computed = !isPlainName(name)
  return {
    type: 'MemberExpression',
    object: typeof object === 'string' ? identifier(object) : object,
    property: computed ? string(name) : identifier(name),
    computed,
  }
}

export function call(callee: t.Expression, ...args: t.Expression[]): t.CallExpression {
  return { type: 'CallExpression', callee, arguments: args }
}

/** Marks a call as free of side effects, so that a bundler drops it with an unused component. */
export function pure<Call extends t.CallExpression | t.NewExpression>(node: Call): Call {
  return extended(node, { leadingComments: [{ type: 'CommentBlock', value: '#__PURE__' }] })
}

export function conditional(
  test: t.Expression,
  consequent: t.Expression,
  alternate: t.Expression = identifier('undefined'),
): t.Expression {
  return { type: 'ConditionalExpression', test, consequent, alternate }
}

export function logical(operator: '||' | '&&' | '??', ...operands: t.Expression[]): t.Expression {
  return operands.reduce((left, right) => ({ type: 'LogicalExpression', operator, left, right }))
}

export function binary(
  operator: '+' | '*' | '/' | 'in' | '===' | '!==',
  left: t.Expression,
  right: t.Expression,
): t.Expression {
  return { type: 'BinaryExpression', operator, left, right }
}

export function property(name: string, value: t.Expression): t.ObjectProperty {
  const key = isPlainName(name) ? identifier(name) : string(name)
  return { type: 'ObjectProperty', key, value, computed: false, shorthand: false }
}

export function spread(argument: t.Expression): t.SpreadElement {
  return { type: 'SpreadElement', argument }
}

export function object(properties: t.ObjectExpression['properties']): t.ObjectExpression {
  return { type: 'ObjectExpression', properties }
}

/** `expression as object`, which any props or style type accepts. */
export function asObject(expression: t.Expression): t.Expression {
  return { type: 'TSAsExpression', expression, typeAnnotation: { type: 'TSObjectKeyword' } }
}

export function constant(id: string | t.ObjectPattern, init: t.Expression): t.VariableDeclaration {
  const target = typeof id === 'string' ? identifier(id) : id
  const declarations: t.VariableDeclarator[] = [{ type: 'VariableDeclarator', id: target, init }]
  return { type: 'VariableDeclaration', kind: 'const', declarations }
}

export function block(body: t.Statement[]): t.BlockStatement {
  return { type: 'BlockStatement', body, directives: [] }
}

export function arrow(
  params: t.ArrowFunctionExpression['params'],
  body: t.BlockStatement | t.Expression,
): t.ArrowFunctionExpression {
  const expression = body.type !== 'BlockStatement'
  return { type: 'ArrowFunctionExpression', params, body, async: false, expression }
}

export function array(elements: t.Expression[]): t.ArrayExpression {
  return { type: 'ArrayExpression', elements }
}

/** `name[position]` */
export function index(name: string, position: number): t.MemberExpression {
  return {
    type: 'MemberExpression',
    object: identifier(name),
    property: literal(position),
    computed: true,
  }
}

export function assignment(
  left: t.Identifier | t.MemberExpression,
  right: t.Expression,
): t.Expression {
  return { type: 'AssignmentExpression', operator: '=', left, right }
}

export function statement(expression: t.Expression): t.Statement {
  return { type: 'ExpressionStatement', expression }
}

export function program(body: t.Statement[]): t.Program {
  return { type: 'Program', body, directives: [], sourceType: 'module' }
}

/** An import of `names`; `* as x` and `default as x` give the other two forms. */
export function importFrom(
  source: string,
  names: readonly string[],
  importKind: 'value' | 'type' = 'value',
): t.ImportDeclaration {
  const specifiers = names.map((name): t.ImportDeclaration['specifiers'][number] => {
    const as = name.indexOf(' as ')
    const imported = as === -1 ? name : name.slice(0, as)
    const local = identifier(as === -1 ? name : name.slice(as + ' as '.length))
    if (imported === '*') return { type: 'ImportNamespaceSpecifier', local }
    if (imported === 'default') return { type: 'ImportDefaultSpecifier', local }
    return { type: 'ImportSpecifier', local, imported: identifier(imported) }
  })
  return { type: 'ImportDeclaration', specifiers, source: string(source), importKind }
}

export function container(
  expression: t.Expression | t.JSXEmptyExpression,
): t.JSXExpressionContainer {
  return { type: 'JSXExpressionContainer', expression }
}

// JSX strings have no escapes, read entities and fold line ends: anything delicate goes in braces.
const delicate = /["\0-\x1f\x7f-\xa0\u2028\u2029\uFEFF\p{Surrogate}]|&(?=#|\w+;)/u

export function jsxAttribute(name: string, value: string | t.Expression | true): t.JSXAttribute {
  const id: t.JSXIdentifier = { type: 'JSXIdentifier', name }
  if (value === true) return { type: 'JSXAttribute', name: id }
  const given = typeof value !== 'string' && value.type === 'StringLiteral' ? value.value : value
  const node = typeof given === 'string' ? attributeText(given) : container(given)
  return { type: 'JSXAttribute', name: id, value: node }
}

function attributeText(value: string): t.StringLiteral | t.JSXExpressionContainer {
  // The generator compares `raw` with the value a character at a time, so plain text has none.
  if (!/[^ !#-%'-~]/.test(value)) return { type: 'StringLiteral', value }
  if (delicate.test(value)) return container(string(value))
  return { type: 'StringLiteral', value, extra: { raw: `"${value}"`, rawValue: value } }
}

export function jsxSpread(argument: t.Expression): t.JSXSpreadAttribute {
  return { type: 'JSXSpreadAttribute', argument }
}

/** An attribute as a part of a props object. Its text is quoted anew, as JSX has no escapes. */
export function attributeAsProperty(
  node: t.JSXAttribute | t.JSXSpreadAttribute,
): t.ObjectProperty | t.SpreadElement {
  if (node.type === 'JSXSpreadAttribute') return spread(node.argument)
  const { name } = node.name as t.JSXIdentifier
  const { value } = node
  if (value?.type === 'StringLiteral') return property(name, string(value.value))
  const isCode = value?.type === 'JSXExpressionContainer'
  return property(name, isCode ? (value.expression as t.Expression) : literal(true))
}

/** Whether an attribute is `{...props}`. */
export function isPropsSpread(node: t.JSXAttribute | t.JSXSpreadAttribute): boolean {
  const argument = node.type === 'JSXSpreadAttribute' ? node.argument : undefined
  return argument?.type === 'Identifier' && argument.name === 'props'
}

export function jsxElement(
  tagName: string,
  attributes: t.JSXOpeningElement['attributes'],
  children: t.JSXElement['children'],
): t.JSXElement {
  const selfClosing = children.length === 0
  const openingElement: t.JSXOpeningElement = {
    type: 'JSXOpeningElement',
    name: jsxIdentifier(tagName),
    attributes,
    selfClosing,
  }
  const closingElement: t.JSXClosingElement | null = selfClosing
    ? null
    : { type: 'JSXClosingElement', name: jsxIdentifier(tagName) }
  return { type: 'JSXElement', openingElement, closingElement, children }
}

function jsxIdentifier(name: string): t.JSXIdentifier {
  return { type: 'JSXIdentifier', name }
}
