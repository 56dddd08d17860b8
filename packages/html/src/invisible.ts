import type * as t from '@babel/types'

// The joiners and selectors inside an emoji are part of a picture that a reader does see.
const picture = String.raw`\p{Extended_Pictographic}[\p{Emoji_Modifier}\uFE0F\u{E0020}-\u{E007F}]*`
const emoji = String.raw`${picture}(?:\u200D${picture})*|[\d#*]\uFE0F\u20E3`
const emojiOrInvisible = new RegExp(
  String.raw`${emoji}|(\p{Default_Ignorable_Code_Point}|[^\S \t\n\r])`,
  'gu',
)

// prettier-ignore
const entityNames: Record<string, string | undefined> = {
  '\xa0': 'nbsp', '\xad': 'shy', '\u2002': 'ensp', '\u2003': 'emsp', '\u2009': 'thinsp',
  '\u200c': 'zwnj', '\u200d': 'zwj', '\u200e': 'lrm', '\u200f': 'rlm',
}

/** Spells out the characters that a reader of the code could not see. A visitor for `rewrite`. */
export function revealInvisible(node: t.Node, ancestors: readonly t.Node[]): void {
  if (node.type === 'TemplateElement') node.value.raw = reveal(node.value.raw, asEscape)
  for (const comment of node.innerComments ?? []) comment.value = reveal(comment.value, asEntity)
  if (node.type !== 'JSXText' && node.type !== 'StringLiteral') return
  if (typeof node.extra?.raw !== 'string') return
  const isJsx = node.type === 'JSXText' || ancestors.at(-1)?.type === 'JSXAttribute'
  node.extra.raw = reveal(node.extra.raw, isJsx ? asEntity : asEscape)
}

function reveal(code: string, spell: (character: string) => string): string {
  return code.replace(emojiOrInvisible, (match, invisible?: string) =>
    invisible ? spell(invisible) : match,
  )
}

function asEntity(character: string): string {
  return `&${entityNames[character] ?? `#x${hexOf(character)}`};`
}

function asEscape(character: string): string {
  const hex = hexOf(character)
  return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, '0')}`
}

function hexOf(character: string): string {
  return character.codePointAt(0)!.toString(16)
}
