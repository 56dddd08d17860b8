export const pixelsPer: Record<string, number | undefined> = {
  '': 1,
  px: 1,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  pt: 96 / 72,
  pc: 16,
  em: 16,
}

/** A positive length in pixels; nothing for a percentage or any other value. */
export function toPixels(length = ''): number | undefined {
  const [, amount, unit = ''] = /^\s*([\d.]+(?:e[-+]?\d+)?)([a-z]*)\s*$/i.exec(length) ?? []
  const pixels = Number(amount) * (pixelsPer[unit.toLowerCase()] ?? NaN)
  return pixels > 0 ? Number(pixels.toPrecision(7)) : undefined
}

/** The numbers of a `viewBox`: x, y, width and height. */
export function viewBoxOf(viewBox: string | undefined): number[] {
  return (
    viewBox
      ?.trim()
      .split(/[\s,]+/)
      .map(Number) ?? []
  )
}
