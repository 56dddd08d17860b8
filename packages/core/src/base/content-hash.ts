const letters = 'abcdefghijklmnopqrstuvwxyz'

/**
 * Eight letters and digits that stand for a text, a letter first. It keeps names apart and guards
 * nothing, so two rounds of multiply and shift do, and no Node module is needed.
 */
export function contentHash(text: string): string {
  const { low, high } = mix(text)
  const digits = (value: number, count: number): string =>
    (value >>> 0).toString(36).padStart(count, '0').slice(-count)
  return letters.charAt((high >>> 8) % 26) + digits(low ^ (low >>> 16), 5) + digits(high >>> 13, 2)
}

/** Apart from the rest, so that V8 keeps the loop's optimised code from one text to the next. */
function mix(text: string): { low: number; high: number } {
  const hash = { low: 0x811c9dc5 | 0, high: text.length }
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    hash.low = Math.imul(hash.low ^ code, 0x01000193)
    hash.high = Math.imul((hash.high ^ (hash.high >>> 15)) + code, 0x85ebca6b)
  }
  return hash
}
