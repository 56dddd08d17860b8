import type * as t from '@babel/types'
import { loadBabel, transformProgram } from '../ast/babel.js'
import type { DropInOptions } from '../options/drop-in.js'
import type { ModuleForm } from '../options/request.js'
import type { Picture } from '../picture/picture.js'
import { isScript, requireImports, toCommonJs } from './commonjs.js'
import { namesOf } from './factories.js'
import { generate } from './generate.js'
import { Hoister } from './hoist.js'
import { applyHostEdits } from './host-edits.js'
import { lowerJsx } from './lower-jsx.js'

/** Plain JavaScript straight from the tree. `babel: false` leaves JSX and types to a later tool. */
export function printForBundler(program: t.Program, picture: Picture, form: ModuleForm): string {
  const { options, target } = picture.request
  if (options.babel) {
    const wasScript = isScript(program)
    const { hoists }: DropInOptions = options
    lowerJsx(program, target.runtime, hoisterFor(program, picture), hoists)
    if (wasScript) requireImports(program)
  }
  const plain = options.babel && options.typescript ? withoutTypes(program) : program
  const ending = applyHostEdits(plain, form)
  return generate(form.format === 'cjs' ? toCommonJs(plain) : plain) + ending
}

function hoisterFor(program: t.Program, { instanceId, nativeImports }: Picture): Hoister {
  // A user's template may have had no place for the hook.
  const hasHook = instanceId && program.body.flatMap(namesOf).includes(instanceId.hook)
  return new Hoister(nativeImports, hasHook ? instanceId : undefined)
}

function withoutTypes(program: t.Program): t.Program {
  const plugin = loadBabel().typescriptPlugin
  return transformProgram(program, { plugins: [[plugin, { allowDeclareFields: true }]] })
}
