import type * as t from '@babel/types'
import { rewrite } from '../../ast/babel.js'
import { block, constant, string } from '../../ast/nodes.js'
import type { Compilation } from '../../options/compilation.js'
import { buildHook } from '../instance-id.js'

type FunctionNode = t.ArrowFunctionExpression | t.FunctionExpression | t.FunctionDeclaration

// Templates are how people use SVGR with other JSX libraries, where React may not be installed.
const otherLibrary =
  /^(solid-js|vue|inferno|mithril|hono|@builder\.io\/qwik|@qwik\.dev|@stencil)(\/|$)/

/**
 * Declares the id suffix in a module that a user's template made: with the hook if one component
 * holds every use of it, and otherwise once for the whole file.
 */
export function placeInstanceId(program: t.Program, compilation: Compilation): void {
  const imports = program.body.filter((node) => node.type === 'ImportDeclaration')
  const ownReact = importedReact(imports)
  const hook = buildHook(compilation, { React: ownReact ?? 'SvgcastReact', useId: 'useSvgcastId' })
  if (!hook || !compilation.instanceId) return
  const { variable, hash } = compilation.instanceId
  const homes = new Set<FunctionNode | undefined>()
  rewrite(program, (node, ancestors) => {
    if (node.type === 'Identifier' && node.name === variable)
      homes.add(enclosingComponent(ancestors))
  })
  if (homes.size === 0) return

  const [home] = homes
  const usesReact = hook.import.source.value === 'react'
  const isForeign = imports.some(
    ({ source }) =>
      otherLibrary.test(source.value) || (usesReact && /^preact(\/|$)/.test(source.value)),
  )
  if (!home || homes.size > 1 || isForeign)
    return addToHead(program, constant(variable, string(hash)))
  if (home.body.type !== 'BlockStatement') {
    home.body = block([{ type: 'ReturnStatement', argument: home.body }])
  }
  home.body.body.unshift(hook.statement)
  for (const helper of hook.helpers) addToHead(program, helper)
  if (!(usesReact && ownReact)) addToHead(program, hook.import)
}

function importedReact(imports: readonly t.ImportDeclaration[]): string | undefined {
  return imports
    .filter(({ source, importKind }) => source.value === 'react' && importKind !== 'type')
    .flatMap(({ specifiers }) => specifiers)
    .find(({ type }) => type !== 'ImportSpecifier')?.local.name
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

function enclosingComponent(ancestors: readonly t.Node[]): FunctionNode | undefined {
  for (let index = ancestors.length - 1; index > 0; index--) {
    const [node, parent] = [ancestors[index]!, ancestors[index - 1]!]
    if (/^(Class|ObjectMethod)/.test(node.type)) return undefined
    if (!/^(Arrow)?Function(Expression|Declaration)$/.test(node.type)) continue
    if (isComponent(node as FunctionNode, parent)) return node as FunctionNode
    // What returns a function makes components, and is not rendered itself.
    if (/^(ReturnStatement|ArrowFunctionExpression)$/.test(parent.type)) return undefined
  }
  return undefined
}

/** By React's convention: a capitalised name, a wrapper's argument, or the default export. */
function isComponent(node: FunctionNode, parent: t.Node | undefined): boolean {
  if (node.async) return false
  const id = parent?.type === 'VariableDeclarator' ? parent.id : 'id' in node ? node.id : undefined
  if (id?.type === 'Identifier') return !/^\p{Ll}/u.test(id.name)
  if (parent?.type !== 'CallExpression') return parent?.type === 'ExportDefaultDeclaration'
  const callee = parent.callee.type === 'MemberExpression' ? parent.callee.property : parent.callee
  return callee.type === 'Identifier' && /^(forwardRef|memo)$/.test(callee.name)
}
