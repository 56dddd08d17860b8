import type { Warn } from '../../base/errors.js'
import type { Element } from '../../tree/hast.js'
import { print, toPixels } from './numbers.js'
import { warnOfValue } from './warnings.js'

export interface Viewport {
  width: number
  height: number
  /** Devices take every percentage from the outermost viewport. */
  isOutermost?: boolean
}

/** The lengths of these are measured against the element that uses them. */
const hasOwnUnits = /^(pattern|fe.*)$|Gradient$/
/** What a mask or a filter covers by default. */
const region = { x: '-10%', y: '-10%', width: '120%', height: '120%' }

/** Turns into pixels each percentage that a device would measure against something else. */
export function resolvePercentages(node: Element, viewport: Viewport, warn: Warn): void {
  const { tagName, properties } = node
  const isRegion = tagName === 'mask' || tagName === 'filter'
  const isInUserSpace = isRegion && properties[`${tagName}Units`] === 'userSpaceOnUse'
  // A mask's default region in react-native-svg has no margin.
  if (tagName === 'mask' || isInUserSpace) {
    for (const [name, value] of Object.entries(region)) properties[name] ??= value
  }
  // Devices measure such a region against the size of the view, not of the drawing.
  const isBoxMisread = isRegion
    ? isInUserSpace
    : tagName === 'marker' || !(viewport.isOutermost || /^(svg|symbol)$/.test(tagName))

  for (const [name, value] of Object.entries(properties)) {
    if (!value.includes('%')) continue
    let whole = NaN
    if (/^stroke-(width|dash)/.test(name) || (name === 'r' && tagName === 'circle')) {
      whole = Math.hypot(viewport.width, viewport.height) / Math.SQRT2
    } else if (isBoxMisread && !hasOwnUnits.test(tagName)) {
      if (/^([crd]?x\d?|width|refX|markerWidth)$/.test(name)) whole = viewport.width
      if (/^([crd]?y\d?|height|refY|markerHeight)$/.test(name)) whole = viewport.height
    }
    if (!Number.isFinite(whole)) continue
    properties[name] = value.replace(/\S+%/g, (length) => print(toPixels(length, whole)))
  }

  // react-native-svg reads an offset with any unit as 0.
  const offset = properties['stroke-dashoffset']
  if (offset?.endsWith('%')) {
    warnOfValue(warn, 'stroke-dashoffset', offset)
    delete properties['stroke-dashoffset']
  }
}
