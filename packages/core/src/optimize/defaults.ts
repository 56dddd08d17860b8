import type { XastElement } from '../tree/xast.js'

type Values = Readonly<Record<string, string | undefined>>

const atOrigin = { x: '0', y: '0' }
const centred = { cx: '0', cy: '0' }
const fitted = { preserveAspectRatio: 'xMidYMid meet' }

const elementDefaults = new Map<string, Values>(
  Object.entries({
    svg: {
      ...atOrigin,
      ...fitted,
      width: '100%',
      height: '100%',
      version: '1.1',
      baseProfile: 'none',
      zoomAndPan: 'magnify',
      contentScriptType: 'application/ecmascript',
      contentStyleType: 'text/css',
    },
    rect: atOrigin,
    use: atOrigin,
    image: { ...atOrigin, ...fitted },
    circle: centred,
    ellipse: centred,
    line: { x1: '0', y1: '0', x2: '0', y2: '0' },
    stop: { 'stop-color': '#000', 'stop-opacity': '1' },
    style: { type: 'text/css' },
  }),
)

const commonDefaults: Values = {
  opacity: '1',
  display: 'inline',
  'clip-path': 'none',
  mask: 'none',
}

/** Removes the attributes that are not inherited and have their default value. */
export function removeDefaults({ name: tag, attributes }: XastElement): void {
  const own = elementDefaults.get(tag)
  for (const name in attributes) {
    if (attributes[name] === (own?.[name] ?? commonDefaults[name])) delete attributes[name]
  }
}

const initialValues: Values = {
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

/**
 * Removes the attributes that say what the element would inherit anyway. One that has no effect in
 * the file, such as a width for a stroke that is not there, stays: a prop may supply the stroke.
 */
export function removeInherited(node: XastElement, inherited: Values = initialValues): void {
  const { attributes, children } = node
  for (const name in attributes) {
    if (attributes[name] === inherited[name] && !('id' in attributes)) delete attributes[name]
  }
  if (children.length === 0) return

  const passedOn = { ...inherited }
  for (const name in attributes)
    if (Object.hasOwn(initialValues, name)) passedOn[name] = attributes[name]
  const style = attributes.style?.toLowerCase()
  if (style !== undefined) {
    // What a style may set is unknown from here on.
    for (const name in passedOn) if (style.includes(name)) passedOn[name] = undefined
  }
  for (const child of children) if (child.type === 'element') removeInherited(child, passedOn)
}
