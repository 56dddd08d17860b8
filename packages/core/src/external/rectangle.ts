import type { Element } from '../tree/hast.js'

type Point = [x: number, y: number]

const number = /[-+]?(?:\d+\.?\d*|\.\d+)/g
/** One outline of straight lines. Cairo ends each with a move. */
const outline = /^\s*(m[^a-z]+(?:[hvl][^a-z]+)*)(?:z\s*(?:m[\s,0]+)?)?$/i

/** x, y, width and height of a `<rect>`, or of a path that is one. Nothing for any other shape. */
export function rectangleOf({ tagName, properties }: Element): number[] {
  if (tagName === 'rect') {
    return [properties.x ?? 0, properties.y ?? 0, properties.width, properties.height].map(Number)
  }
  const corners = tagName === 'path' ? cornersOf(properties.d ?? '') : []
  if (corners.length === 5 && String(corners[0]) === String(corners[4])) corners.pop()
  if (corners.length !== 4 || new Set(corners.map(String)).size !== 4) return []
  const isUpright = corners.every(([x, y], index) => {
    const [nextX, nextY] = corners[(index + 1) % 4]!
    return x === nextX || y === nextY
  })
  if (!isUpright) return []
  const [[x1, y1], , [x2, y2]] = corners as [Point, Point, Point]
  return [Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1), Math.abs(y2 - y1)]
}

function cornersOf(data: string): Point[] {
  const corners: Point[] = []
  let point: Point = [0, 0]
  for (const segment of outline.exec(data)?.[1]?.match(/[a-z][^a-z]+/gi) ?? []) {
    const command = segment.charAt(0)
    const isRelative = /[a-z]/.test(command)
    const axes = { h: [0], v: [1] }[command.toLowerCase()] ?? [0, 1]
    const numbers = segment.match(number)?.map(Number) ?? []
    while (numbers.length > 0) {
      point = [...point]
      for (const axis of axes) {
        const value = (numbers.shift() ?? NaN) + (isRelative ? point[axis]! : 0)
        point[axis] = Number(value.toPrecision(10))
      }
      corners.push(point)
    }
  }
  return corners
}
