import { nodeTooOld } from './old-node.js'

export type ErrorCode =
  | 'empty-file'
  | 'not-svg'
  | 'bad-encoding'
  | 'malformed-xml'
  | 'external-entity'
  | 'too-large'
  | 'too-deep'
  | 'optimize-failed'
  | 'plugin-failed'
  | 'template-failed'
  | 'format-failed'
  | 'bad-option'
  | 'bad-config'
  | 'bad-usage'
  | 'name-clash'
  | 'io-failed'
  | 'fatal-warning'

export interface Place {
  filePath?: string | undefined
  /** The text that `offset` points into; together they give the line, column and code frame. */
  source?: string | undefined
  offset?: number | undefined
  /** For a place that is known without its text. */
  line?: number | undefined
  column?: number | undefined
}

/** Something that was dropped or changed. The compiler returns these; hosts show them. */
export interface Warning {
  code: string
  /** Names neither the file nor the code: see `formatWarning`. */
  message: string
  filePath?: string | undefined
  /** 1-based, like `column`, where the place is known. */
  line?: number | undefined
  column?: number | undefined
}

export type Warn = (code: string, message: string) => void

/** A fault in a user's file, options or config, which hosts show without a stack trace. */
export class SvgcastError extends Error {
  override readonly name = 'SvgcastError'
  readonly code: ErrorCode
  readonly reason: string
  readonly filePath: string | undefined
  /** 1-based, like `column`. */
  readonly line: number | undefined
  readonly column: number | undefined

  constructor(code: ErrorCode, reason: string, place: Place = {}, options?: { cause?: unknown }) {
    reason =
      nodeTooOld({ name: 'SvgcastError', code, message: reason, cause: options?.cause }) ?? reason
    const { filePath, source, offset } = place
    const at = source === undefined || offset === undefined ? undefined : locate(source, offset)
    const { line, column } = at ?? place
    const headline = formatWarning({ filePath, line, column, message: reason, code })
    super(at?.frame ? `${headline}\n${at.frame}` : headline, options)
    this.code = code
    this.reason = reason
    this.filePath = filePath
    this.line = line
    this.column = column
  }
}

/** What was thrown, or in its place an error that names the oldest Node, if this one is the cause. */
export function blamingOldNode(cause: unknown, place: Place): unknown {
  const reason = cause instanceof SvgcastError ? undefined : nodeTooOld(cause)
  return reason ? new SvgcastError('bad-usage', reason, place, { cause }) : cause
}

/** One line that names the file, the cause and the warning's code. */
export function formatWarning({ filePath, line, column, message, code }: Warning): string {
  const location = line ? `${filePath ?? '<input>'}:${line}:${column ?? 1}` : filePath
  return `${location ? `${location}: ` : ''}${message} (${code})`
}

/** The message of anything that was thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown)
}

/** A piece of the file, made short and safe for a terminal. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text)
}

// Minified files are one long line, so a frame shows only the text around the fault.
const frameReach = 50

/** The 1-based line and column of an offset, and a code frame. */
export function locate(
  source: string,
  offset: number,
): { line: number; column: number; frame: string } {
  let line = 1
  let lineStart = 0
  for (let at = source.indexOf('\n'); at !== -1 && at < offset; at = source.indexOf('\n', at + 1)) {
    line++
    lineStart = at + 1
  }
  const newline = source.indexOf('\n', offset)
  const lineEnd = newline === -1 ? source.length : newline
  const start = Math.max(lineStart, offset - frameReach)
  const end = Math.min(lineEnd, offset + frameReach)
  const before = (start > lineStart ? '…' : '') + source.slice(start, offset)
  const after = source.slice(offset, end) + (end < lineEnd ? '…' : '')
  // Control characters from the file must not reach a terminal.
  const excerpt = (before + after).replace(/[\0-\x1f\x7f-\x9f]/g, ' ')
  const gutter = ' '.repeat(String(line).length)
  const frame = `> ${line} | ${excerpt}\n  ${gutter} | ${' '.repeat(before.length)}^`
  return { line, column: offset - lineStart + 1, frame: excerpt.trim() && frame }
}
