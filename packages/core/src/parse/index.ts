import { parse as parseSvg } from 'svg-parser'
import type { Element } from '../tree/hast.js'
import { toXml, type XastElement } from '../tree/xast.js'
import { Codec } from './codec.js'

/** Writes the document, once, and has svg-parser parse it. */
export function parse(file: XastElement): Element {
  const codec = new Codec()
  const [root] = parseSvg(toXml(file, codec)).children
  return decoded(root as Element, codec)
}

function decoded({ tagName, properties: written, children }: Element, codec: Codec): Element {
  const properties: Element['properties'] = {}
  for (const name in written) properties[codec.readName(name)] = codec.read(String(written[name]))
  return {
    type: 'element',
    tagName: codec.readName(tagName),
    properties,
    children: children.map((child) => {
      if (child.type === 'text') return { type: 'text', value: codec.read(child.value) }
      return decoded(child as Element, codec)
    }),
  }
}
