// The compiler for a browser or a worker: the same pipeline, with no config files and no Node.
import type { Plugin } from 'prettier'
import { guarded, startJob, toCode } from './compile.js'
import { messageOf, SvgcastError } from './errors.js'
import { parseModule } from './jsx/babel.js'
import { normalizeOptions } from './options/normalize.js'
import type { Options, ResolvedOptions, State } from './options/types.js'
import { parse } from './parse/index.js'
import { toCommonJs } from './print/commonjs.js'
import type { FormatRequest } from './print/format.js'
import { generate } from './print/generate.js'
import { lowerJsx } from './print/lower-jsx.js'
import { decode } from './read/decode.js'
import { read, type Source } from './read/index.js'
import { runtimeOf } from './template/runtime.js'
import type { Conversion } from './transform.js'

export { defaultOptions, optionTable } from './options/table.js'
export { stages } from './stages.js'
export { messageOf, normalizeOptions, SvgcastError }

/** Converts an SVG file to the code of a module that exports it as a component. */
export async function transform(
  source: Source,
  options?: Options | null,
  state?: State | null,
): Promise<string> {
  return (await convert(source, normalizeOptions(options), state ?? {})).code
}

/** `transform` for tools that resolve the options themselves and show the warnings their own way. */
export async function convert(
  source: Source,
  options: ResolvedOptions,
  state: State,
): Promise<Conversion> {
  const { filePath } = state
  if (options.plugins) {
    throw new SvgcastError('bad-option', 'Option "plugins" needs Node.', { filePath })
  }
  const job = startJob(options, state)
  const plain = guarded(job, () => toCode(source, job))
  for (const warning of job.warnings) options.onWarning?.(warning)
  const request = { options, filePath, typescript: options.typescript, isOwnCode: true }
  const code = options.prettier ? await format(plain, request) : plain
  return { code, componentName: job.state.componentName, warnings: job.warnings }
}

/** Code as Prettier formats it under the option `prettierConfig`. */
export async function format(code: string, request: FormatRequest): Promise<string> {
  const { options, filePath, typescript } = request
  const prettier = require('prettier/standalone') as typeof import('prettier/standalone')
  const plugins: Plugin[] = [require('prettier/plugins/babel'), require('prettier/plugins/estree')]
  const parser = typescript ? 'babel-ts' : 'babel'
  try {
    return await prettier.format(code, { ...options.prettierConfig, parser, plugins })
  } catch (cause) {
    const reason = `Prettier failed: ${messageOf(cause)}`
    throw new SvgcastError('format-failed', reason, { filePath }, { cause })
  }
}

/** Internal: what the playground needs to show a file and to run its component. */
export const previewStages = {
  decode,
  read,
  parse,
  /** A module with JSX and no types, as CommonJS. */
  toScript(code: string, options: ResolvedOptions): string {
    const program = parseModule(code)
    lowerJsx(program, runtimeOf(options))
    return generate(toCommonJs(program))
  },
}
