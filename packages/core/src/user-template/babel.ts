import type { TransformOptions } from '@babel/core'
import type * as t from '@babel/types'
import { messageOf, SvgcastError } from '../base/errors.js'
import { transformProgram } from '../ast/babel.js'
import type { FileRequest } from '../options/request.js'
import { isCommonJs } from './commonjs.js'
import { withoutModuleWrapper, withOwnPlugin } from './svgr-plugins.js'

/** Runs the user's `jsx.babelConfig` over the module. */
export function runBabel(
  program: t.Program,
  babelConfig: TransformOptions,
  { options, state: { filePath } }: FileRequest,
): t.Program {
  try {
    const plugins = babelConfig.plugins?.map((entry) => withOwnPlugin(entry, options)) ?? []
    const presets = babelConfig.presets?.map(withoutModuleWrapper) ?? []
    // Babel's plugins add `require` calls to a script, and imports to a module.
    const sourceType = isCommonJs(program) ? 'script' : 'module'
    const config = { filename: filePath, sourceType, ...babelConfig, plugins, presets } as const
    return transformProgram({ ...program, sourceType }, config)
  } catch (cause) {
    const reason = `Babel failed with jsx.babelConfig: ${messageOf(cause)}`
    throw new SvgcastError('plugin-failed', reason, { filePath }, { cause })
  }
}
