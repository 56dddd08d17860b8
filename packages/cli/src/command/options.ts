import {
  messageOf,
  type Options,
  reportConfigWarnings,
  type Resolution,
  resolveOptions,
  type Warning,
} from '@svgcast/core/internal'
import { UsageError } from '../base/errors.js'

/** The options for a file; without one, those of the working directory. */
export function resolveFor(flags: Options, filePath?: string, defaults?: Options): Resolution {
  return resolveOptions({ flags, filePath, defaults, cwd: process.cwd() })
}

/** The faults in the config files behind some resolutions. One that is an error is thrown. */
export function configWarnings(resolutions: Resolution[]): Warning[] {
  return resolutions.flatMap(reportConfigWarnings)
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
