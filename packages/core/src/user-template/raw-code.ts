import type * as t from '@babel/types'
import { parseModule, rewrite } from '../ast/babel.js'
import { identifier, statement } from '../ast/nodes.js'

/**
 * Whether the tree makes sense only once it is printed. `tpl` puts a string into it as a name,
 * whatever code that is, and templates put code wherever the printer will copy it.
 */
export function holdsRawCode(program: t.Program): boolean {
  let isRaw = false
  rewrite(program, (node, ancestors) => {
    isRaw ||= isRawCode(node, ancestors.at(-1))
  })
  return isRaw
}

function isRawCode(node: t.Node, parent: t.Node | undefined): boolean {
  switch (node.type) {
    case 'Identifier':
      return !/^[\p{ID_Continue}$]+$/u.test(node.name)
    case 'JSXIdentifier':
      return !/^[\p{ID_Continue}$-]+$/u.test(node.name)
    case 'NumericLiteral':
      return typeof node.value !== 'number'
    case 'JSXText':
      return node.extra?.rawValue !== node.value && /[{<&]/.test(node.value)
    case 'JSXSpreadChild':
      return parent?.type === 'JSXOpeningElement'
    default:
      return parent?.type === 'JSXElement' && !node.type.startsWith('JSX')
  }
}

/** The tree of the printed code. Nothing if it is in a syntax that only the formatter reads. */
export function reparse(code: string): t.Program | undefined {
  try {
    return parseModule(code)
  } catch {
    return undefined
  }
}

/** Templates ask for a blank line with `${'\n'}`, and the printer keeps none from parsed code. */
export function keepBlankLines(program: t.Program): void {
  rewrite(program, (node) => {
    if (node.type !== 'Program' && node.type !== 'BlockStatement') return
    let lastLine = Infinity
    node.body = node.body.flatMap((each) => {
      if (!each.loc) return each
      const followsGap = each.loc.start.line > lastLine + 1 && !each.leadingComments?.length
      lastLine = each.loc.end.line
      if (!followsGap) return each
      const blankLine = statement(identifier('\n'))
      return each.type === 'EmptyStatement' ? { ...each, ...blankLine } : [blankLine, each]
    })
  })
}
