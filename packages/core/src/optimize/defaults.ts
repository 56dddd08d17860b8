import { initialOwn, initialPaint, type Values } from '../svg/initial-values.js'
import type { XastElement } from '../tree/xast.js'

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

/** Removes the attributes that are not inherited and have their default value. */
export function removeDefaults({ name: tag, attributes }: XastElement): void {
  const own = elementDefaults.get(tag)
  for (const name in attributes) {
    if (attributes[name] === (own?.[name] ?? initialOwn[name])) delete attributes[name]
  }
}

/**
 * Removes the attributes that say what the element would inherit anyway. One that has no effect in
 * the file, such as a width for a stroke that is not there, stays: a prop may supply the stroke.
 */
export function removeInherited(node: XastElement, inherited: Values = initialPaint): void {
  const { attributes, children } = node
  for (const name in attributes) {
    if (attributes[name] === inherited[name] && !('id' in attributes)) delete attributes[name]
  }
  if (children.length === 0) return

  const passedOn = { ...inherited }
  for (const name in attributes)
    if (Object.hasOwn(initialPaint, name)) passedOn[name] = attributes[name]
  const style = attributes.style?.toLowerCase()
  if (style !== undefined) {
    // What a style may set is unknown from here on.
    for (const name in passedOn) if (style.includes(name)) passedOn[name] = undefined
  }
  for (const child of children) if (child.type === 'element') removeInherited(child, passedOn)
}
