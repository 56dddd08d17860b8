import type * as t from '@babel/types'
import { constant, string } from '../ast/nodes.js'

/** What an adapter may ask of a module, so that it never has to search the printed code. */
export interface HostEdits {
  /** The specifier to import in place of `source`. */
  importPath?: ((source: string, takesDefault: boolean) => string) | undefined
  /**
   * Code to stand in place of the default export, given the variable that holds its value. There
   * is no variable if the module has no such export. Returning nothing leaves the module as it is.
   */
  exportDefault?: ((variable: string | undefined) => string | undefined) | undefined
}

const unnamedDefault = 'svgcastDefault'

/** Edits the module in place, and gives the code to print after it. */
export function applyHostEdits(program: t.Program, edits: HostEdits): string {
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
