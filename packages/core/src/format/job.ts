import { readPrettierFiles, type PrettierFiles } from '../config/prettier-files.js'
import { messageOf, SvgcastError, type Warning } from '../base/errors.js'
import type { PlainObject } from '../options/plain-data.js'
import { formatCode, type CodeTraits } from './code.js'
import { changeBetween } from './same-program.js'

/** A request to format, as plain data that can be sent to another thread. */
export interface FormatJob extends CodeTraits {
  /** The absolute path that the code is formatted as. */
  target: string
  filePath: string | undefined
  runtimeConfig: boolean
  prettierConfig: object | undefined
}

export interface Formatted {
  formatted: string
  warning?: Warning
}

export async function optionsForJob(job: FormatJob): Promise<PrettierFiles> {
  const { options, files } = job.runtimeConfig
    ? await readPrettierFiles(job.target)
    : { options: {}, files: [] }
  return { options: { ...options, ...job.prettierConfig }, files }
}

export async function runJob(code: string, job: FormatJob): Promise<Formatted> {
  const { options } = await optionsForJob(job)
  const formatted = await formatOrExplain(code, options, job)
  const hasPlugins = Array.isArray(options.plugins) && options.plugins.length > 0
  const change = hasPlugins && changeBetween(code, formatted)
  if (!change) return { formatted }

  const { plugins: _plugins, parser: _parser, ...withoutPlugins } = options
  const message = `Prettier's plugins changed what the code does: ${change}. It was formatted without them. Check that they support the project's version of Prettier.`
  return {
    formatted: await formatOrExplain(code, withoutPlugins, job),
    warning: { code: 'prettier-plugin', message, filePath: job.filePath },
  }
}

async function formatOrExplain(code: string, options: PlainObject, job: FormatJob) {
  try {
    return await formatCode(code, { filepath: job.target, ...options }, job)
  } catch (cause) {
    const reason = `Prettier failed: ${messageOf(cause)}`
    throw new SvgcastError('format-failed', reason, { filePath: job.filePath }, { cause })
  }
}
