import { parse as parseSvg } from 'svg-parser'
import type { Element } from '../tree/hast.js'
import { toXml, type XastElement } from '../tree/xast.js'
import { Codec } from './codec.js'

/** Writes the document, once, and has svg-parser parse it. */
export function parse(file: XastElement): Element {
  const codec = new Codec()
  return decoded(parseSvg(toXml(file, codec)).children[0] as Element, codec)
}

function decoded({ tagName, properties: written, children }: Element, codec: Codec): Element {
  const properties: Element['properties'] = {}
  for (const name in written) properties[codec.readName(name)] = codec.readValue(written[name] as string)
  return {
    type: 'element',
    tagName: codec.readName(tagName),
    properties,
    children: children.map((child) => {
      if (child.type === 'text') return { type: 'text', value: codec.readText(child.value) }
      return decoded(child as Element, codec)
    }),
  }
}
