import type * as t from '@babel/types'
import { buildModule, generate, nodes, rewrite, toJsx, words } from '@svgcast/core/internal'
import { revealInvisible } from './invisible.js'
import type { Page } from './page.js'

/** Every TypeScript set-up has these, and takes what handlers do with them. */
const typedGlobals = words('undefined NaN Infinity eval arguments globalThis console')

/** The page as one JSX expression. */
export function printJsx(page: Page): string {
  return generate(unwrap(wrappedJsx(page), page))
}

/** The page as a module that exports a component. */
export function printModule(page: Page): string {
  // The template takes an element, and the page may need a fragment.
  const wrapper = wrappedJsx(page)
  const program = buildModule(wrapper, page.builder)
  rewrite(program, (node) => (node === wrapper ? unwrap(wrapper, page) : undefined))
  if (page.builder.options.typescript) {
    const { body } = program
    const taken = new Set(body.flatMap(declaredNames))
    const globals = [...page.globals].filter((name) => !taken.has(name) && !typedGlobals.has(name))
    const afterImports = body.findLastIndex(({ type }) => type === 'ImportDeclaration') + 1
    body.splice(afterImports, 0, ...globals.map(declareGlobal))
  }
  // A Server Component cannot have event handlers. Elsewhere the line means nothing.
  if (page.hasHandlers) {
    const value: t.DirectiveLiteral = { type: 'DirectiveLiteral', value: 'use client' }
    program.directives = [{ type: 'Directive', value }]
  }
  return generate(program)
}

function wrappedJsx({ root, builder: { expressions, options, warn } }: Page): t.JSXElement {
  const style = { typescript: options.typescript, mayRespellNumbers: false, isForPeople: true }
  const wrapper = toJsx(root, { dialect: 'react', ...style, expressions, warn }, 'html')
  rewrite(wrapper, compactProps)
  rewrite(wrapper, revealInvisible)
  return wrapper
}

function unwrap({ children }: t.JSXElement, page: Page): t.JSXElement | t.JSXFragment {
  const [only, second] = children
  if (only?.type === 'JSXElement' && !second) return only
  if (second) page.note('fragment', 'Wrapped the top-level nodes in a fragment.')
  return {
    type: 'JSXFragment',
    openingFragment: { type: 'JSXOpeningFragment' },
    closingFragment: { type: 'JSXClosingFragment' },
    children,
  }
}

/** The generator starts every object on a new line, and Prettier would leave it so. */
function compactProps(node: t.Node, ancestors: readonly t.Node[]): void {
  if (node.type !== 'ObjectExpression') return
  const isInHandler = ancestors.some(({ type }) => type === 'ArrowFunctionExpression')
  if (!isInHandler) Object.assign(node, { _compact: true })
}

function declaredNames(node: t.Statement): string[] {
  if (node.type === 'ImportDeclaration') return node.specifiers.map(({ local }) => local.name)
  if (node.type !== 'VariableDeclaration') return []
  return node.declarations.map(({ id }) => (id as t.Identifier).name)
}

/** `declare let name: any`, which compiles to nothing. */
function declareGlobal(name: string): t.Statement {
  const id = nodes.identifier(name)
  id.typeAnnotation = { type: 'TSTypeAnnotation', typeAnnotation: { type: 'TSAnyKeyword' } }
  const declarations: t.VariableDeclarator[] = [{ type: 'VariableDeclarator', id }]
  return { type: 'VariableDeclaration', kind: 'let', declare: true, declarations }
}
