import type { TransformOptions } from '@babel/core'
import type * as t from '@babel/types'
import { messageOf, SvgcastError } from '../base/errors.js'
import { transformProgram } from '../ast/babel.js'
import type { Compilation } from '../options/compilation.js'
import { withOwnPlugin } from './svgr-plugins.js'

/** Runs the user's `jsx.babelConfig` over the module. */
export function runBabel(
  program: t.Program,
  babelConfig: TransformOptions,
  { options, state: { filePath } }: Compilation,
): t.Program {
  try {
    const plugins = babelConfig.plugins?.map((entry) => withOwnPlugin(entry, options)) ?? []
    return transformProgram(program, { filename: filePath, ...babelConfig, plugins })
  } catch (cause) {
    const reason = `Babel failed with jsx.babelConfig: ${messageOf(cause)}`
    throw new SvgcastError('plugin-failed', reason, { filePath }, { cause })
  }
}
