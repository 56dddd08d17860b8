import type * as t from '@babel/types'
import { constant, string } from '../ast/nodes.js'
import type { ModuleForm } from '../options/request.js'

const unnamedDefault = 'svgcastDefault'

/** Edits the module in place, and gives the code to print after it. */
export function applyHostEdits(program: t.Program, edits: ModuleForm): string {
  for (const node of program.body) {
    if (node.type !== 'ImportDeclaration' || !edits.importPath) continue
    const takesDefault = node.specifiers[0]?.type === 'ImportDefaultSpecifier'
    const path = edits.importPath(node.source.value, takesDefault)
    if (path !== node.source.value) node.source = string(path)
  }
  const exported = program.body.find((node) => node.type === 'ExportDefaultDeclaration')
  const own = exported && withoutDefaultExport(exported)
  const code = edits.exportDefault?.(own?.variable)
  if (code === undefined) return ''
  program.body = program.body.flatMap((node) => (node === exported ? own!.statements : node))
  return `\n${code}`
}

function withoutDefaultExport({ declaration }: t.ExportDefaultDeclaration): {
  variable: string
  statements: t.Statement[]
} {
  if (declaration.type === 'Identifier') return { variable: declaration.name, statements: [] }
  if (declaration.type.endsWith('Declaration') && 'id' in declaration && declaration.id) {
    return { variable: declaration.id.name, statements: [declaration as t.Statement] }
  }
  const type = declaration.type.replace('Declaration', 'Expression')
  const value = { ...declaration, type } as t.Expression
  return { variable: unnamedDefault, statements: [constant(unnamedDefault, value)] }
}
