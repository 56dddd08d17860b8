import { type Element, walk } from '../../tree/hast.js'
import { percentDecoded } from '../../svg/url.js'

export type Ids = ReadonlyMap<string, Element>

/** The first element with each id, which is the one that references find. */
export function indexIds(root: Element): Map<string, Element> {
  const ids = new Map<string, Element>()
  walk(root, (node) => {
    const { id } = node.properties
    if (id !== undefined && !ids.has(id)) ids.set(id, node)
  })
  return ids
}

/** The element that `#id` or `url(#id)` names. */
export function targetOf(ids: Ids, reference = ''): Element | undefined {
  const [, inUrl, bare] = /^url\(#([^)]*)\)|^#(.*)/s.exec(reference.trim()) ?? []
  const id = inUrl ?? bare
  return id === undefined ? undefined : ids.get(percentDecoded(id))
}

/** Gives an element an id that no other has, and returns it. */
export function addId(ids: Map<string, Element>, wanted: string, node: Element): string {
  let id = wanted
  while (ids.has(id)) id += '_'
  ids.set(id, node)
  node.properties.id = id
  return id
}
