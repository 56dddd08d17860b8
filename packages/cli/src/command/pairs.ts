import { UsageError } from '../base/errors.js'

export type Pair = [name: string, value: string]

const closers: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}' }

/** Reads `a=b,c=d`. A comma inside brackets or code, or with no `name=` after it, is in the value. */
export function parsePairs(text: string, flag: string): Pair[] {
  const pairs: Pair[] = []
  let nameSoFar = ''
  for (const part of splitOutsideBrackets(text, ',')) {
    const [name, ...value] = splitOutsideBrackets(part, '=')
    const last = pairs.at(-1)
    if (value.length > 0) pairs.push([last ? name! : nameSoFar + name, value.join('=')])
    else if (!last) nameSoFar += `${part},`
    else if (part.trim()) last[1] += `,${part}`
  }
  if (pairs.length === 0 || pairs.some(([name]) => !name.trim())) throw notPairs(text, flag)
  return pairs.map(([name, value]) => [name.trim(), value.trim()])
}

/** Reads one `a=b`, whatever commas it holds. */
export function parsePair(text: string, flag: string): Pair[] {
  const [name, ...value] = splitOutsideBrackets(text, '=')
  if (!name || value.length === 0) throw notPairs(text, flag)
  return [[name, value.join('=')]]
}

/** Reads `a,b`. A comma inside brackets, as in `/a{1,2}/`, is in the item. */
export function parseList(text: string): string[] {
  return splitOutsideBrackets(text, ',')
    .map((item) => item.trim())
    .filter(Boolean)
}

function notPairs(text: string, flag: string): UsageError {
  return new UsageError(`${flag} takes name=value, not ${JSON.stringify(text)}.`)
}

function splitOutsideBrackets(text: string, separator: string): string[] {
  const parts = ['']
  const awaited: string[] = []
  for (const character of text.match(/\\?./gsu) ?? []) {
    const inQuotes = /["'`]/.test(awaited.at(-1) ?? '')
    // Outside brackets a quote is only text, as in `aria-label=Bob's`.
    const isQuote = awaited.length > 0 && /^["'`]/.test(character)
    const closer = isQuote ? character : closers[character]
    if (character === awaited.at(-1)) awaited.pop()
    else if (closer && !inQuotes) awaited.push(closer)

    if (character === separator && awaited.length === 0) parts.push('')
    else parts[parts.length - 1] += character
  }
  return parts
}
