import { type ElementNode, parse as parseSvg } from 'svg-parser'
import type { Child, Element } from './tree.js'

const tagOrText = /<(\/?)([^ />]+)([^>]*?)(\/?)>|[^<]+/g
const reference = /&(?:#(\d+)|(\w+));/g
const named: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }

/**
 * Parses canonical XML. svg-parser would mangle numbers, backslashes, blank text and unusual names,
 * so it sees only a skeleton: each tag's content and each text is swapped for its place in a list.
 */
export function parse(xml: string): Element {
  const nodes: Child[] = []
  let skeleton = ''
  for (let match; (match = tagOrText.exec(xml));) {
    const tagName = match[2]
    if (tagName === undefined) {
      skeleton += nodes.push({ type: 'text', value: unescaped(match[0]) }) - 1
    } else if (match[1]) skeleton += '</e>'
    else {
      const properties = propertiesOf(match[3] as string)
      const place = nodes.push({ type: 'element', tagName, properties, children: [] }) - 1
      skeleton += `<e n="${place}"${match[4]}>`
    }
  }
  return restore(parseSvg(skeleton).children[0] as ElementNode, nodes)
}

function restore({ properties, children }: ElementNode, nodes: Child[]): Element {
  const element = nodes[Number(properties?.n)] as Element
  for (const child of children as Exclude<(typeof children)[number], string>[]) {
    const isElement = child.type === 'element'
    element.children.push(isElement ? restore(child, nodes) : (nodes[Number(child.value)] as Child))
  }
  return element
}

/** From ` a="1" b="2"`, where no value holds a quote. */
function propertiesOf(attributes: string): Element['properties'] {
  const properties: Element['properties'] = {}
  const parts = attributes.split('"')
  for (let at = 1; at < parts.length; at += 2) {
    properties[(parts[at - 1] as string).slice(1, -1)] = unescaped(parts[at] as string)
  }
  return properties
}

function unescaped(text: string): string {
  if (!text.includes('&')) return text
  return text.replace(reference, (whole, code: string | undefined, name: string) =>
    code ? String.fromCharCode(Number(code)) : (named[name] ?? whole),
  )
}
