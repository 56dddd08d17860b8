const space = 32
const plus = 43
const comma = 44
const minus = 45
const point = 46
const zero = 48
const nine = 57
const capitalA = 65
const lowerE = 101
/** Set in the code of a small letter, and not in that of its capital. */
const lowerCase = 32
/** Whole numbers below this are exact, so dividing one by a power of ten reads it as `Number` does. */
const exactLimit = 1e15
const exponent = /[eE][-+]?\d+/y

/** Reads the words of path data and number lists. Character codes are much quicker than patterns here. */
export class Scanner {
  private position = 0
  /** Whether something else stood where a number or a flag was read. */
  hasFailed = false

  private readonly text: string

  constructor(text: string) {
    // Reading a character past the end of a string would be much slower than reading this mark.
    this.text = `${text}\0`
  }

  isAtEnd(): boolean {
    this.skipSpace()
    return this.position >= this.text.length - 1
  }

  /** The letter that comes next, if one does. */
  letter(): string | undefined {
    if (!(this.skipSpace() >= capitalA)) return undefined
    const letter = this.text[this.position++]
    if (this.skipSpace() === comma) this.hasFailed = true
    return letter
  }

  flag(): boolean {
    const digit = this.skipSeparator() - zero
    if (digit !== 0 && digit !== 1) this.hasFailed = true
    this.position++
    return digit === 1
  }

  number(): number {
    const sign = this.skipSeparator()
    const { text, position: start } = this
    let position = sign === minus || sign === plus ? start + 1 : start
    let whole = 0
    let divisor = 1
    let isFraction = false
    let endsInDigit = false
    let code = text.charCodeAt(position)
    for (; ; code = text.charCodeAt(++position)) {
      if (code >= zero && code <= nine) {
        whole = whole * 10 + (code - zero)
        if (isFraction) divisor *= 10
        endsInDigit = true
      } else if (code === point && !isFraction) {
        isFraction = true
        endsInDigit = false
      } else break
    }
    this.position = position
    if (!endsInDigit) this.hasFailed = true
    const isPlain = (code | lowerCase) !== lowerE && whole < exactLimit && divisor < exactLimit
    return isPlain ? (sign === minus ? -whole : whole) / divisor : this.unusualNumber(start)
  }

  /** Browsers take a comma after any number, even the last one of a command. */
  skipComma(): void {
    if (this.skipSeparator() === comma) this.hasFailed = true
  }

  /** Finishes a number that has an exponent, or very many digits. */
  private unusualNumber(start: number): number {
    exponent.lastIndex = this.position
    if (exponent.test(this.text)) this.position = exponent.lastIndex
    return Number(this.text.slice(start, this.position))
  }

  private skipSpace(): number {
    let code = this.text.charCodeAt(this.position)
    while (code <= space && (code === space || code === 9 || code === 10 || code === 13)) {
      code = this.text.charCodeAt(++this.position)
    }
    return code
  }

  private skipSeparator(): number {
    const code = this.skipSpace()
    if (code !== comma) return code
    this.position++
    return this.skipSpace()
  }
}
