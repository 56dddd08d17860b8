import { parse } from '@babel/parser'
import type * as t from '@babel/types'
import { escapeText, messageOf, type Options } from '@svgcast/core/internal'
import type { ReactNode } from 'react'
import { renderToStaticMarkup } from 'react-dom/server.browser'
import { evaluate, type Scope } from './evaluate.js'

/** The options for the form that `render` reads: a bare function for React DOM, with no types. */
export const readable = {
  typescript: false,
  native: false,
  preact: false,
  jsxRuntime: 'automatic',
  prettier: false,
  expandProps: false,
  ref: false,
  memo: false,
} satisfies Options

/**
 * What React renders of a generated module's component, given no props. The module is read and
 * never run, since a link can put any expression in it.
 */
export function render(code: string): string {
  try {
    const { program } = parse(code, { sourceType: 'module', plugins: ['jsx'] })
    const component = program.body
      .flatMap((node) => (node.type === 'VariableDeclaration' ? node.declarations : []))
      .map(({ init }) => init)
      .findLast((init) => init?.type === 'ArrowFunctionExpression')
    const element = component && evaluate(component.body, defaultsOf(component))
    return renderToStaticMarkup(element as ReactNode)
  } catch (error) {
    // An expression in an option may give a value that React rejects.
    return `<small>No preview: ${escapeText(messageOf(error))}</small>`
  }
}

function defaultsOf({ params: [props] }: t.ArrowFunctionExpression): Scope {
  const scope = new Map<string, unknown>()
  for (const property of props?.type === 'ObjectPattern' ? props.properties : []) {
    if (property.type !== 'ObjectProperty' || property.value.type !== 'AssignmentPattern') continue
    const { left, right } = property.value
    if (left.type === 'Identifier') scope.set(left.name, evaluate(right, scope))
  }
  return scope
}
