import {
  reportWarnings,
  type ResolvedOptions,
  showWarnings,
  type Warning,
} from '@svgcast/core/internal'
import type { MarkingContext } from './marking/context.js'

/** Shows a warning about a script, as the option `warnings` says. Throws if that makes it an error. */
export function warnOfScript(
  context: Pick<MarkingContext, 'emitWarning' | 'resourcePath'>,
  warning: Warning,
  options: ResolvedOptions,
): void {
  const warnings = reportWarnings([{ ...warning, filePath: context.resourcePath }], options)
  showWarnings(warnings, options, (line) => {
    // Turbopack prints the name before the message.
    const fields = { name: 'Warning', stack: '', hideStack: true }
    context.emitWarning(Object.assign(new Error(line), fields))
  })
}
