import type * as t from '@babel/types'
import { childrenOf, parseFragment } from '../ast/babel.js'
import { messageOf, quoted } from '../base/errors.js'

// Two modules are compared as lists of words: their names, values and operators. So layout, quotes,
// brackets and comments do not count. Neither does the order of what plugins commonly sort: imports,
// re-exports, JSX attributes and class names.

/** How formatting changed a program, as a clause for a message, or nothing if it did not. */
export function changeBetween(before: string, after: string): string | undefined {
  let expected: string[]
  try {
    expected = wordsOfModule(before)
  } catch {
    // A template may write another language, which leaves nothing to compare with.
    return undefined
  }
  let found: string[]
  try {
    found = wordsOfModule(after)
  } catch (error) {
    return `it no longer parses (${messageOf(error)})`
  }
  const at = expected.findIndex((word, index) => word !== found[index])
  if (at !== -1) return `${quoted(expected[at]!)} was removed or moved`
  const added = found[expected.length]
  return added === undefined ? undefined : `${quoted(added)} was added`
}

function wordsOfModule(code: string): string[] {
  const { body, directives } = parseFragment(code).program
  const statements = body.filter((node) => !('source' in node && node.source))
  const words = [...directives, ...statements].flatMap(wordsOf)
  const used = new Set(words)
  return [...words, ...body.flatMap((node) => linksIn(node, used)).sort()]
}

/** What a statement imports or exports again. A plugin may drop an import that nothing uses. */
function linksIn(node: t.Statement, used: Set<string>): string[] {
  if (!('source' in node && node.source)) return []
  const isImport = node.type === 'ImportDeclaration'
  const describe = (names: string[]) =>
    [isImport ? 'import' : 'export', ...names, node.source!.value].join(' ')
  const specifiers: t.ModuleSpecifier[] = ('specifiers' in node && node.specifiers) || []
  if (specifiers.length === 0) return [describe([])]
  return specifiers
    .filter((specifier) => !isImport || used.has((specifier as t.ImportSpecifier).local.name))
    .map((specifier) => describe(wordsOf(specifier)))
}

function wordsOf(node: t.Node): string[] {
  // Prettier lays out the CSS or HTML in a tagged template too.
  if (node.type === 'TaggedTemplateExpression') {
    return [node.tag, ...node.quasi.expressions].flatMap(wordsOf)
  }
  const parts = childrenOf(node).map((child) => ({ child, words: wordsOf(child) }))
  const words = (node.type === 'JSXOpeningElement' ? inFixedOrder(parts) : parts).flatMap(
    (part) => part.words,
  )
  if (node.type === 'JSXAttribute' && /^class(Name)?$/.test(words[0]!)) {
    return [words[0]!, ...new Set(words.slice(1).sort())]
  }
  return [...(ownText(node).match(/\S+/g) ?? []), ...words]
}

/** Sorts the attributes between one spread and the next, where their order means nothing. */
function inFixedOrder<Part extends { child: t.Node; words: string[] }>(parts: Part[]): Part[] {
  const runs: Part[][] = [[]]
  for (const part of parts) {
    if (part.child.type === 'JSXAttribute') runs.at(-1)!.push(part)
    else runs.push([part], [])
  }
  return runs.flatMap((run) => run.sort((a, b) => a.words[0]!.localeCompare(b.words[0]!)))
}

function ownText(node: t.Node): string {
  if (node.type === 'TemplateElement') return node.value.raw
  if (/Spread|Rest|Keyword$|^(Null|Return|ExportDefault)/.test(node.type)) return node.type
  const { name, value, operator, pattern } = node as unknown as Record<string, unknown>
  return [name, value, operator, pattern].filter((each) => typeof each !== 'object').join(' ')
}
