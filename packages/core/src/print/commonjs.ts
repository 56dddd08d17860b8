import type * as t from '@babel/types'
import { rewrite } from '../ast/babel.js'
import {
  assignment,
  call,
  conditional,
  constant,
  identifier,
  literal,
  member,
  object,
  program,
  property,
  statement,
  string,
} from '../ast/nodes.js'

/** The same module as CommonJS, with the `__esModule` mark that Jest and Babel look for. */
export function toCommonJs({ body }: t.Program): t.Program {
  const mark = call(
    member('Object', 'defineProperty'),
    identifier('exports'),
    string('__esModule'),
    object([property('value', literal(true))]),
  )
  const imports = body.flatMap((node) =>
    node.type === 'ImportDeclaration' ? toRequires(node) : [],
  )
  // Exports are hoisted in a module, so here they are assigned last.
  const assignments: t.Statement[] = []
  const assign = (name: string, right: t.Expression): void => {
    assignments.push(statement(assignment(member('exports', name), right)))
  }
  const rest = body.flatMap((node) => withoutExport(node, assign))
  return program([statement(mark), ...imports, ...rest, ...assignments])
}

/** Whether the program has no `import` or `export`, as when a template writes CommonJS. */
export function isScript({ body }: t.Program): boolean {
  return !body.some((node) =>
    node.type === 'ImportDeclaration' ? node.importKind !== 'type' : node.type.startsWith('Export'),
  )
}

/** Writes the imports that were added to a script as `require` calls, since it could not load them. */
export function requireImports(script: t.Program): void {
  script.body = script.body.flatMap((node) => {
    // TypeScript removes these.
    if (node.type !== 'ImportDeclaration' || node.importKind === 'type') return node
    const statements = toRequires(node)
    if (statements[0]) statements[0].leadingComments = node.leadingComments ?? null
    return statements
  })
}

function requireCall(source: t.StringLiteral): t.Expression {
  return call(identifier('require'), string(source.value))
}

function imported(source: t.StringLiteral, name: string): t.Expression {
  const value = member(requireCall(source), name)
  if (name !== 'default') return value
  return conditional(member(requireCall(source), '__esModule'), value, requireCall(source))
}

function nameOf(node: t.Identifier | t.StringLiteral): string {
  return node.type === 'Identifier' ? node.name : node.value
}

function toRequires({ source, specifiers }: t.ImportDeclaration): t.Statement[] {
  if (specifiers.length === 0) return [statement(requireCall(source))]
  return specifiers.map((node) => {
    if (node.type === 'ImportNamespaceSpecifier')
      return constant(node.local.name, requireCall(source))
    const name = node.type === 'ImportSpecifier' ? nameOf(node.imported) : 'default'
    return constant(node.local.name, imported(source, name))
  })
}

function withoutExport(
  node: t.Statement,
  assign: (name: string, value: t.Expression) => void,
): t.Statement[] {
  switch (node.type) {
    case 'ImportDeclaration':
      return []
    case 'ExportAllDeclaration':
      return [
        statement(
          call(member('Object', 'assign'), identifier('exports'), requireCall(node.source)),
        ),
      ]
    case 'ExportDefaultDeclaration': {
      const { declaration } = node
      if (declaration.type.endsWith('Declaration') && 'id' in declaration && declaration.id) {
        assign('default', identifier(declaration.id.name))
        return [declaration as t.Statement]
      }
      const type = declaration.type.replace('Declaration', 'Expression')
      assign('default', { ...declaration, type } as t.Expression)
      return []
    }
    case 'ExportNamedDeclaration': {
      const { declaration, source, specifiers } = node
      for (const specifier of specifiers) {
        const local = specifier.type === 'ExportSpecifier' ? specifier.local.name : undefined
        const whole = source && local === undefined ? requireCall(source) : undefined
        assign(
          nameOf(specifier.exported),
          whole ?? (source ? imported(source, local ?? '') : identifier(local ?? '')),
        )
      }
      if (!declaration) return []
      for (const name of declaredNames(declaration)) assign(name, identifier(name))
      return [declaration]
    }
    default:
      return [node]
  }
}

export function declaredNames(declaration: t.Declaration): string[] {
  const targets =
    declaration.type === 'VariableDeclaration'
      ? declaration.declarations.map(({ id }) => id)
      : [(declaration as t.FunctionDeclaration).id as t.Node]
  const names: string[] = []
  for (const target of targets) {
    rewrite(target, (node, ancestors) => {
      const parent = ancestors.at(-1)
      const isKey = parent?.type === 'ObjectProperty' && parent.value !== node
      const isFallback = parent?.type === 'AssignmentPattern' && parent.left !== node
      if (node.type === 'Identifier' && !isKey && !isFallback) names.push(node.name)
    })
  }
  return names
}
