import { formatWarning, SvgcastError, type Warning } from '../base/errors.js'
import { adviceCodes } from '../base/warning-codes.js'
import type { ResolvedOptions, WarningLevel } from './types.js'

type Settings = Pick<ResolvedOptions, 'warnings' | 'onWarning'>

/** What the option `warnings` makes of a code. */
export function warningLevel(code: string, { warnings = 'warn' }: Settings): WarningLevel {
  if (typeof warnings === 'string') return warnings
  return (Object.hasOwn(warnings, code) && warnings[code]) || 'warn'
}

/**
 * Applies the option `warnings`: throws for those that it makes errors, and otherwise returns those
 * that are not off. `onWarning` is told of each that stays a warning.
 */
export function reportWarnings(warnings: readonly Warning[], settings: Settings): Warning[] {
  if (warnings.length === 0) return []
  const at = (level: WarningLevel): Warning[] =>
    warnings.filter(({ code }) => warningLevel(code, settings) === level)
  const shown = at('warn')
  for (const warning of shown) settings.onWarning?.(warning)
  const [fatal, ...others] = at('error')
  if (!fatal) return shown
  const lines = [`${fatal.message} (${fatal.code})`, ...others.map(formatWarning)]
  const reason = `${lines.join('\n')}\nThe option "warnings" makes this an error.`
  throw new SvgcastError('fatal-warning', reason, fatal)
}

/**
 * Shows reported warnings in a bundler that may fail the build on any that `warn` is given. Advice
 * goes to the terminal, unless the option `warnings` names its code. In a drop-in for SVGR's loader,
 * which gave no warnings, all are advice.
 */
export function showWarnings(
  warnings: readonly Warning[],
  { warnings: levels }: Settings,
  warn: (line: string) => void,
  areAllAdvice = false,
): void {
  for (const warning of warnings) {
    const isNamed = typeof levels === 'object' && Object.hasOwn(levels, warning.code)
    if (isNamed || !(areAllAdvice || adviceCodes.has(warning.code))) warn(formatWarning(warning))
    else console.warn(`svgcast: ${formatWarning(warning)}`)
  }
}
