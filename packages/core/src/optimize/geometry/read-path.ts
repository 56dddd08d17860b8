import { impliedControl, type Point, type Segment } from './segments.js'

const command = /[ \t\n\r]*([MmLlHhVvCcSsQqTtAaZz])|[ \t\n\r]*$/y
const number = /[ \t\n\r]*(?:,[ \t\n\r]*)?([-+]?(?:\d*\.\d+|\d+)(?:[eE][-+]?\d+)?)/y
const flag = /[ \t\n\r]*(?:,[ \t\n\r]*)?([01])/y

/** The segments of path data. Undefined if it has an error, which engines recover from differently. */
export function readPath(data: string): Segment[] | undefined {
  if (/[A-Za-z]\s*,/.test(data)) return undefined
  const segments: Segment[] = []
  let position = 0
  let isValid = true
  let last: Segment = { kind: 'move', x: 0, y: 0 }
  let start: Point = last
  let origin: Point = last

  function take(pattern: RegExp): number {
    pattern.lastIndex = position
    const match = pattern.exec(data)
    if (match) position = pattern.lastIndex
    else isValid = false
    return Number(match?.[1])
  }
  const x = (): number => origin.x + take(number)
  const y = (): number => origin.y + take(number)
  const point = (): Point => ({ x: x(), y: y() })

  function readSegment(letter: string): Segment {
    switch (letter) {
      case 'M':
        return { kind: 'move', x: x(), y: y() }
      case 'L':
        return { kind: 'line', x: x(), y: y() }
      case 'H':
        return { kind: 'line', x: x(), y: last.y }
      case 'V':
        return { kind: 'line', x: last.x, y: y() }
      case 'C':
        return { kind: 'cubic', first: point(), control: point(), x: x(), y: y() }
      case 'S':
        return {
          kind: 'cubic',
          first: impliedControl(last, 'cubic'),
          control: point(),
          x: x(),
          y: y(),
        }
      case 'Q':
        return { kind: 'quadratic', control: point(), x: x(), y: y() }
      case 'T':
        return { kind: 'quadratic', control: impliedControl(last, 'quadratic'), x: x(), y: y() }
      case 'A':
        return {
          kind: 'arc',
          rx: take(number),
          ry: take(number),
          rotation: take(number),
          isLarge: take(flag) === 1,
          isClockwise: take(flag) === 1,
          x: x(),
          y: y(),
        }
      default:
        return { kind: 'close', x: start.x, y: start.y }
    }
  }

  let letter = 'Z'
  let isRelative = false
  while (isValid) {
    command.lastIndex = position
    const match = command.exec(data)
    if (match) {
      if (match[1] === undefined) return segments[0]?.kind === 'move' ? segments : undefined
      position = command.lastIndex
      letter = match[1].toUpperCase()
      isRelative = letter !== match[1]
    } else if (letter === 'Z') return undefined
    // More numbers repeat the command, and after a move they draw lines.
    else if (letter === 'M') letter = 'L'

    origin = isRelative ? last : zero
    last = readSegment(letter)
    if (last.kind === 'move') start = last
    segments.push(last)
  }
  return undefined
}

const zero: Point = { x: 0, y: 0 }

/** The numbers of a list such as `points`. Undefined if it holds anything else. */
export function readNumbers(list: string): number[] | undefined {
  if (/^\s*,/.test(list)) return undefined
  const numbers: number[] = []
  let end = 0
  number.lastIndex = 0
  for (let match = number.exec(list); match; match = number.exec(list)) {
    numbers.push(Number(match[1]))
    end = number.lastIndex
  }
  return /^[ \t\n\r]*$/.test(list.slice(end)) ? numbers : undefined
}
