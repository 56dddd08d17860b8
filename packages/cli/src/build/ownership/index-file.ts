import type * as t from '@babel/types'
import { withoutExtension } from '../../base/file-names.js'
import { isRuntime, nameOf, nodesOf, parseModule, saysNothingMore, sourcesOf } from './syntax.js'

export interface IndexContext {
  /** What this run would write, if it writes this index. */
  code?: string
  isTemplated?: boolean
  /** Whether a relative import leads to a converter's component, or to nothing any more. */
  isIcon(source: string): boolean
}

/** Whether a module is evidently an index of converted icons, and of nothing else. */
export function isConvertedIndex(
  text: string,
  { code = '', isTemplated, isIcon }: IndexContext,
): boolean {
  const old = parseModule(text)
  const fresh = isTemplated ? parseModule(code) : undefined
  if (!old) return Boolean(isTemplated) && !fresh

  const isIconImport = (source: string) => source.startsWith('./') && isIcon(source)
  const sources = sourcesOf(old).filter((source) => !isRuntime(source))
  const freshSources = fresh ? sourcesOf(fresh) : []
  const isOwnImport = (source: string) => isIconImport(source) || freshSources.includes(source)
  if (!fresh) return sources.length > 0 && sources.every(isIconImport) && onlyLists(old, code)

  const local = sources.filter((source) => source.startsWith('.'))
  if (!local.every(isOwnImport)) return false
  if (saysNothingMore(old, fresh) && (local.length > 0 || sharesText(old, fresh))) return true
  // The template has changed. An entry point, which runs something, is still told apart.
  const kinds = old.body.map(kindOf)
  return (
    kinds.includes('export') &&
    !kinds.includes('run') &&
    (local.some(isIconImport) || sharesText(old, fresh))
  )
}

function kindOf(node: t.Statement): 'export' | 'run' | 'declare' {
  if (node.type !== 'ExpressionStatement')
    return node.type.startsWith('Export') ? 'export' : 'declare'
  const assigned = node.expression.type === 'AssignmentExpression' && node.expression.left
  const isCommonJs = assigned && nodesOf(assigned).some((each) => nameOf(each) === 'exports')
  return isCommonJs ? 'export' : 'run'
}

/** Each statement passes one icon on, once, under a name made of its file's. */
function onlyLists({ body }: t.Program, code: string): boolean {
  const seen = new Set<string>()
  return body.every((statement) => {
    const [source = ''] = sourcesOf(statement)
    if (statement.type === 'ImportDeclaration' && isRuntime(source)) return true
    const entry = entryOf(statement)
    if (!entry)
      return statement.type === 'ExportNamedDeclaration' && !statement.declaration && !source
    if (seen.has(entry.source)) return false
    seen.add(entry.source)
    const stem = entry.source.replace(/^.*\//, '')
    const words =
      withoutExtension(stem)
        .toLowerCase()
        .match(/[a-z]+|\d+/g) ?? []
    const name = entry.name?.toLowerCase()
    return !name || words.every((word) => name.includes(word)) || code.includes(` ${entry.name} `)
  })
}

function entryOf(node: t.Statement): { name?: string; source: string } | undefined {
  const source = sourcesOf(node).find((each) => !isRuntime(each))
  if (source === undefined) return undefined
  if (node.type === 'ExportAllDeclaration') return { source }
  if (node.type === 'ImportDeclaration')
    return node.specifiers.length === 1 ? { source } : undefined
  if (node.type !== 'ExportNamedDeclaration') return undefined
  // Either `export { default as A } from`, or `export const A = lazy(…)` and its declaration.
  const names =
    node.declaration?.type === 'VariableDeclaration'
      ? node.declaration.declarations.map(({ id }) => id)
      : node.specifiers.map(({ exported }) => exported)
  return names.length === 1 ? { name: nameOf(names[0]), source } : undefined
}

/** Whether both have a name or a string, as two lists of the same icons do. */
function sharesText(old: t.Program, fresh: t.Program): boolean {
  const texts = (program: t.Program) =>
    nodesOf(program, ({ type }) => type === 'ImportDeclaration')
      .map(nameOf)
      .filter(Boolean)
  const known = new Set(texts(fresh))
  return texts(old).some((text) => known.has(text))
}
