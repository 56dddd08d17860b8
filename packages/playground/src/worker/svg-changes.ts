import { type Element, propNameOf, textContent, walk } from '@svgcast/core/internal'
import type { Note } from '../messages.js'

type Counts = Map<string, number>

function add(counts: Counts, key: string, amount = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + amount)
}

function survey(root: Element): { names: Counts; ids: Set<string>; css: string } {
  const found = { names: new Map() as Counts, ids: new Set<string>(), css: '' }
  walk(root, (node) => {
    add(found.names, `<${node.tagName}>`)
    for (const name in node.properties) add(found.names, name)
    if (node.properties.id) found.ids.add(node.properties.id)
    if (node.tagName === 'style') found.css += textContent(node)
  })
  return found
}

/** What the compiler did to a drawing, told by comparing its tree before and after. */
export function svgChanges(source: Element, compiled: Element): Note[] {
  const [before, after] = [survey(source), survey(compiled)]
  const changes: Counts = new Map()
  for (const id of after.ids) if (!before.ids.has(id)) add(changes, 'Made an id unique.')
  if (after.css.includes('data-svgcast')) add(changes, 'Confined the stylesheet to the component.')

  for (const name of after.names.keys()) {
    const count = after.names.get(name)
    const prop = name.startsWith('<') ? null : propNameOf(name, 'svg')
    if (name === 'style') add(changes, 'Turned a style attribute into an object.', count)
    else if (prop && prop.name !== name) add(changes, `Renamed ${name} to ${prop.name}.`, count)
  }
  for (const [verb, more, fewer] of [
    ['Removed', before.names, after.names],
    ['Added', after.names, before.names],
  ] as const) {
    const attributes: Counts = new Map()
    for (const [name, count] of more) {
      const extra = count - (fewer.get(name) ?? 0)
      if (extra <= 0 || name.startsWith('data-svgcast')) continue
      if (name.startsWith('<')) add(changes, `${verb} ${name}.`, extra)
      else add(attributes, name, extra)
    }
    const message = `${verb} attributes: ${[...attributes.keys()].join(', ')}.`
    for (const count of attributes.values()) add(changes, message, count)
  }
  return [...changes].map(([message, count]) => ({ message, count }))
}
