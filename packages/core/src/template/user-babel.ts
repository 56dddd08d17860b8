import type { TransformOptions } from '@babel/core'
import type * as t from '@babel/types'
import { messageOf, SvgcastError } from '../errors.js'
import { once } from '../once.js'

const loadBabel = once(() => require('@babel/core') as typeof import('@babel/core'))

/** Runs the user's `jsx.babelConfig` over the module. */
export function runBabel(program: t.Program, babelConfig: object, filePath?: string): t.Program {
  try {
    const result = loadBabel().transformFromAstSync(
      { type: 'File', program } as t.File,
      undefined,
      {
        babelrc: false,
        configFile: false,
        filename: filePath,
        ...(babelConfig as TransformOptions),
        ast: true,
        code: false,
      },
    )
    return result?.ast?.program ?? program
  } catch (cause) {
    const reason = `Babel failed with jsx.babelConfig: ${messageOf(cause)}`
    throw new SvgcastError('plugin-failed', reason, { filePath }, { cause })
  }
}
