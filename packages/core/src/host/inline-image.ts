import { SvgcastError } from '../base/errors.js'
import { defaultOptions } from '../options/table.js'
import { read } from '../read/index.js'
import { toPixels, viewBoxOf } from '../tree/lengths.js'
import { dataUrlOf } from './data-url.js'

export interface InlineImage {
  src: string
  width: number
  height: number
}

/** The file as a `data:` URL, with the size that it has as an image. */
export function inlineImageOf(bytes: Uint8Array, filePath: string): InlineImage {
  const root = rootAttributes(bytes, filePath)
  const [, , boxWidth = 0, boxHeight = 0] = viewBoxOf(root.viewBox)
  // A browser's size for an image that gives none.
  const [across, down] = boxWidth > 0 && boxHeight > 0 ? [boxWidth, boxHeight] : [300, 150]
  const height = toPixels(root.height)
  const width = toPixels(root.width) ?? (height ? (height * across) / down : across)
  return {
    src: dataUrlOf(bytes, filePath),
    width: Math.ceil(width),
    height: Math.ceil(height ?? (width * down) / across),
  }
}

function rootAttributes(bytes: Uint8Array, filePath: string): Record<string, string | undefined> {
  try {
    return read(bytes, defaultOptions, filePath, []).attributes
  } catch (error) {
    // An image need not be a file that could be converted.
    if (error instanceof SvgcastError) return {}
    throw error
  }
}
