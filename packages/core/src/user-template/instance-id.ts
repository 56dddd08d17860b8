import type * as t from '@babel/types'
import { rewrite } from '../ast/babel.js'
import {
  block,
  concatenation,
  container,
  fillMark,
  jsxAttribute,
  partsOf,
  string,
} from '../ast/nodes.js'
import { buildHook } from '../component/instance-id.js'
import { ModuleNames } from '../component/module-names.js'
import { type Picture, type InstanceId, plainIdVariable } from '../picture/picture.js'
import { valueOf } from './elements.js'
import { enclosingComponent, type FunctionNode } from './scope.js'

// Templates are how people use SVGR with other JSX libraries, where React may not be installed.
const otherLibrary =
  /^(solid-js|vue|inferno|mithril|hono|@builder\.io\/qwik|@qwik\.dev|@stencil)(\/|$)/

/** Stands for the id suffix in the strings that a template sees. As text, it survives any edit. */
export function markOf({ hash }: InstanceId): string {
  return `${hash}id`
}

/**
 * Declares the id suffix in a module that a user's template made: with the hook if one component
 * holds every use of it, and otherwise as the same text for the whole file.
 */
export function placeInstanceId(program: t.Program, picture: Picture): void {
  const { instanceId, request } = picture
  if (!instanceId) return
  const isFixed = !replaceMarks(program, instanceId)
  const uses: t.Identifier[] = []
  const homes = new Set<FunctionNode | undefined>()
  const mentioned = new Set<string>()
  rewrite(program, (node, ancestors) => {
    if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return
    // A name may be code that did not parse.
    for (const word of node.name.match(/[\p{ID_Continue}$]+/gu) ?? []) mentioned.add(word)
    if (node.type !== 'Identifier' || node.name !== instanceId.variable) return
    uses.push(node)
    homes.add(enclosingComponent(ancestors))
  })
  if (uses.length === 0) return
  if (!mentioned.has(plainIdVariable)) instanceId.variable = plainIdVariable
  for (const use of uses) use.name = instanceId.variable

  const [home] = homes
  const imports = program.body.filter((node) => node.type === 'ImportDeclaration')
  const isForeign = imports.some(
    ({ source }) =>
      otherLibrary.test(source.value) ||
      (request.target.runtime.hooks?.areReacts && /^preact(\/|$)/.test(source.value)),
  )
  const names = new ModuleNames(imports, (name) => mentioned.has(name))
  const hook = home && homes.size === 1 && !isForeign && !isFixed && buildHook(picture, names)
  if (!hook) return writeAsText(program, new Set(uses), instanceId.hash)
  if (home.body.type !== 'BlockStatement') {
    home.body = block([{ type: 'ReturnStatement', argument: home.body }])
  }
  home.body.body.unshift(hook.statement)
  for (const addition of [...names.added, ...hook.helpers.toReversed()])
    addToHead(program, addition)
}

/** Puts the suffix in the strings themselves: a template may give bare JSX, with no place for a variable. */
function writeAsText(program: t.Program, uses: Set<t.Node>, suffix: string): void {
  rewrite(program, (node) => {
    if (node.type === 'Identifier' && uses.has(node)) {
      const text = string(suffix)
      uses.add(text)
      return text
    }
    if (node.type === 'JSXExpressionContainer' && uses.has(node.expression)) uses.add(node)
    if (node.type === 'JSXAttribute' && node.value && uses.has(node.value))
      return { ...node, value: jsxAttribute('', valueOf(node) as t.Expression).value ?? null }
    if (node.type !== 'TemplateLiteral' || !node.expressions.some((part) => uses.has(part))) return
    const parts = partsOf(node).map((part) =>
      typeof part !== 'string' && uses.has(part) ? suffix : part,
    )
    const joined = concatenation(parts)
    uses.add(joined)
    return joined
  })
}

/** Turns each mark into the suffix's variable. False if one stands where only text can. */
function replaceMarks(program: t.Program, instanceId: InstanceId): boolean {
  const mark = markOf(instanceId)
  rewrite(program, (node, ancestors) => {
    const parent = ancestors.at(-1)
    if (!parent || !takesExpression(parent, node)) return node
    const filled = fillMark(node, mark, instanceId.variable)
    return filled && parent.type === 'JSXAttribute' ? container(filled) : filled
  })

  let isComplete = true
  rewrite(program, (node) => {
    const fields = (node.type === 'TemplateElement' ? node.value : node) as Record<string, unknown>
    for (const [key, text] of Object.entries(fields)) {
      if (typeof text !== 'string' || !text.includes(mark)) continue
      fields[key] = text.replaceAll(mark, instanceId.hash)
      isComplete = false
    }
  })
  return isComplete
}

function takesExpression(parent: t.Node, node: t.Node): boolean {
  if ('key' in parent && parent.key === node) return false
  return !/^(TSLiteralType|TaggedTemplateExpression)$/.test(parent.type)
}

/** Adds a statement after the leading imports, and below a comment that opens the file. */
function addToHead({ body }: t.Program, statement: t.Statement): void {
  const index = body.findIndex(({ type }) => type !== 'ImportDeclaration')
  if (index === 0) {
    statement.leadingComments = body[0]!.leadingComments ?? null
    body[0]!.leadingComments = null
  }
  body.splice(index, 0, statement)
}
