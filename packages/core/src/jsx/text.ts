import type * as t from '@babel/types'
import { container } from '../ast/nodes.js'

// JSX has no way to write the first of these, and compilers or formatters fold the others.
const needsQuotes = /[{}\0-\x1f\x7f-\x9f\u2028\u2029]| {2}|\p{Surrogate}/u
// Some compilers trim every kind of space at a line's end.
const needsReference = /[<>]|&(?=#|\w+;)|[^\S ]|[\u180e\u200b]/g
const references: Record<string, string | undefined> = {
  '<': '&lt;',
  '>': '&gt;',
  '&': '&amp;',
  '\xa0': '&nbsp;',
}

/** Text as a person would write it between JSX tags. It is always one child. */
export function jsxText(text: t.StringLiteral): t.JSXText | t.JSXExpressionContainer {
  const { value } = text
  if (value === '' || value === ' ' || needsQuotes.test(value)) return container(onLines(text))
  const raw = value.replace(
    needsReference,
    (character) => references[character] ?? `&#x${character.charCodeAt(0).toString(16)};`,
  )
  return { type: 'JSXText', value, extra: { raw, rawValue: value } }
}

/** A string of several lines as a template literal that shows them; any other as it is. */
export function onLines(node: t.Expression): t.Expression {
  if (node.type !== 'StringLiteral') return node
  const cooked = node.value
  const hasHidden = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\uFEFF\p{Surrogate}]/u.test(cooked)
  if (hasHidden || !cooked.trim().includes('\n')) return node
  const raw = cooked.replace(/[\\`]|\$(?=\{)/g, '\\$&')
  const quasis: t.TemplateElement[] = [
    { type: 'TemplateElement', value: { raw, cooked }, tail: true },
  ]
  return { type: 'TemplateLiteral', quasis, expressions: [] }
}
