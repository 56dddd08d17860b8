import type * as t from '@babel/types'
import { rewrite } from '../ast/babel.js'

/** Turns the value of a `${}` into source text for the place where it stands. */
export type Spelling = (value: unknown) => string

export const slotName = (index: number): string => `$svgcast${index}$`
export const slotNames = /\$svgcast(\d+)\$/g

/**
 * The `${}` of a template that stand inside text, by index: in a comment, a string, a longer name or
 * the content of a JSX element. @babel/template fills only those that stand for a whole node.
 */
export function findTextSlots(file: t.File): Map<number, Spelling> {
  const spellings = new Map<number, Spelling>()
  const note = (text: string, spelling: Spelling): void => {
    for (const [, index] of text.matchAll(slotNames)) spellings.set(Number(index), spelling)
  }
  const isOneSlot = (text: string): boolean => /^\$svgcast\d+\$$/.test(text)
  for (const { value } of file.comments ?? []) note(value, inComment)
  rewrite(file.program, (node, ancestors) => {
    if (node.type === 'JSXText') note(node.value, inJsx)
    else if (node.type === 'TemplateElement') note(node.value.raw, inString)
    else if (node.type === 'StringLiteral' && !isOneSlot(node.value))
      note(node.value, ancestors.at(-1)?.type === 'JSXAttribute' ? inJsx : inString)
    else if ((node.type === 'Identifier' || node.type === 'JSXIdentifier') && !isOneSlot(node.name))
      note(node.name, inName)
  })
  return spellings
}

/** A value such as a file's name must not be able to end the comment. */
export function inComment(value: unknown): string {
  return String(nameIn(value) ?? value)
    .replace(/[\n\r\u2028\u2029]/g, ' ')
    .replace(/\*(?=\/|$)/g, '* ')
}

export function inJsx(value: unknown): string {
  return textOf(value).replace(/[&<>{}"']/g, (character) => `&#${character.charCodeAt(0)};`)
}

function inString(value: unknown): string {
  return JSON.stringify(textOf(value)).slice(1, -1).replace(/['`$]/g, '\\$&')
}

function inName(value: unknown): string {
  const text = textOf(value)
  if (/^[\p{ID_Continue}$]*$/u.test(text)) return text
  throw new Error(`${JSON.stringify(text)} cannot be part of a name.`)
}

function textOf(value: unknown): string {
  const text = typeof value === 'object' ? nameIn(value) : String(value)
  if (text !== undefined) return text
  throw new Error('Code such as ${jsx} stands inside a string or a name. Move it out of there.')
}

/** SVGR 5 gives the component's name as a node. */
function nameIn(value: unknown): string | undefined {
  const node = value as t.Node | null | undefined
  return node?.type === 'Identifier' ? node.name : undefined
}
