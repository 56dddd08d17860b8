import { readPrettierFiles, type PrettierFiles } from '../config/prettier-files.js'
import { messageOf, SvgcastError } from '../base/errors.js'
import { formatCode, type CodeTraits } from './code.js'

/** A request to format, as plain data that can be sent to another thread. */
export interface FormatJob extends CodeTraits {
  /** The absolute path that the code is formatted as. */
  target: string
  filePath: string | undefined
  runtimeConfig: boolean
  prettierConfig: object | undefined
}

export async function optionsForJob(job: FormatJob): Promise<PrettierFiles> {
  const { options, files } = job.runtimeConfig
    ? await readPrettierFiles(job.target)
    : { options: {}, files: [] }
  return { options: { ...options, ...job.prettierConfig }, files }
}

export async function runJob(code: string, job: FormatJob): Promise<string> {
  const { options } = await optionsForJob(job)
  try {
    return await formatCode(code, { filepath: job.target, ...options }, job)
  } catch (cause) {
    const reason = `Prettier failed: ${messageOf(cause)}`
    throw new SvgcastError('format-failed', reason, { filePath: job.filePath }, { cause })
  }
}
