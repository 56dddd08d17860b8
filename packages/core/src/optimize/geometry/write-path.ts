import { writeNumber } from '../../svg/numbers.js'
import type { RoundedPath } from './round-path.js'
import { impliedControl, isSamePoint, type Point, type Segment } from '../../svg/segments.js'

/**
 * Path data, with nothing rounded. Curves and slanted lines are relative even where that is longer,
 * since a shape then reads the same wherever it stands, and compresses much better. With
 * `takesShorter`, each is absolute where that is shorter.
 */
export function writePath({ segments, scale }: RoundedPath, takesShorter = false): string {
  let data = ''
  let last: Segment = { kind: 'move', x: 0, y: 0 }
  let implied = ''
  let endsInFraction = false

  function spell(letter: string, numbers: number[]): string {
    let text = letter === implied ? '' : letter
    let isAfterNumber = text === ''
    let isAfterFraction = endsInFraction
    for (const number of numbers) {
      const digits = writeNumber(number)
      const isSetOff = number < 0 || (isAfterFraction && digits[0] === '.')
      text += isAfterNumber && !isSetOff ? ` ${digits}` : digits
      isAfterNumber = true
      isAfterFraction = digits.includes('.')
    }
    return text
  }

  for (const segment of segments) {
    const letter = letterOf(segment, last)
    let used = letter
    let text = spell(letter, numbersOf(segment, letter, last, scale))
    if (letter === 'm' || letter === 'h' || letter === 'v' || (takesShorter && letter !== 'z')) {
      const capital = letter.toUpperCase()
      const absolute = spell(capital, numbersOf(segment, letter, zero, scale))
      if (absolute.length < text.length || data === '') [used, text] = [capital, absolute]
    }
    data += text
    implied = impliedAfter[used] ?? used
    endsInFraction = /\.\d+$/.test(text)
    last = segment
  }
  return data
}

const zero: Point = { x: 0, y: 0 }

/** What numbers mean that follow a command with no letter of their own, if not that command again. */
const impliedAfter: Record<string, string | undefined> = { m: 'l', M: 'L', z: '' }

function letterOf(segment: Segment, last: Segment): string {
  switch (segment.kind) {
    case 'line':
      if (segment.y === last.y) return 'h'
      return segment.x === last.x ? 'v' : 'l'
    case 'cubic':
      return isSmooth(segment.first, last, 'cubic') ? 's' : 'c'
    case 'quadratic':
      return isSmooth(segment.control, last, 'quadratic') ? 't' : 'q'
    case 'arc':
      return 'a'
    case 'move':
      return 'm'
    case 'close':
      return 'z'
  }
}

function isSmooth(control: Point, last: Segment, kind: 'cubic' | 'quadratic'): boolean {
  // Not every renderer forgets the control point of a curve of another kind.
  const isClear = last.kind === kind || last.kind === 'line' || last.kind === 'move'
  return isClear && isSamePoint(control, impliedControl(last, kind))
}

function numbersOf(segment: Segment, letter: string, origin: Point, scale: number): number[] {
  const x = (segment.x - origin.x) / scale
  const y = (segment.y - origin.y) / scale
  if (letter === 'z') return []
  if (letter === 'h') return [x]
  if (letter === 'v') return [y]
  if (segment.kind === 'arc') {
    const { rx, ry, rotation, isLarge, isClockwise } = segment
    return [rx / scale, ry / scale, rotation, Number(isLarge), Number(isClockwise), x, y]
  }
  if (letter === 't' || !('control' in segment)) return [x, y]
  const controlX = (segment.control.x - origin.x) / scale
  const controlY = (segment.control.y - origin.y) / scale
  if (letter !== 'c' || !('first' in segment)) return [controlX, controlY, x, y]
  return [
    (segment.first.x - origin.x) / scale,
    (segment.first.y - origin.y) / scale,
    controlX,
    controlY,
    x,
    y,
  ]
}
