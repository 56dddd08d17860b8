export type Values = Readonly<Record<string, string | undefined>>

/** The inherited properties that set how a shape is painted. Each has this value at the root. */
export const initialPaint: Values = {
  fill: '#000',
  'fill-opacity': '1',
  'fill-rule': 'nonzero',
  'clip-rule': 'nonzero',
  stroke: 'none',
  'stroke-width': '1',
  'stroke-opacity': '1',
  'stroke-linecap': 'butt',
  'stroke-linejoin': 'miter',
  'stroke-miterlimit': '4',
  'stroke-dasharray': 'none',
  'stroke-dashoffset': '0',
  'paint-order': 'normal',
  'color-rendering': 'auto',
  'image-rendering': 'auto',
  'shape-rendering': 'auto',
  'text-rendering': 'auto',
  // Its initial value is the page's.
  color: undefined,
}

/** Those, and the other inherited properties. */
export const initialInherited: Values = {
  ...initialPaint,
  'marker-start': 'none',
  'marker-mid': 'none',
  'marker-end': 'none',
  visibility: 'visible',
}

/** The properties that are not inherited, so that every element starts with these values. */
export const initialOwn: Values = {
  opacity: '1',
  display: 'inline',
  'clip-path': 'none',
  mask: 'none',
}
