import { type ElementNode, parse as parseSvg } from 'svg-parser'
import type { Child, Element } from './tree.js'

const valueOrText = /="([^"]*)"|>([^<]+)/g
const oddNameCharacter = /[^A-Za-z0-9:<>/=" -]/g
const reference = /&(?:#(\d+)|(\w+));/g
const named: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }

/**
 * Parses canonical XML. svg-parser would mangle numbers, backslashes, blank text and unusual names,
 * so it sees only a skeleton: each value and text is swapped for its number in a list.
 */
export function parse(xml: string): Element {
  const strings: string[] = []
  const skeleton = xml
    .replace(valueOrText, (_, value: string | undefined, text: string) => {
      const index = strings.push(value ?? text) - 1
      return value === undefined ? `>${index}` : `="${index}"`
    })
    .replace(oddNameCharacter, (character) => `_${character.charCodeAt(0)}_`)
  return restore(parseSvg(skeleton).children[0] as ElementNode, strings)
}

function restore(node: ElementNode, strings: string[]): Element {
  const properties: Element['properties'] = {}
  for (const name in node.properties) {
    properties[restoreName(name)] = restoreString(node.properties[name], strings)
  }
  const children = node.children.map((child): Child => {
    const parsed = child as Exclude<typeof child, string>
    if (parsed.type === 'element') return restore(parsed, strings)
    return { type: 'text', value: restoreString(parsed.value, strings) }
  })
  return { type: 'element', tagName: restoreName(node.tagName ?? ''), properties, children }
}

function restoreName(name: string): string {
  if (!name.includes('_')) return name
  return name.replace(/_(\d+)_/g, (_, code: string) => String.fromCharCode(Number(code)))
}

function restoreString(index: unknown, strings: string[]): string {
  const escaped = strings[Number(index)] ?? ''
  if (!escaped.includes('&')) return escaped
  return escaped.replace(reference, (whole, code: string | undefined, name: string) =>
    code ? String.fromCharCode(Number(code)) : (named[name] ?? whole),
  )
}
