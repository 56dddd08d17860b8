import { readSteps, type Step } from '../../svg/path.js'
import { fitsDevice, print } from './numbers.js'

/** Path data that devices draw as browsers do. Data that needs no change keeps its spelling. */
export function readPathData(data: string): string {
  const { steps, isWhole } = drawnSteps(data)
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
  const { steps } = drawnSteps(data)
  const upright = steps.filter(
    (step) => /a/i.test(step.letter) && Math.abs(step.numbers[2] ?? 0) < 1e-6,
  )
  for (const step of upright) step.numbers[2] = 180
  return upright.length > 0 ? write(steps) : data
}

/** The steps before the first error, or number that is too large. Android throws on the rest. */
function drawnSteps(data: string): { steps: Step[]; isWhole: boolean } {
  const { steps, isWhole } = readSteps(data)
  const end = steps.findIndex(({ numbers }) => !numbers.every(fitsDevice))
  return end === -1 ? { steps, isWhole } : { steps: steps.slice(0, end), isWhole: false }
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
