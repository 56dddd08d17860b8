import type * as t from '@babel/types'
import { withoutExtension } from '../../base/file-names.js'
import { aliasNote } from '../../emit/index-file.js'
import { frameOf } from './frame.js'
import { isFramework, nameOf, nodesOf, parseModule, sourceOf } from './syntax.js'

export interface IndexContext {
  /** What this run would write, if it writes this index. */
  code?: string
  isTemplated?: boolean
  /** Whether a relative import leads to a converter's component, or to nothing any more. */
  isIcon(source: string): boolean
}

/** Whether a module is evidently an index of converted icons, and of nothing else. */
export function isConvertedIndex(text: string, context: IndexContext): boolean {
  const { code = '', isTemplated, isIcon } = context
  const old = frameOf(text)
  const fresh = isTemplated ? frameOf(code) : undefined
  // An index template may write another language, of which only the lines can be compared.
  if (!old) return Boolean(isTemplated) && !fresh && hasSameEnds(text, code)

  const isIconImport = (source: string) => source.startsWith('./') && isIcon(source)
  const others = [...old.sources].filter((source) => !isIconImport(source))
  const hasIcons = others.length < old.sources.size
  if (hasIcons && others.length === 0 && onlyLists(text, code)) return true
  return (
    fresh !== undefined &&
    others.every((source) => fresh.sources.has(source)) &&
    [...old.words].every((word) => word === '' || fresh.words.has(word)) &&
    (hasIcons || (old.names.length > 0 && old.names.every((name) => fresh.names.includes(name))))
  )
}

function hasSameEnds(text: string, code: string): boolean {
  const ends = (lines: string) => String(lines.trim().match(/^.*|.*$/g))
  return ends(text) === ends(code)
}

/** Each statement passes one icon on, once, under a name made of its file's. */
function onlyLists(text: string, code: string): boolean {
  const { body } = parseModule(text)!
  const seen = new Set<string>()
  return body.every((statement, at) => {
    if (text.slice(body[at - 1]?.end ?? 0, statement.end!).includes(aliasNote)) return true
    const sources = nodesOf(statement).flatMap((node) => sourceOf(node) ?? [])
    const source = sources.find((each) => !isFramework(each))
    const names = namesIn(statement)
    // What is left is an import of React, or the `export { A, B }` that follows imports.
    if (source === undefined) return 'specifiers' in statement && !declarationOf(statement)
    if (seen.has(source) || !names || names.length > 1) return false
    seen.add(source)
    const stem = withoutExtension(source.replace(/^.*\/(?:Svg(?=\d))?/, '')).toLowerCase()
    const isItsOwn = (name: string) =>
      (stem.match(/[a-z]+|\d+/g) ?? []).every((word) => name.toLowerCase().includes(word))
    return names.every(
      (name) => isItsOwn(name) || code.includes(` ${name} `) || code.includes(` ${name}:`),
    )
  })
}

function declarationOf(node: t.Statement): t.Node | null | undefined {
  return 'declaration' in node ? node.declaration : undefined
}

/** Of an import, `export * from`, `export { default as A } from` or `export const A = lazy(…)`. */
function namesIn(node: t.Statement): string[] | undefined {
  if (node.type === 'ExportAllDeclaration') return []
  if (node.type === 'ImportDeclaration') return node.specifiers.length === 1 ? [] : undefined
  if (node.type !== 'ExportNamedDeclaration') return undefined
  return node.declaration?.type === 'VariableDeclaration'
    ? node.declaration.declarations.map(({ id }) => nameOf(id))
    : node.specifiers.map(({ exported }) => nameOf(exported))
}
