import {
  formatWarning,
  messageOf,
  type Options,
  reportConfigWarnings,
  type Resolution,
  resolveOptions,
} from '@svgcast/core/internal'
import { UsageError } from '../base/errors.js'

/** The options for a file; without one, those of the working directory. */
export function resolveFor(flags: Options, filePath?: string, defaults?: Options): Resolution {
  return resolveOptions({ flags, filePath, defaults, cwd: process.cwd() })
}

/** The faults in the config files behind some resolutions, each once. */
export function configWarnings(resolutions: Resolution[]): string[] {
  return [...new Set(resolutions.flatMap(reportConfigWarnings).map(formatWarning))]
}

/** Loads the templates that were typed, since failing to has an exit code of its own. */
export function checkTemplates({ template, indexTemplate }: Options): void {
  if (!template && !indexTemplate) return
  try {
    resolveFor({ template, indexTemplate, runtimeConfig: false })
  } catch (error) {
    throw new UsageError(messageOf(error), 2)
  }
}
