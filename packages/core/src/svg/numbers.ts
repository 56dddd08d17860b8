/** Without the zero before a decimal point. */
export function writeNumber(number: number): string {
  const text = String(number)
  if (!(Math.abs(number) < 1) || number === 0) return text
  return number < 0 ? text.replace('-0.', '-.') : text.replace('0.', '.')
}

export function roundTo(number: number, digits: number): number {
  const scale = 10 ** digits
  return Math.round(number * scale) / scale
}

const userUnits = /^\s*([-+]?(?:\d*\.\d+|\d+)(?:e[-+]?\d+)?)(?:px)?\s*$/

/** A length in user units. NaN for a percentage, another unit or anything else. */
export function readLength(value: string): number {
  const length = Number(userUnits.exec(value)?.[1])
  return Number.isFinite(length) ? length : NaN
}

/** Without the noise that adding decimal fractions in binary leaves. */
export function sum(one = 0, other = 0): number {
  const total = one + other
  const noise = Math.max(Math.abs(one), Math.abs(other)) * 1e-14
  const tidy = Number(total.toFixed(10))
  return Math.abs(tidy - total) <= noise ? tidy : total
}
