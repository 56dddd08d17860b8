import { words } from '@svgcast/core/internal'
import { type DefaultTreeAdapterTypes as Parsed, html } from 'parse5'

export const tableParts = words('table thead tbody tfoot tr')

/** Browsers read no tags and no entities in these. */
const rawTextElements = words('iframe noembed noframes noscript plaintext script style xmp')

export function isHtml(node: Parsed.Node): node is Parsed.Element {
  return 'namespaceURI' in node && node.namespaceURI === html.NS.HTML
}

export function holdsRawText(node: Parsed.Node): boolean {
  return isHtml(node) && rawTextElements.has(node.tagName)
}

/** The node that holds the children: for a `<template>`, its content. */
export function contentOf(parent: Parsed.ParentNode): Parsed.ParentNode {
  return 'content' in parent ? parent.content : parent
}

/** Visits every node below `parent`, in order, with the node that it is written in. */
export function walkParsed(
  parent: Parsed.ParentNode,
  visit: (node: Parsed.ChildNode, parent: Parsed.ParentNode) => void,
): void {
  for (const node of contentOf(parent).childNodes) {
    visit(node, parent)
    if ('tagName' in node) walkParsed(node, visit)
  }
}

export function attributeOf({ attrs }: Parsed.Element, name: string): string | undefined {
  return attrs.find((attribute) => attribute.name === name)?.value
}

/** Where an element starts, or one of its attributes. */
export function offsetOf(node: Parsed.Element | undefined, attribute = ''): number | undefined {
  const tag = node?.sourceCodeLocation
  const place = tag?.attrs?.[attribute.toLowerCase()] ?? tag
  // An element that the parser implied is where its content is.
  return (place ?? node?.childNodes[0]?.sourceCodeLocation)?.startOffset
}
