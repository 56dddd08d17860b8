import { parseDeclarations, parseStylesheet, printItems, walkItems } from '../css/rules.js'
import { printTokens } from '../css/tokens.js'
import { type Element, textContent } from '../tree/hast.js'

export type Entry = [name: string, value: string]

const inherited =
  /^(--|(fill|stroke|font|color|marker|text)(-|$)|(clip-rule|paint-order|\w+-rendering|visibility|direction|writing-mode|\w+-spacing|dominant-baseline|white-space|line-height|(xml:)?lang|xml:space)$)/

/** Whether an element's children get its value of this attribute or CSS property. */
export function isInherited(name: string): boolean {
  return inherited.test(name)
}

/** An element's attributes, then what its `style` or, for a `<style>`, its rules declare. */
export function valuesOf(node: Element): Entry[] {
  const { style, ...attributes } = node.properties
  const entries = Object.entries(attributes)
  const own = style === undefined ? [] : parseDeclarations(style)
  const rules = node.tagName === 'style' ? parseStylesheet(textContent(node)) : []
  walkItems([...own, ...rules], (item) => {
    if (item.kind === 'declaration') entries.push([item.name, printTokens(item.value)])
  })
  return entries
}

/** The attributes, and the part of `style`, for which `isWanted` holds. */
export function pickValues(
  { style, ...attributes }: Element['properties'],
  isWanted: (name: string, value: string) => boolean,
): Element['properties'] {
  const picked = Object.fromEntries(Object.entries(attributes).filter((each) => isWanted(...each)))
  const declarations = (style === undefined ? [] : parseDeclarations(style)).filter(
    ({ name, value }) => isWanted(name, printTokens(value)),
  )
  return declarations.length > 0 ? { ...picked, style: printItems(declarations) } : picked
}

/** The addresses in a value: an `href`, or each `url()`. */
export function addressesIn(name: string, value: string): string[] {
  if (/^(xlink:)?href$/.test(name)) return [value.trim()]
  return [...value.matchAll(/url\(\s*["']?([^"')]*)/gi)].map(([, address = '']) => address.trim())
}

export function refersToId(name: string, value: string): boolean {
  return addressesIn(name, value).some((address) => address.startsWith('#'))
}
