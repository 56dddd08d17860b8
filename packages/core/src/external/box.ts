export type Box = Record<'x' | 'y' | 'width' | 'height', string>

export function toBox(numbers: number[]): Box {
  const [x = '', y = '', width = '', height = ''] = numbers.map((each) =>
    String(Number(each.toPrecision(8))),
  )
  return { x, y, width, height }
}

export function toViewBox({ x, y, width, height }: Box): string {
  return `${x} ${y} ${width} ${height}`
}

/** The attributes of a nested `<svg>` that covers the box and leaves coordinates as they are. */
export function toViewport(box: Box): Record<string, string> {
  return { ...box, viewBox: toViewBox(box) }
}
