import type { XastElement } from '../tree/xast.js'

// SVGO's order, so that components read as SVGR's do. One order also compresses better.
const leading = 'id width height x x1 x2 y y1 y2 cx cy r fill stroke marker d points'.split(' ')

export function sortAttributes(node: XastElement): void {
  const { attributes } = node
  const names = Object.keys(attributes)
  if (names.every((name, at) => at === 0 || compare(names[at - 1] as string, name) < 0)) return
  node.attributes = {}
  for (const name of names.sort(compare)) node.attributes[name] = attributes[name] as string
}

function compare(one: string, other: string): number {
  return rankOf(one) - rankOf(other) || (one < other ? -1 : 1)
}

function rankOf(name: string): number {
  if (name === 'xmlns') return -3
  if (name.includes(':')) return name.startsWith('xmlns:') ? -2 : -1
  const dash = name.indexOf('-')
  const rank = leading.indexOf(dash === -1 ? name : name.slice(0, dash))
  return rank === -1 ? leading.length : rank
}
