import type { XastElement } from '../tree/xast.js'

// SVGO's order, so that components read as SVGR's do. One order also compresses better.
const leading = 'id width height x x1 x2 y y1 y2 cx cy r fill stroke marker d points'.split(' ')

export function sortAttributes(node: XastElement): void {
  const { attributes } = node
  const names = Object.keys(attributes)
  if (names.length < 2) return
  const ranked = names.map((name) => ({ name, rank: rankOf(name) }))
  ranked.sort((one, other) => one.rank - other.rank || (one.name < other.name ? -1 : 1))
  node.attributes = {}
  for (const { name } of ranked) node.attributes[name] = attributes[name] as string
}

function rankOf(name: string): number {
  if (name === 'xmlns') return -3
  if (name.includes(':')) return name.startsWith('xmlns:') ? -2 : -1
  const dash = name.indexOf('-')
  const rank = leading.indexOf(dash === -1 ? name : name.slice(0, dash))
  return rank === -1 ? leading.length : rank
}
