import { toPixels, viewBoxOf } from '../tree/lengths.js'
import { identifier, literal, logical } from '../ast/nodes.js'
import type { Element } from '../tree/hast.js'
import type { BuiltInPlugin, Compilation } from '../options/compilation.js'
import { isResized } from '../options/size.js'

const sizeOfLastResort = 50

/** `icon`, `dimensions`, `sizeProp` and `viewBox`, which apply to the outermost `<svg>` alone. */
export const dimensions: BuiltInPlugin = {
  name: 'dimensions',
  run(root, compilation) {
    const { icon, dimensions: keepsSize, sizeProp, viewBox } = compilation.options
    const { properties } = root
    if (isResized(compilation.options) && viewBox) ensureViewBox(root, compilation)

    if (!keepsSize) {
      delete properties.width
      delete properties.height
    } else if (icon !== false) {
      const size = icon === true ? compilation.target.iconSize : icon
      properties.width = compilation.optionValue(String(size))
      properties.height = properties.width
    }
    if (sizeProp) addSizeProp(root, compilation)
    if (!viewBox) delete properties.viewBox
  },
}

/** Without a viewBox, resizing crops the drawing instead of scaling it. */
function ensureViewBox({ properties }: Element, { warn }: Compilation): void {
  if (properties.viewBox !== undefined) return
  const [width, height] = [toPixels(properties.width), toPixels(properties.height)]
  if (width && height) properties.viewBox = `0 0 ${width} ${height}`
  else
    warn('missing-viewbox', 'The drawing will not scale: add a viewBox, or a width and a height.')
}

function addSizeProp({ properties }: Element, compilation: Compilation): void {
  compilation.ownProps.push({ name: 'size', type: 'size' })
  const [, , boxWidth, boxHeight] = viewBoxOf(properties.viewBox)
  const ratio = Number(boxWidth) / Number(boxHeight)
  const across = (length: string | undefined, factor: number): number =>
    Number((Number(toPixels(length)) * factor).toPrecision(7))
  const fallbacks = {
    width: properties.width ?? (across(properties.height, ratio) || boxWidth || sizeOfLastResort),
    height:
      properties.height ?? (across(properties.width, 1 / ratio) || boxHeight || sizeOfLastResort),
  }
  for (const [name, fallback] of Object.entries(fallbacks)) {
    const size = identifier('size')
    const own = Number.isFinite(Number(fallback))
      ? literal(Number(fallback))
      : compilation.expressions.toNode(String(fallback))
    const value = compilation.options.dimensions ? logical('??', size, own) : size
    properties[name] = compilation.expressions.add(value)
  }
}
