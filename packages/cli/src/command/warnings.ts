import {
  reportWarnings,
  type ResolvedOptions,
  type Warning,
  warningLevel,
} from '@svgcast/core/internal'

/** Warnings that the option `warnings` has been applied to. Those that are off are in neither list. */
export interface Judged {
  warnings: Warning[]
  fatal: Warning[]
}

/** A folder's config that says nothing of warnings leaves them to the working directory's. */
export function judgeOf(own: ResolvedOptions | undefined, project: ResolvedOptions) {
  return own?.warnings === undefined ? project : own
}

export function isFatal(code: string, options: ResolvedOptions): boolean {
  return warningLevel(code, options) === 'error'
}

/** Files one of the command's own warnings. It does not throw, so that a run names every mistake. */
export function judge(warning: Warning, options: ResolvedOptions, into: Judged): void {
  if (isFatal(warning.code, options)) into.fatal.push(warning)
  else into.warnings.push(...reportWarnings([warning], options))
}
