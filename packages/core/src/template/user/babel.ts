import type * as t from '@babel/types'
import { messageOf, SvgcastError } from '../../base/errors.js'
import { transformProgram } from '../../ast/babel.js'

/** Runs the user's `jsx.babelConfig` over the module. */
export function runBabel(program: t.Program, babelConfig: object, filePath?: string): t.Program {
  try {
    return transformProgram(program, { filename: filePath, ...babelConfig })
  } catch (cause) {
    const reason = `Babel failed with jsx.babelConfig: ${messageOf(cause)}`
    throw new SvgcastError('plugin-failed', reason, { filePath }, { cause })
  }
}
