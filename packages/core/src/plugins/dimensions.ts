import { toPixels, viewBoxOf } from '../tree/lengths.js'
import { identifier, logical } from '../ast/nodes.js'
import type { Element } from '../tree/hast.js'
import type { BuiltInPlugin, PictureBuilder } from '../picture/builder.js'
import { isResized, sizeProps } from '../options/size.js'
import { addScaleProps, lengthNode, proportionsOf } from './helpers/scale.js'

const sizeOfLastResort = 50

/** `icon`, `dimensions`, `sizeProp` and `viewBox`, which apply to the outermost `<svg>` alone. */
export const dimensions: BuiltInPlugin = {
  name: 'dimensions',
  props: (options) =>
    sizeProps(options).map((name) => ({
      name,
      type: 'size',
      owner: name === 'size' ? 'sizeProp' : 'dimensions',
    })),
  run(root, builder) {
    const { icon, dimensions: keepsSize, sizeProp, viewBox } = builder.options
    const { properties } = root
    if (isResized(builder.options) && viewBox) ensureViewBox(root, builder)
    const proportions = keepsSize === 'scale' ? proportionsOf(root) : undefined

    if (!keepsSize) {
      delete properties.width
      delete properties.height
    } else if (icon !== false) {
      const size = icon === true ? builder.target.iconSize : icon
      properties.width = builder.optionValue(String(size))
      properties.height = properties.width
    }
    if (keepsSize === 'scale') {
      const { width, height } = sizeProp ? sizeInFull(root) : properties
      addScaleProps(root, proportions, { width, height }, builder)
    } else if (sizeProp) applySizeProp(root, builder)
    if (!viewBox) delete properties.viewBox
  },
}

/** Without a viewBox, resizing crops the drawing instead of scaling it. */
function ensureViewBox({ properties }: Element, { warn }: PictureBuilder): void {
  if (properties.viewBox !== undefined) return
  const [width, height] = [toPixels(properties.width), toPixels(properties.height)]
  if (width && height) properties.viewBox = `0 0 ${width} ${height}`
  else
    warn('missing-viewbox', 'The drawing will not scale: add a viewBox, or a width and a height.')
}

function applySizeProp(root: Element, builder: PictureBuilder): void {
  for (const [name, length] of Object.entries(sizeInFull(root))) {
    const size = identifier('size')
    const value = builder.options.dimensions
      ? logical('??', size, lengthNode(length, builder))
      : size
    root.properties[name] = builder.expressions.add(value)
  }
}

/** The root's size, with a missing side taken from its `viewBox`. */
function sizeInFull({ properties }: Element): Record<'width' | 'height', string> {
  const [, , boxWidth, boxHeight] = viewBoxOf(properties.viewBox)
  const ratio = Number(boxWidth) / Number(boxHeight)
  const derived = (other: string | undefined, factor: number, inBox: number | undefined): string =>
    String(Number((Number(toPixels(other)) * factor).toPrecision(7)) || inBox || sizeOfLastResort)
  return {
    width: properties.width ?? derived(properties.height, ratio, boxWidth),
    height: properties.height ?? derived(properties.width, 1 / ratio, boxHeight),
  }
}
