import type * as t from '@babel/types'
import { rewrite } from '../jsx/babel.js'
import { block, constant, string } from '../jsx/nodes.js'
import type { Compilation } from '../plugins/compilation.js'
import { buildHook } from './instance-id.js'

type FunctionNode = t.ArrowFunctionExpression | t.FunctionExpression | t.FunctionDeclaration

/**
 * Declares the id suffix in a module that a user's template made: with the hook if one component
 * holds every use of it, and otherwise once for the whole file.
 */
export function placeInstanceId(program: t.Program, compilation: Compilation): t.Program {
  const hook = buildHook(compilation, { React: 'SvgcastReact', useId: 'useSvgcastId' })
  if (!hook || !compilation.instanceId) return program
  const { variable, hash } = compilation.instanceId
  const homes = new Set<FunctionNode | undefined>()
  rewrite(program, (node, ancestors) => {
    if (node.type === 'Identifier' && node.name === variable)
      homes.add(enclosingComponent(ancestors))
  })
  if (homes.size === 0) return program

  const [home] = homes
  const afterImports = program.body.findLastIndex(({ type }) => type === 'ImportDeclaration') + 1
  if (home && homes.size === 1) {
    if (home.body.type !== 'BlockStatement') {
      home.body = block([{ type: 'ReturnStatement', argument: home.body }])
    }
    home.body.body.unshift(hook.statement)
    program.body.splice(afterImports, 0, hook.import)
  } else {
    program.body.splice(afterImports, 0, constant(variable, string(hash)))
  }
  return program
}

function enclosingComponent(ancestors: readonly t.Node[]): FunctionNode | undefined {
  return ancestors.findLast((node, index): node is FunctionNode => {
    const isFunction = /^(Arrow)?Function(Expression|Declaration)$/.test(node.type)
    return isFunction && isComponent(node as FunctionNode, ancestors[index - 1])
  })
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
