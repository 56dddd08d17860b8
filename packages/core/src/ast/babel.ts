import type { TransformOptions } from '@babel/core'
import type { ParserOptions } from '@babel/parser'
import type * as t from '@babel/types'
import { once } from '../base/once.js'

const loadParser = once(() => require('@babel/parser') as typeof import('@babel/parser'))

/** @internal */
export const loadBabel = once(
  () => require('../babel.entry.js') as typeof import('../babel.entry.js'),
)

export function syntaxFor(typescript: boolean): NonNullable<ParserOptions['plugins']> {
  return typescript ? ['jsx', 'typescript'] : ['jsx']
}

/** Parses code that a user gave as code. Nothing from an SVG file ever comes here. */
export function parseExpression(code: string): t.Expression {
  return loadParser().parseExpression(code, { plugins: syntaxFor(true) }) as t.Expression
}

export function parseModule(code: string): t.Program {
  return loadParser().parse(code, { sourceType: 'module', plugins: syntaxFor(true) }).program
}

/** Parses a piece of a template, which may use names and a `return` that only its place explains. */
export function parseFragment(code: string): t.File {
  const options = { sourceType: 'module', plugins: syntaxFor(true), errorRecovery: true } as const
  return loadParser().parse(code, options) as t.File
}

/**
 * Runs Babel over a module, with none of the project's Babel config.
 * @internal Keeps the types of Babel's core, which users do not have, out of the published ones.
 */
export function transformProgram(program: t.Program, options: TransformOptions): t.Program {
  const { babel } = loadBabel()
  const settings = { babelrc: false, configFile: false, ...options, ast: true, code: false }
  const result = babel.transformFromAstSync(
    { type: 'File', program } as t.File,
    undefined,
    settings,
  )
  return result?.ast?.program ?? program
}

const notChildren = /^(loc|extra|range|errors|\w*[cC]omments)$/

/** The nodes directly below one, without its comments. */
export function childrenOf(node: t.Node): t.Node[] {
  return Object.entries(node)
    .flatMap(([key, value]: [string, unknown]) => (notChildren.test(key) ? [] : value))
    .filter((value): value is t.Node => typeof (value as t.Node | null)?.type === 'string')
}

/** Visits every node, children first. A node that `edit` returns takes the visited one's place. */
export function rewrite(
  node: t.Node,
  edit: (node: t.Node, ancestors: readonly t.Node[]) => t.Node | void,
  ancestors: t.Node[] = [],
): t.Node {
  ancestors.push(node)
  replaceChildren(node, (child) => rewrite(child, edit, ancestors))
  ancestors.pop()
  return edit(node, ancestors) ?? node
}

/** Visits nodes from the outside in, and does not look inside one that `edit` replaces. */
export function replaceOutermost(node: t.Node, edit: (node: t.Node) => t.Node | undefined): t.Node {
  const replacement = edit(node)
  if (!replacement) replaceChildren(node, (child) => replaceOutermost(child, edit))
  return replacement ?? node
}

function replaceChildren(node: t.Node, replace: (child: t.Node) => t.Node): void {
  const fields = node as unknown as Record<string, unknown>
  const visit = (value: unknown): unknown =>
    typeof (value as t.Node | null)?.type === 'string' ? replace(value as t.Node) : value
  for (const key in fields) {
    const value = fields[key]
    if (typeof value !== 'object' || value === null || notChildren.test(key)) continue
    fields[key] = Array.isArray(value) ? value.map(visit) : visit(value)
  }
}
