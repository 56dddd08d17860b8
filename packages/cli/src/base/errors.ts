import { messageOf, nodeTooOld, SvgcastError } from '@svgcast/core/internal'

export { fileError } from '@svgcast/core/internal/files'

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
  const tooOld = nodeTooOld(thrown)
  if (tooOld) return tooOld
  if (thrown instanceof SvgcastError && thrown.filePath) return thrown.message
  const isForeseen = thrown instanceof SvgcastError || thrown instanceof UsageError
  const text = (!isForeseen && thrown instanceof Error && thrown.stack) || messageOf(thrown)
  return filePath ? `${filePath}: ${text}` : text
}
