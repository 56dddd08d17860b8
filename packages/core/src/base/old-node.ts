const oldestNode = [20, 19] as const

const newerMethod = /\b(?:toReversed|toSorted|toSpliced|findLast(?:Index)?) is not a function/
const somethingMissing = /is not (?:a function|a constructor|defined)|does not provide an export/
// A user's template, plugin or config may have such a fault of its own.
const usersCode = /^(?:template-failed|plugin-failed|bad-config)$/

/**
 * What to say of a failure, if this Node's age explains it. Much works on an older Node, so it is
 * blamed only once something has failed.
 */
export function nodeTooOld(failure: unknown): string | undefined {
  const version = globalThis.process?.versions?.node
  if (!version) return undefined
  const [major = 0, minor = 0] = version.split('.').map(Number)
  const isOld = (major - oldestNode[0] || minor - oldestNode[1]) < 0
  if (!isOld || !lacksFeature(failure, false)) return undefined
  return `svgcast needs Node ${oldestNode.join('.')} or later, and this is Node ${version}.`
}

function lacksFeature(failure: unknown, isInUsersCode: boolean): boolean {
  if (typeof failure !== 'object' || failure === null) return false
  const { name, code = '', message = '', cause } = failure as NodeJS.ErrnoException
  // An error from the formatter's thread has its cause only in its message.
  if (newerMethod.test(message)) return true
  if (name !== 'SvgcastError') {
    if (!isInUsersCode && (code === 'ERR_REQUIRE_ESM' || somethingMissing.test(message)))
      return true
  }
  return lacksFeature(cause, isInUsersCode || usersCode.test(code))
}
