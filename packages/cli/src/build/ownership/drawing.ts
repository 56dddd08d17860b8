import type * as t from '@babel/types'
import { childrenOf } from '@svgcast/core/internal'
import { nameOf, nodesOf, parseModule, tagOf } from './syntax.js'

/** These name or describe a picture, and often repeat the file's name. */
const unseenTag = /^(?:title|desc|metadata|_?Fragment)$/
const unseenProp = /^(?:id|class(?:Name)?|role|xmlns|aria-|data-)/
const size = /^(?:width|height)$/

/**
 * What a module draws, in JSX or compiled: its tags, with the values and text that are written out.
 * Formatting, names and the component's props do not change it. Empty if it has no elements.
 */
export function drawingOf(code: string): string {
  const program = parseModule(code)
  const elements = (program ? nodesOf(program) : []).filter((node) => tagOf(node) !== undefined)
  return elements
    .sort((a, b) => a.start! - b.start!)
    .flatMap((element) => {
      const tag = tagOf(element)!
      if (unseenTag.test(tag)) return []
      const isUnseen = (prop: string) =>
        unseenProp.test(prop) || (/^svg$/i.test(tag) && size.test(prop))
      const parts =
        element.type === 'CallExpression' ? element.arguments.slice(1) : childrenOf(element)
      return `${tag} ${parts.flatMap((part) => valuesIn(part, isUnseen)).join(' ')}`
    })
    .join('\n')
}

function valuesIn(node: t.Node, isUnseen: (prop: string) => boolean): string[] {
  if (tagOf(node) !== undefined) return []
  const inside = (parent: t.Node) => childrenOf(parent).flatMap((each) => valuesIn(each, isUnseen))
  switch (node.type) {
    case 'JSXAttribute':
    case 'ObjectProperty': {
      const prop = nameOf('key' in node ? node.key : node.name)
      const values = node.value && !isUnseen(prop) ? valuesIn(node.value, isUnseen) : []
      // A reference to an id has a hash of the whole file in it.
      return values.filter((value) => !/url\(#/.test(value)).map((value) => `${prop}=${value}`)
    }
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'JSXText':
      return String(node.value).match(/\S+/g) ?? []
    case 'TemplateLiteral':
      return [node.quasis.map(({ value }) => value.raw).join('')]
    case 'UnaryExpression':
      return inside(node).map((value) => node.operator + value)
    // The test of `title ? <title /> : null`, or of a variant, draws nothing.
    case 'BinaryExpression':
      return node.operator === '+' ? inside(node) : []
    default:
      return inside(node)
  }
}
