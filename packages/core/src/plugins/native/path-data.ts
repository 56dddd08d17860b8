import { fitsDevice, print } from './numbers.js'

/** One command of a path with its own arguments, whether or not the file repeats its letter. */
interface Step {
  letter: string
  numbers: number[]
}

const command = /[ \t\n\r]*([MmLlHhVvCcSsQqTtAaZz])/y
// Browsers take a comma after any number, even the last one of a command.
const number = /[ \t\n\r]*([-+]?(?:\d*\.\d+|\d+)(?:[eE][-+]?\d+)?)(?:[ \t\n\r]*,)?/y
const flag = /[ \t\n\r]*([01])(?:[ \t\n\r]*,)?/y

const numbers = (count: number): RegExp[] => Array.from({ length: count }, () => number)
const argumentsOf: Record<string, RegExp[] | undefined> = {
  m: numbers(2),
  l: numbers(2),
  h: numbers(1),
  v: numbers(1),
  c: numbers(6),
  s: numbers(4),
  q: numbers(4),
  t: numbers(2),
  a: [...numbers(3), flag, flag, ...numbers(2)],
}

/** Path data that devices draw as browsers do. Data that needs no change keeps its spelling. */
export function readPathData(data: string): string {
  const { steps, isWhole } = readSteps(data)
  const plain = spellOut(steps)
  // Devices refuse a space between an arc's flag and its comma.
  const isReadable = isWhole && !/\s,/.test(data)
  return isReadable && plain.every((step, index) => step === steps[index]) ? data : write(plain)
}

/**
 * The same path with each upright arc turned by half a circle, which leaves an ellipse as it was.
 * Android crashes when it places markers on a path with an upright arc of a circle.
 */
export function turnArcs(data: string): string {
  const { steps } = readSteps(data)
  const upright = steps.filter(
    (step) => /a/i.test(step.letter) && Math.abs(step.numbers[2] ?? 0) < 1e-6,
  )
  for (const step of upright) step.numbers[2] = 180
  return upright.length > 0 ? write(steps) : data
}

/** The steps before the first error. Browsers draw those, and Android throws. */
function readSteps(data: string): { steps: Step[]; isWhole: boolean } {
  const steps: Step[] = []
  let position = 0
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = position
    const match = pattern.exec(data)
    if (match) position = pattern.lastIndex
    return match?.[1]
  }

  const end = data.replace(/(?<![ \t\n\r])[ \t\n\r]+$/, '').length
  let implied: string | undefined
  while (position < end) {
    const letter = take(command) ?? implied
    if (!letter || (steps.length === 0 && !/m/i.test(letter))) return { steps, isWhole: false }
    const found = (argumentsOf[letter.toLowerCase()] ?? []).map((kind) => Number(take(kind)))
    if (!found.every(fitsDevice)) return { steps, isWhole: false }
    steps.push({ letter, numbers: found })
    implied = found.length === 0 ? undefined : letter.replace('M', 'L').replace('m', 'l')
  }
  return { steps, isWhole: true }
}

/** Replaces each step that devices misread by one that says the same in full. */
function spellOut(steps: Step[]): Step[] {
  let [x, y, startX, startY] = [0, 0, 0, 0]
  return steps.map((step, index) => {
    const kind = step.letter.toLowerCase()
    const isRelative = kind === step.letter
    const plain = plainStep(step, steps[index - 1]?.letter ?? '', isRelative ? [0, 0] : [x, y])

    const [lastButOne = 0, last = 0] = [step.numbers.at(-2), step.numbers.at(-1)]
    if (kind === 'z') [x, y] = [startX, startY]
    if (kind !== 'z' && kind !== 'v') x = (isRelative ? x : 0) + (kind === 'h' ? last : lastButOne)
    if (kind !== 'z' && kind !== 'h') y = (isRelative ? y : 0) + last
    if (kind === 'm') [startX, startY] = [x, y]
    return plain
  })
}

function plainStep(step: Step, previous: string, pen: number[]): Step {
  const kind = step.letter.toLowerCase()
  const as = (letter: string, list: number[]): Step => ({
    letter: kind === step.letter ? letter : letter.toUpperCase(),
    numbers: list,
  })
  // Devices mirror the last control point even when it is of another kind of curve, or subpath.
  if (kind === 's' && /[qtz]/i.test(previous)) return as('c', [...pen, ...step.numbers])
  if (kind === 't' && /[csz]/i.test(previous)) return as('q', [...pen, ...step.numbers])
  // An arc with no radius is a line, and devices make up a radius for it.
  if (kind === 'a' && step.numbers.slice(0, 2).includes(0)) return as('l', step.numbers.slice(5))
  return step
}

function write(steps: Step[]): string {
  return steps.map((step) => step.letter + step.numbers.map(print).join(' ')).join('')
}
