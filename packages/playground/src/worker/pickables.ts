import { editValues, type Element, paintKey } from '@svgcast/core/internal'
import type { Pickable } from '../messages.js'

const mostColours = 16

/** A drawing's colours, the most used first, and its stroke width if it has one. */
export function pickablesOf(root: Element): Pickable[] {
  const uses = new Map<string, number>()
  let hasStrokeWidth = false
  // The walk that `valueProps` makes, so that it finds each of these. It respells CSS as it goes.
  editValues(structuredClone(root), {
    whole(name) {
      if (name === 'stroke-width') hasStrokeWidth = true
      return undefined
    },
    colour(css) {
      const key = paintKey(css)
      if (key) uses.set(key, (uses.get(key) ?? 0) + 1)
      return undefined
    },
  })
  const colours = [...uses]
    .sort(([, one], [, other]) => other - one)
    .slice(0, mostColours)
    .map(([key]) => ({ value: spelling(key), isColour: true }))
  return hasStrokeWidth ? [...colours, { value: 'stroke-width', isColour: false }] : colours
}

function spelling(key: string): string {
  return key === 'currentcolor' ? 'currentColor' : key.replace(/ff$/, '')
}
