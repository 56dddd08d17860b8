import {
  effectiveDeclarations,
  type Element,
  nodes,
  parseDeclarations,
  printTokens,
  tokenize,
} from '@svgcast/core/internal'
import type { Origin, Page } from './page.js'
import { attributeOf } from './parsed-tree.js'

/** Readies a style attribute to become an object, and warns of all that an object cannot hold. */
export function adaptStyle({ tagName, properties }: Element, { parsed }: Origin, page: Page): void {
  const warn = (code: string, message: string): void => page.warn(code, message, parsed, 'style')
  const drop = (css: string, reason: string): void =>
    warn('dropped-declaration', `Dropped "${css}" from the style of <${tagName}>: ${reason}.`)

  const style = page.plain(page.maskedStyles.get(parsed) ?? attributeOf(parsed, 'style') ?? '')
  const written = new Map<Declaration, string>()
  for (const css of splitDeclarations(style)) {
    const [declaration] = parseDeclarations(css)
    const [tag] = page.source.tagsIn(css)
    if (declaration && page.source.tagsIn(declaration.name).length === 0)
      written.set(declaration, css)
    else drop(css, tag ? `${tag.syntax} can stand only in a value` : 'it is not a declaration')
  }

  const kept = new Set(effectiveDeclarations([...written.keys()]))
  for (const [declaration, css] of written) {
    if (!kept.has(declaration)) {
      drop(css, `a style object has one ${declaration.name}`)
      written.delete(declaration)
    } else if (declaration.important) {
      warn('dropped-important', 'Dropped !important from a style: a style prop cannot have it.')
    }
  }
  // As stand-ins, template tags come through the CSS parser whole.
  const standIn = (text: string): string => page.code(nodes.string(text))
  properties.style = page.source.unmask([...written.values()].join(';'), standIn)
  page.note('style', 'Turned a style attribute into an object.')
}

type Declaration = ReturnType<typeof parseDeclarations>[number]

function splitDeclarations(style: string): string[] {
  const groups: ReturnType<typeof tokenize>[] = [[]]
  for (const token of tokenize(style)) {
    if (token.type === 'semicolon') groups.push([])
    else groups.at(-1)?.push(token)
  }
  return groups.map((tokens) => printTokens(tokens).trim()).filter(Boolean)
}
