import { messageOf, SvgcastError } from '@svgcast/core/internal'
import { shown } from './paths.js'

/** A command that cannot start. As in SVGR, a missing input or template exits with 2. */
export class UsageError extends Error {
  constructor(
    message: string,
    readonly exitCode: 1 | 2 = 1,
  ) {
    super(message)
  }
}

/** What to tell the user. Only a fault that nobody foresaw comes with its stack. */
export function explain(thrown: unknown, filePath?: string): string {
  if (thrown instanceof SvgcastError && thrown.filePath) return thrown.message
  const isForeseen = thrown instanceof SvgcastError || thrown instanceof UsageError
  const text = (!isForeseen && thrown instanceof Error && thrown.stack) || messageOf(thrown)
  return filePath ? `${filePath}: ${text}` : text
}

export function fileError(
  action: 'read' | 'write' | 'delete' | 'watch',
  file: string,
  cause: unknown,
): SvgcastError {
  // Node's form is "ENOENT: no such file or directory, open '…'".
  const reason = /^E[A-Z]+: ([^,]+)/.exec(messageOf(cause))?.[1] ?? messageOf(cause)
  const place = { filePath: shown(file) }
  return new SvgcastError('io-failed', `Cannot ${action} this: ${reason}.`, place, { cause })
}
