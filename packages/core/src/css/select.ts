import type { Options } from 'css-select'
import { append } from '../base/maps.js'
import { once } from '../base/once.js'
import { type Child, type Element, textContent, walk } from '../tree/hast.js'
import { classesIn, compoundsOf } from './selectors.js'
import { printTokens, type Token, valueOf } from './tokens.js'

const loadCssSelect = once(() => require('css-select') as typeof import('css-select'))

/** Gives the elements that one selector matches; nothing if it cannot be read. */
export type Select = (selector: readonly Token[]) => Element[] | undefined

export function selectorEngine(root: Element): Select {
  const index = once(() => indexOf(root))
  const options = once(() => selectOptions(root))
  return (selector) => {
    const key = keyOf(compoundsOf(selector).at(-1)?.tokens ?? [])
    const candidates = index().get(key) ?? []
    // Editors write little else than `.st0`, and css-select is slow to load.
    const css = printTokens(selector)
    if (css === key) return candidates
    if (css === ':root') return [root]
    try {
      return candidates.filter(loadCssSelect().compile(css, options()))
    } catch {
      return undefined
    }
  }
}

export function classesOf({ properties }: Element): string[] {
  return properties.class?.match(/[^ \t\n\f\r]+/g) ?? []
}

/** Elements by each key that they have, so that not every rule meets every element. */
function indexOf(root: Element): Map<string, Element[]> {
  const index = new Map<string, Element[]>()
  walk(root, (node) => {
    const { id } = node.properties
    append(index, '*', node)
    append(index, node.tagName, node)
    if (id !== undefined) append(index, `#${id}`, node)
    for (const name of new Set(classesOf(node))) append(index, `.${name}`, node)
  })
  return index
}

/** An id, a class or a tag that whatever matches this compound must have; else `*`. */
function keyOf(compound: readonly Token[]): string {
  const id = compound.find(({ type }) => type === 'hash')
  if (id) return `#${valueOf(id)}`
  const [className] = classesIn(compound)
  if (className !== undefined) return `.${className}`
  const [first, second] = compound
  return first?.type === 'ident' && second?.text !== '|' ? valueOf(first) : '*'
}

function selectOptions(root: Element): Options<Child, Element> {
  const parents = new Map<Child, Element | undefined>()
  walk(root, (node, parent) => {
    parents.set(node, parent)
  })
  const isTag = (node: Child): node is Element => node.type === 'element'
  return {
    xmlMode: true,
    relativeSelector: false,
    adapter: {
      isTag,
      getName: ({ tagName }) => tagName,
      getText: textContent,
      getChildren: (node) => (isTag(node) ? node.children : []),
      getParent: (node) => parents.get(node) ?? null,
      getSiblings: (node) => parents.get(node)?.children ?? [node],
      hasAttrib: ({ properties }, name) => Object.hasOwn(properties, name),
      getAttributeValue: ({ properties }, name) =>
        Object.hasOwn(properties, name) ? properties[name] : undefined,
      removeSubsets: (nodes) => nodes,
    },
  }
}
