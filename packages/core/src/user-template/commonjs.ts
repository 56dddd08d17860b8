import type * as t from '@babel/types'
import { isScript } from '../print/commonjs.js'
import { freeNames } from './scope.js'

/** Whether a template has written a CommonJS module, in which an `import` would not load. */
export function isCommonJs(program: t.Program): boolean {
  if (!isScript(program)) return false
  const names = freeNames(program)
  return names.has('module') || names.has('exports')
}
