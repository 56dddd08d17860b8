import type * as t from '@babel/types'
import { transformProgram } from '../ast/babel.js'
import { runtimeOf } from '../ast/runtime.js'
import type { Compilation } from '../options/compilation.js'
import { cloneRoot } from './clone-root.js'
import { toCommonJs } from './commonjs.js'
import { generateModule } from './generate.js'
import { Hoister } from './hoist.js'
import { lowerJsx } from './lower-jsx.js'

export type ModuleFormat = 'esm' | 'cjs'

/** Plain JavaScript straight from the tree. `babel: false` leaves JSX and types to a later tool. */
export function printForBundler(
  program: t.Program,
  compilation: Compilation,
  format: ModuleFormat,
  isOwnCode: boolean,
): string {
  const { options } = compilation
  if (options.babel) {
    const runtime = runtimeOf(options)
    const hoister = hoisterFor(program, compilation)
    if (isOwnCode && suitsCloning(compilation)) cloneRoot(program, runtime, hoister)
    lowerJsx(program, runtime, hoister)
  }
  const plain = options.babel && options.typescript ? withoutTypes(program) : program
  return generateModule(format === 'cjs' ? toCommonJs(plain) : plain, isOwnCode, options.typescript)
}

/** Another library may have no `cloneElement`, and a linked drawing's script is to be the shortest. */
function suitsCloning({ options, isLinked }: Compilation): boolean {
  return options.expandProps !== 'start' && !options.jsxRuntimeImport && !isLinked
}

function hoisterFor(program: t.Program, { instanceId, nativeImports }: Compilation): Hoister {
  // A user's template may have had no place for the hook.
  const hasHook = program.body.some(
    (node) => node.type === 'FunctionDeclaration' && node.id?.name === instanceId?.hook,
  )
  return new Hoister(nativeImports, hasHook ? instanceId : undefined)
}

function withoutTypes(program: t.Program): t.Program {
  const plugin: object = require('@babel/plugin-transform-typescript')
  return transformProgram(program, { plugins: [[plugin, { allowDeclareFields: true }]] })
}
