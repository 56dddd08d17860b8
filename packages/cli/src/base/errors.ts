import { messageOf, SvgcastError } from '@svgcast/core/internal'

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
  if (isOldNode() && lacksFeature(thrown)) {
    return `svgcast needs Node ${oldestNode.join('.')} or later, and this is Node ${process.versions.node}.`
  }
  if (thrown instanceof SvgcastError && thrown.filePath) return thrown.message
  const isForeseen = thrown instanceof SvgcastError || thrown instanceof UsageError
  const text = (!isForeseen && thrown instanceof Error && thrown.stack) || messageOf(thrown)
  return filePath ? `${filePath}: ${text}` : text
}

const oldestNode = [20, 19] as const

/** Some commands work on an older Node, so it is blamed only once something has failed. */
function isOldNode(): boolean {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number)
  return (major - oldestNode[0] || minor - oldestNode[1]) < 0
}

function lacksFeature(thrown: unknown): boolean {
  if (!(thrown instanceof Error)) return false
  const { code } = thrown as NodeJS.ErrnoException
  const isMissing = /is not (?:a function|a constructor|defined)|does not provide an export/
  const isOwnFault = !(thrown instanceof SvgcastError)
  // A user's template, plugin or config may have such a fault of its own.
  if (!isOwnFault && /^(?:template-failed|plugin-failed|bad-config)$/.test(thrown.code))
    return false
  return (
    (isOwnFault && (code === 'ERR_REQUIRE_ESM' || isMissing.test(thrown.message))) ||
    lacksFeature(thrown.cause)
  )
}
