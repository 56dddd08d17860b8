// The internal entry for a browser or a worker. The browser entry is a view of this bundle.
import type { Plugin } from 'prettier'
import { messageOf, SvgcastError } from './base/errors.js'
import { compile, type Conversion, toCode, toPicture } from './compile.js'
import type { FormatRequest } from './format/index.js'
import { normalizeOptions } from './options/normalize.js'
import { requestFor } from './options/request.js'
import type { Options, ResolvedOptions, State } from './options/types.js'
import type { Source } from './read/index.js'

export * from './building-blocks.js'
export { previewStages, stages } from './deprecated.js'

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
  const file = requestFor(options, state)
  const conversion = compile(file, () => toCode(toPicture(source, file)))
  if (!options.prettier) return conversion
  const request = { options, filePath, typescript: options.typescript, isOwnCode: true }
  return { ...conversion, code: await format(conversion.code, request) }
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
