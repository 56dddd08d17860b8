import { type Token, tokenize } from '../../css/tokens.js'
import { pixelsPer } from '../../tree/lengths.js'

export const numberSource = String.raw`[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?`
const anyNumber = new RegExp(numberSource, 'gi')
const nextNumber = new RegExp(String.raw`\s*(${numberSource})\s*,?`, 'giy')
const quantity = new RegExp(`^(${numberSource})([a-z]*|%)$`, 'i')
const degreesPer: Record<string, number | undefined> = {
  '': 1,
  deg: 1,
  grad: 0.9,
  rad: 180 / Math.PI,
  turn: 360,
}

/** A number as JavaScript writes it, which is the one form that all of the library's parsers read. */
export function print(number: number): string {
  return String(Number(number.toPrecision(10)))
}

/** Each number of a list, in which SVG lets separators be left out: `1-2.5.5`. */
export function numbersIn(list: string): number[] | undefined {
  if (/[^\s,]/.test(list.replace(anyNumber, ''))) return undefined
  const numbers = list.match(anyNumber)?.map(Number)
  return numbers?.every(fitsDevice) ? numbers : undefined
}

/** The numbers that a list starts with, up to anything else. */
export function leadingNumbers(list: string): number[] {
  const numbers = [...list.matchAll(nextNumber)].map(([, number]) => Number(number))
  const end = numbers.findIndex((number) => !fitsDevice(number))
  return end === -1 ? numbers : numbers.slice(0, end)
}

/** Devices keep numbers in 32 bits. */
export function fitsDevice(number: number): boolean {
  return Number.isFinite(Math.fround(number))
}

export function splitUnit(text: string): [amount: number, unit: string] {
  const [, amount = 'NaN', unit = ''] = quantity.exec(text) ?? []
  return [Number(amount), unit.toLowerCase()]
}

export function toDegrees(text: string): number {
  const [amount, unit] = splitUnit(text)
  return amount * (degreesPer[unit] ?? NaN)
}

/** NaN for a length that is not absolute, unless it is a percentage and `whole` is given. */
export function toPixels(text: string, whole = NaN): number {
  if (/^calc\(/i.test(text)) return calculate(tokenize(text), whole)
  const [amount, unit] = splitUnit(text)
  return amount * (unit === '%' ? whole / 100 : (pixelsPer[unit === 'rem' ? 'em' : unit] ?? NaN))
}

function calculate(tokens: readonly Token[], whole: number): number {
  const terms: number[] = []
  let operator = '+'
  for (const { type, text, children } of tokens) {
    if (type === 'delim') operator = text
    if (type === 'delim' || type === 'whitespace') continue
    const isSum = children && /^(calc)?\($/i.test(text)
    const value = isSum ? calculate(children, whole) : toPixels(children ? '' : text, whole)
    if (operator === '+' || operator === '-') terms.push(operator === '+' ? value : -value)
    else terms.push((terms.pop() ?? NaN) * (operator === '*' ? value : 1 / value))
  }
  return terms.reduce((sum, term) => sum + term, 0)
}
