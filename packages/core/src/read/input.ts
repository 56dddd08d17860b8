import { type ErrorCode, locate, SvgcastError, type Warning } from '../base/errors.js'

export interface Limits {
  maxSize: number
  maxDepth: number
}

export function tooLarge(what: string, { maxSize }: Pick<Limits, 'maxSize'>): string {
  return `${what} is over the limit of ${maxSize} bytes. Raise the maxSize option (--max-size) to allow it.`
}

/** A cursor over text that reports faults at their position in the user's file. */
export class Input {
  offset = 0

  constructor(
    readonly text: string,
    readonly limits: Limits,
    private readonly filePath: string | undefined,
    private readonly warnings: Warning[],
    readonly notices: string[],
    /** For an entity's text, the place that refers to it. */
    private readonly origin?: { input: Input; offset: number },
  ) {}

  /** Consumes what a sticky pattern matches here, if it does. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset
    const match = pattern.exec(this.text)
    if (match) this.offset = pattern.lastIndex
    return match
  }

  startsWith(prefix: string): boolean {
    return this.text.startsWith(prefix, this.offset)
  }

  /** Consumes a construct from `opening` to `closing` and gives what lies between. */
  takeBetween(opening: string, closing: string, what: string): string {
    const start = this.offset + opening.length
    const end = this.text.indexOf(closing, start)
    if (end === -1) this.fail(`This ${what} is never closed: "${closing}" is missing.`)
    this.offset = end + closing.length
    return this.text.slice(start, end)
  }

  enter(entityText: string, offset: number): Input {
    const origin = { input: this, offset }
    return new Input(entityText, this.limits, this.filePath, this.warnings, this.notices, origin)
  }

  /** An offset in the user's file. That of an entity's text is the place that refers to it. */
  inFile(offset: number): number {
    return this.origin ? this.origin.input.inFile(this.origin.offset) : offset
  }

  withText(text: string): Input {
    return new Input(text, this.limits, this.filePath, this.warnings, this.notices)
  }

  /** Warns at a place, unless the file has a warning with this code already. */
  warnOnce(code: string, message: string, offset: number): void {
    if (this.origin) return this.origin.input.warnOnce(code, message, this.origin.offset)
    const { filePath, warnings } = this
    if (warnings.some((other) => other.code === code && other.filePath === filePath)) return
    const { line, column } = locate(this.text, offset)
    warnings.push({ code, message, filePath, line, column })
  }

  warn(code: string, message: string): void {
    this.warnings.push({ code, message, filePath: this.filePath })
  }

  fail(reason: string, offset = this.offset, code: ErrorCode = 'malformed-xml'): never {
    if (this.origin) this.origin.input.fail(reason, this.origin.offset, code)
    throw new SvgcastError(code, reason, { filePath: this.filePath, source: this.text, offset })
  }
}
