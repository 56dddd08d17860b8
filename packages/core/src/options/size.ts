import type { ResolvedOptions } from './types.js'

/** Whether the options replace or remove the file's own width and height. */
export function replacesSize({ icon, dimensions, sizeProp }: ResolvedOptions): boolean {
  return icon !== false || dimensions !== true || sizeProp
}

/** Whether the drawing may be shown at another size than the file's, `svgProps` counted too. */
export function isResized(options: ResolvedOptions): boolean {
  return replacesSize(options) || Boolean(options.svgProps?.width || options.svgProps?.height)
}

/** The props that the component reads its size from. */
export function sizeProps({ dimensions, sizeProp }: ResolvedOptions): string[] {
  const props = sizeProp ? ['size'] : []
  if (dimensions === 'scale') props.push('width', 'height')
  return props
}
