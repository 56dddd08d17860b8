import { sum, writeNumber } from './numbers.js'
import { readNumbers } from './path.js'
import type { Point } from './segments.js'

export interface Transform {
  name: string
  numbers: number[]
}

const argumentCounts: Record<string, number[] | undefined> = {
  matrix: [6],
  translate: [1, 2],
  scale: [1, 2],
  rotate: [1, 3],
  skewX: [1],
  skewY: [1],
}

const call = / *(matrix|translate|scale|rotate|skew[XY]) *\(([^)]*)\) *(?:,(?= *[a-z]))?/y

/** The steps of a `transform` attribute. Undefined if it has an error. */
export function readTransforms(value: string): Transform[] | undefined {
  const transforms: Transform[] = []
  call.lastIndex = 0
  do {
    const match = call.exec(value)
    if (!match) return undefined
    const name = match[1] as string
    const numbers = readNumbers(match[2] as string)
    if (!numbers || !argumentCounts[name]?.includes(numbers.length)) return undefined
    transforms.push({ name, numbers })
  } while (call.lastIndex < value.length)
  return transforms
}

/** The most that the transforms, taken together, stretch any distance. */
export function stretchOf(transforms: Transform[]): number {
  let [a, b, c, d] = [1, 0, 0, 1]
  for (const transform of transforms) {
    const [e, f, g, h] = linearPart(transform)
    ;[a, b, c, d] = [a * e + c * f, b * e + d * f, a * g + c * h, b * g + d * h]
  }
  // The larger singular value.
  return (Math.hypot(a + d, b - c) + Math.hypot(a - d, b + c)) / 2
}

/** Browsers draw nothing through a transform that flattens the plane. */
export function isInvertible(transform: Transform): boolean {
  const [a, b, c, d] = linearPart(transform)
  return a * d !== b * c
}

/** Where one transform puts a point. */
export function transformPoint({ x, y }: Point, transform: Transform): Point {
  const { name, numbers } = transform
  const [a, b, c, d] = linearPart(transform)
  const [pivotX = 0, pivotY = 0] = name === 'rotate' ? numbers.slice(1) : []
  const [e = 0, f = 0] = name === 'translate' ? numbers : numbers.slice(4)
  const [u, v] = [x - pivotX, y - pivotY]
  return { x: a * u + c * v + e + pivotX, y: b * u + d * v + f + pivotY }
}

function linearPart({ name, numbers }: Transform): [number, number, number, number] {
  const [first = 0, second = first, third = 0, fourth = 0] = numbers
  const angle = (first * Math.PI) / 180
  if (name === 'matrix') return [first, second, third, fourth]
  if (name === 'scale') return [first, 0, 0, second]
  if (name === 'rotate')
    return [Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle)]
  if (name === 'skewX') return [1, 0, Math.tan(angle), 1]
  if (name === 'skewY') return [1, Math.tan(angle), 0, 1]
  return [1, 0, 0, 1]
}

/**
 * The same transforms in fewer characters, or '' if they do nothing. Nothing is rounded: the error
 * of a rounded factor grows with the coordinates below it.
 */
export function writeTransforms(transforms: Transform[]): string {
  const kept: Transform[] = []
  for (const transform of transforms.map(withSimplestName)) {
    const last = kept.at(-1)
    if (transform.name === 'translate' && last?.name === 'translate') {
      last.numbers = [0, 1].map((axis) => sum(last.numbers[axis], transform.numbers[axis]))
    } else if (!absorbPivot(kept, transform)) kept.push(transform)
  }
  return kept.map(writeTransform).join('')
}

/** Sketch turns or flips a shape by moving its centre to the origin and `back`, which one step can say. */
function absorbPivot(kept: Transform[], back: Transform): boolean {
  const [there, step] = kept.slice(-2)
  if (back.name !== 'translate' || there?.name !== 'translate' || !step) return false
  const [x = 0, y = 0] = there.numbers
  if (back.numbers[0] !== -x || (back.numbers[1] ?? 0) !== -y) return false
  const [first = 0, second = first] = step.numbers
  if (step.name === 'rotate' && step.numbers.length === 1) {
    kept.splice(-2, 2, { name: 'rotate', numbers: [first, x, y] })
  } else if (step.name === 'scale' && Math.abs(first) === 1 && Math.abs(second) === 1) {
    kept.splice(-2, 2, {
      name: 'matrix',
      numbers: [first, 0, 0, second, x - first * x, y - second * y],
    })
  } else return false
  return true
}

/** How far the transforms move a point. Undefined if they do more than that. */
export function translationOf(transforms: Transform[]): Point | undefined {
  const offset = { x: 0, y: 0 }
  for (const { name, numbers } of transforms.map(withSimplestName)) {
    if (name !== 'translate') return undefined
    offset.x = sum(offset.x, numbers[0])
    offset.y = sum(offset.y, numbers[1])
  }
  return offset
}

function withSimplestName({ name, numbers }: Transform): Transform {
  const [a = 0, b, c, d = 0, e = 0, f = 0] = numbers
  if (name !== 'matrix' || b !== 0 || c !== 0) return { name, numbers }
  if (a === 1 && d === 1) return { name: 'translate', numbers: [e, f] }
  return e === 0 && f === 0 ? { name: 'scale', numbers: [a, d] } : { name, numbers }
}

function writeTransform({ name, numbers }: Transform): string {
  const [first, second, third] = numbers
  const isFirstEnough =
    numbers.length === 1 ||
    (name === 'translate' && second === 0) ||
    (name === 'scale' && second === first) ||
    (name === 'rotate' && second === 0 && third === 0)
  if (isFirstEnough && first === (name === 'scale' ? 1 : 0)) return ''
  return `${name}(${(isFirstEnough ? numbers.slice(0, 1) : numbers).map(writeNumber).join(' ')})`
}
