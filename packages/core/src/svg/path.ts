import { Scanner } from './scanner.js'
import { impliedControl, type Point, type Segment } from './segments.js'

const zero: Point = { x: 0, y: 0 }

/** The segments of path data. Undefined if it has an error, which engines recover from differently. */
export function readPath(data: string): Segment[] | undefined {
  const scanner = new Scanner(data)
  const segments: Segment[] = []
  let last: Segment = { kind: 'move', x: 0, y: 0 }
  let start: Point = last
  let command = 'Z'
  let isRelative = false
  while (!scanner.isAtEnd()) {
    const letter = scanner.letter()
    if (letter) {
      isRelative = letter >= 'a'
      command = commands[letter] ?? ''
    } else if (command === 'Z') return undefined
    // More numbers repeat the command, and after a move they draw lines.
    else if (command === 'M') command = 'L'

    const segment: Segment | undefined =
      command === 'Z'
        ? { kind: 'close', x: start.x, y: start.y }
        : readSegment(scanner, command, last, isRelative ? last : zero)
    if (!segment || scanner.hasFailed) return undefined
    if (segment.kind === 'move') start = segment
    segments.push(segment)
    last = segment
  }
  return segments[0]?.kind === 'move' ? segments : undefined
}

const commands: Record<string, string | undefined> = {}
for (const letter of 'MLHVCSQTAZ') commands[letter] = commands[letter.toLowerCase()] = letter

function readSegment(
  scanner: Scanner,
  command: string,
  last: Segment,
  { x, y }: Point,
): Segment | undefined {
  switch (command) {
    case 'M':
    case 'L':
      return {
        kind: command === 'M' ? 'move' : 'line',
        x: x + scanner.number(),
        y: y + scanner.number(),
      }
    case 'H':
      return { kind: 'line', x: x + scanner.number(), y: last.y }
    case 'V':
      return { kind: 'line', x: last.x, y: y + scanner.number() }
    case 'C':
    case 'S':
      return {
        kind: 'cubic',
        first: command === 'S' ? impliedControl(last, 'cubic') : readPoint(scanner, x, y),
        control: readPoint(scanner, x, y),
        x: x + scanner.number(),
        y: y + scanner.number(),
      }
    case 'Q':
    case 'T':
      return {
        kind: 'quadratic',
        control: command === 'T' ? impliedControl(last, 'quadratic') : readPoint(scanner, x, y),
        x: x + scanner.number(),
        y: y + scanner.number(),
      }
    case 'A':
      return {
        kind: 'arc',
        rx: scanner.number(),
        ry: scanner.number(),
        rotation: scanner.number(),
        isLarge: scanner.flag(),
        isClockwise: scanner.flag(),
        x: x + scanner.number(),
        y: y + scanner.number(),
      }
    default:
      return undefined
  }
}

function readPoint(scanner: Scanner, x: number, y: number): Point {
  return { x: x + scanner.number(), y: y + scanner.number() }
}

/** One command of a path with its own arguments, whether or not the file repeats its letter. */
export interface Step {
  letter: string
  numbers: number[]
}

/** The arguments of each command: `n` for a number, `f` for a flag. */
const argumentsOf: Record<string, string | undefined> = {
  M: 'nn',
  L: 'nn',
  H: 'n',
  V: 'n',
  C: 'nnnnnn',
  S: 'nnnn',
  Q: 'nnnn',
  T: 'nn',
  A: 'nnnffnn',
  Z: '',
}

/** The commands of path data as they are written, up to its first error. Browsers draw those. */
export function readSteps(data: string): { steps: Step[]; isWhole: boolean } {
  const scanner = new Scanner(data)
  const steps: Step[] = []
  let implied = ''
  while (!scanner.hasFailed && !scanner.isAtEnd()) {
    const letter = scanner.letter() ?? implied
    const kinds = argumentsOf[commands[letter] ?? '']
    if (kinds === undefined || (steps.length === 0 && commands[letter] !== 'M'))
      return { steps, isWhole: false }
    const numbers = Array.from(kinds, (kind) => (kind === 'f' ? +scanner.flag() : scanner.number()))
    if (!scanner.hasFailed || kinds === '') steps.push({ letter, numbers })
    scanner.skipComma()
    implied = kinds && letter.replace('M', 'L').replace('m', 'l')
  }
  return { steps, isWhole: !scanner.hasFailed }
}

/** The numbers of a list such as `points`. Undefined if it holds anything else. */
export function readNumbers(list: string): number[] | undefined {
  if (/^\s*,/.test(list)) return undefined
  const scanner = new Scanner(list)
  const numbers: number[] = []
  while (!scanner.hasFailed && !scanner.isAtEnd()) numbers.push(scanner.number())
  return scanner.hasFailed ? undefined : numbers
}
