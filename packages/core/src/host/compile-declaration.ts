import type { Conversion } from '../compile.js'
import { buildDeclaration } from '../component/declaration.js'
import { requestFor } from '../options/request.js'
import type { ResolvedOptions } from '../options/types.js'
import { generate } from '../print/generate.js'

/** The `.d.ts` of a component that was converted under these options, with the default template. */
export function compileDeclaration(
  { componentName, ownProps }: Conversion,
  options: ResolvedOptions,
): string {
  const subject = { request: requestFor(options, { componentName }), ownProps }
  return `${generate(buildDeclaration(subject))}\n`
}
