import type * as t from '@babel/types'
import { pascalCase, stages } from '@svgcast/core'
import type { Page } from './page.js'

const { isTypedElement, nodes, rewrite, toJsx } = stages.jsx
const { constant, identifier, importFrom, string } = nodes
const { generate } = stages.print

/** Every TypeScript set-up has these, and takes what handlers do with them. */
const typedGlobals = stages.job.words('undefined NaN Infinity eval arguments globalThis console')

/** The page as one JSX expression. */
export function printJsx(page: Page): string {
  return generate(rootJsx(page))
}

/** The page as a module that exports a component. */
export function printModule(page: Page): string {
  const jsx = rootJsx(page)
  // The default template puts the JSX in place without looking into it, so a fragment will do.
  const program = stages.template.buildModule(() => jsx as t.JSXElement, page.compilation)
  const { body } = program as t.Program
  if (page.job.options.typescript) {
    const taken = new Set(body.flatMap(declaredNames))
    const globals = [...page.globals].filter((name) => !taken.has(name) && !typedGlobals.has(name))
    const tags = aliasUntypedTags(jsx, new Set([...taken, ...globals, 'ElementType']))
    const types = tags.length > 0 ? [importFrom('react', ['ElementType'], 'type')] : []
    const afterImports = body.findLastIndex(({ type }) => type === 'ImportDeclaration') + 1
    body.splice(afterImports, 0, ...types, ...globals.map(declareGlobal), ...tags)
  }
  return generate(program as t.Program)
}

function rootJsx(page: Page): t.JSXElement | t.JSXFragment {
  const { expressions, options, warn } = page.compilation
  const { typescript } = options
  const { children } = toJsx(
    page.root,
    {
      dialect: 'react',
      typescript,
      mayRespellNumbers: false,
      isForPeople: true,
      expressions,
      warn,
    },
    'html',
  )
  for (const child of children) rewrite(child, compactProps)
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
  const id = identifier(name)
  id.typeAnnotation = { type: 'TSTypeAnnotation', typeAnnotation: { type: 'TSAnyKeyword' } }
  const declarations: t.VariableDeclarator[] = [{ type: 'VariableDeclarator', id }]
  return { type: 'VariableDeclaration', kind: 'let', declare: true, declarations }
}

/**
 * Gives each tag that React's types lack a constant. Adding the tag to those types instead would
 * clash with the ones that its own library declares.
 */
function aliasUntypedTags(jsx: t.Node, taken: Set<string>): t.Statement[] {
  const aliases = new Map<string, string>()
  rewrite(jsx, (node) => {
    if (node.type !== 'JSXOpeningElement' && node.type !== 'JSXClosingElement') return
    const tag = node.name as t.JSXIdentifier
    if (isTypedElement(tag.name) || stages.tree.svgElements.has(tag.name)) return
    if (!aliases.has(tag.name)) {
      let alias = pascalCase(tag.name)
      while (taken.has(alias) || /^(Object|React)$/.test(alias)) alias += 'Tag'
      taken.add(alias)
      aliases.set(tag.name, alias)
    }
    tag.name = aliases.get(tag.name) as string
  })
  return [...aliases].map(([tagName, alias]) =>
    constant(alias, {
      type: 'TSAsExpression',
      expression: string(tagName),
      typeAnnotation: { type: 'TSTypeReference', typeName: identifier('ElementType') },
    }),
  )
}
