import type { Conversion } from '../compile.js'
import { buildDeclaration } from '../component/declaration.js'
import type { ResolvedOptions } from '../options/types.js'
import { generate } from '../print/generate.js'
import { targetOf } from '../target/index.js'

/** The `.d.ts` of a component that was converted under these options, with the default template. */
export function compileDeclaration(
  { componentName, ownProps }: Conversion,
  options: ResolvedOptions,
): string {
  const subject = { options, target: targetOf(options), ownProps, state: { componentName } }
  return `${generate(buildDeclaration(subject))}\n`
}
