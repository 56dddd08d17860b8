import type * as t from '@babel/types'
import { parseFragment, rewrite, syntaxFor } from '../ast/babel.js'
import { identifier } from '../ast/nodes.js'
import { once } from '../base/once.js'
import {
  findTextSlots,
  inComment,
  inJsx,
  slotName,
  slotNames,
  type Spelling,
} from './text-slots.js'

/** What surrounds one `${}` of a template. */
interface Slot {
  isStatement: boolean
  /** Comments that nothing but placeholders holds: @babel/template drops them with those. */
  before: t.Comment[]
  after: t.Comment[]
}

interface Layout {
  slots: Map<number, Slot>
  inText: Map<number, Spelling>
}

type Tag = (strings: TemplateStringsArray | string, ...values: unknown[]) => t.Node | t.Node[]

const loadTemplate = once(() => require('@babel/template') as typeof import('@babel/template'))
const layouts = new WeakMap<readonly string[], Layout>()

/** SVGR's `tpl` tag, which here keeps every comment and can fill in values inside text. */
export function createTag(typescript: boolean): Tag {
  const settings = { plugins: syntaxFor(typescript), preserveComments: true }
  const build = loadTemplate().smart(settings).ast as Tag
  return (strings, ...values) => {
    if (!Array.isArray(strings)) return build(strings, ...values)
    if (!layouts.has(strings)) layouts.set(strings, findLayout(strings))
    const { slots, inText } = layouts.get(strings)!
    if (slots.size + inText.size === 0) return build(strings, ...values)
    const texts = [String(strings[0])]
    const filled: unknown[] = []
    values.forEach((value, index) => {
      const spell = inText.get(index)
      if (spell === inJsx && (value as t.Node | null)?.type === 'JSXElement') {
        texts.push(`${texts.pop()}{`, `}${strings[index + 1]}`)
        filled.push(value)
      } else if (spell) texts.push(texts.pop() + spell(value) + strings[index + 1])
      else {
        texts.push(strings[index + 1])
        filled.push(slots.has(index) ? withComments(value, slots.get(index)!, values) : value)
      }
    })
    const body = [build(texts as unknown as TemplateStringsArray, ...filled)].flat()
    const holder = { type: 'BlockStatement', body } as t.BlockStatement
    rewrite(holder, dropCarriers)
    return holder.body.length === 1 ? holder.body[0]! : holder.body
  }
}

function findLayout(strings: readonly string[]): Layout {
  const layout: Layout = { slots: new Map(), inText: new Map() }
  let file: t.File
  try {
    file = parseFragment(strings.reduce((code, text, index) => code + slotName(index - 1) + text))
  } catch {
    // @babel/template will report it.
    return layout
  }
  layout.inText = findTextSlots(file)

  const placeholders: [number, t.Node][] = []
  const kept = new Set<t.Comment>()
  rewrite(file.program, (node) => {
    const inner = node.type === 'ExpressionStatement' ? node.expression : node
    const index = inner.type === 'Identifier' && /^\$svgcast(\d+)\$$/.exec(inner.name)?.[1]
    if (index) placeholders.push([Number(index), node])
    else
      for (const comment of [node.leadingComments, node.trailingComments].flat()) kept.add(comment!)
  })
  const claim = (comments: t.Comment[] | null | undefined) => {
    const free = (comments ?? []).filter((comment) => !kept.has(comment))
    for (const comment of free) kept.add(comment)
    return free
  }
  // A comment between two placeholders belongs to the second, so those before are claimed first.
  const claimed = placeholders.map(([, node]) => claim(node.leadingComments))
  placeholders.forEach(([index, node], position) => {
    const [before, after] = [claimed[position]!, claim(node.trailingComments)]
    const isStatement = node.type === 'ExpressionStatement'
    if (before.length + after.length > 0) layout.slots.set(index, { isStatement, before, after })
  })
  return layout
}

function withComments(
  value: unknown,
  { isStatement, before, after }: Slot,
  values: unknown[],
): unknown {
  const fill = (comments: t.Comment[]) =>
    comments.map((comment) => ({
      ...comment,
      // Without a position, a comment gets a line of its own beside a statement.
      loc: undefined,
      value: comment.value.replace(slotNames, (_, index) => inComment(values[Number(index)])),
    })) as t.Comment[]
  const nodes = [value || []]
    .flat()
    .map((item) => (typeof item === 'string' ? identifier(item) : { ...(item as t.Node) }))
    .map((node): t.Node => {
      const needsStatement = isStatement && !/(Statement|Declaration)$/.test(node.type)
      return needsStatement
        ? { type: 'ExpressionStatement', expression: node as t.Expression }
        : node
    })
  // `interfaces` is often empty, and the comments beside it need something to hold them.
  if (nodes.length === 0 && isStatement) nodes.push({ type: 'EmptyStatement' })
  const [first, last] = [nodes[0], nodes.at(-1)]
  if (!first || !last) return value
  first.leadingComments = [...fill(before), ...(first.leadingComments ?? [])]
  last.trailingComments = [...(last.trailingComments ?? []), ...fill(after)]
  return Array.isArray(value) ? nodes : first
}

/** Hands the comments of empty statements to their neighbours. */
function dropCarriers(node: t.Node): void {
  if (node.type !== 'BlockStatement' || node.body.every(({ type }) => type === 'EmptyStatement'))
    return
  let waiting: t.Comment[] = []
  node.body = node.body.filter((statement) => {
    const { type, leadingComments, trailingComments } = statement
    if (type === 'EmptyStatement')
      waiting.push(...(leadingComments ?? []), ...(trailingComments ?? []))
    else if (waiting.length > 0) {
      statement.leadingComments = [...waiting, ...(leadingComments ?? [])]
      waiting = []
    }
    return type !== 'EmptyStatement'
  })
  const last = node.body.at(-1)!
  if (waiting.length > 0) last.trailingComments = [...(last.trailingComments ?? []), ...waiting]
}
