import { messageOf, SvgcastError } from '../internal.entry.js'
import { shown } from './look.js'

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
