import { parse as parseSvg } from 'svg-parser'
import { element, type Element, text } from '../tree/hast.js'
import { toXml, type XastElement } from '../tree/xast.js'
import { Codec } from './codec.js'

/** Writes the document, once, and has svg-parser parse it. */
export function parse(file: XastElement): Element {
  const codec = new Codec()
  return decoded(parseSvg(toXml(file, codec)).children[0] as Element, codec)
}

function decoded({ tagName, properties, children }: Element, codec: Codec): Element {
  const node = element(codec.readName(tagName))
  for (const name in properties) {
    node.properties[codec.readName(name)] = codec.readValue(properties[name])
  }
  for (const child of children) {
    if (child.type === 'text') node.children.push(text(codec.readText(child.value)))
    else node.children.push(decoded(child as Element, codec))
  }
  return node
}
