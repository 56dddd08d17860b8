import { SvgcastError } from '../base/errors.js'
import { extended } from '../base/extended.js'
import { compile, type Conversion, type Printed, toCode, toPicture } from '../compile.js'
import { buildDeclaration } from '../component/declaration.js'
import { toRootJsx } from '../jsx/root.js'
import { withFileName } from '../options/file-name.js'
import { type FileRequest, type ModuleForm, requestFor } from '../options/request.js'
import type { State } from '../options/types.js'
import { generate } from '../print/generate.js'
import { planFor } from '../svgr/text-plugins.js'
import { formatted, runPlan } from '../transform.js'
import { picturesOf } from './library/hover.js'
import { buildSharingModule } from './library/shared.js'
import { type Drawing, drawVariants } from './variants/index.js'
import { runOnVariants } from './variants/template.js'

export interface IconRequest extends Omit<State, 'filePath'> {
  /** The icon's name, for `[name]`, where the files' names have their variant in them. */
  stem?: string | undefined
  /** Asks for plain JavaScript and its declaration, in place of code for people. */
  library?: ModuleForm | undefined
}

/** One component, of one file or of a file for each variant. The first file's options shape it. */
export async function convertIcon(
  files: readonly Drawing[],
  { library, stem, ...state }: IconRequest,
): Promise<Conversion & { declaration?: string }> {
  const drawings = files.map((file) =>
    stem ? { ...file, options: withFileName(file.options, `${stem}.svg`) } : file,
  )
  const { source, options, filePath, variant } = drawings[0]!
  const plan = planFor(options, extended(state, { filePath }), library)
  if (variant !== undefined && plan.steps) {
    const reason =
      'Variants need several files at once, and the plugins option takes one at a time.'
    throw new SvgcastError('bad-option', reason, { filePath })
  }
  const conversion = plan.steps
    ? runPlan(source, plan)
    : compile(plan.request, () => printIcon(drawings, plan.request))
  if (!library) return formatted(conversion, plan)

  const { componentName, ownProps } = conversion
  const subject = { request: requestFor(options, { componentName }), ownProps }
  const declaration = buildDeclaration(subject, picturesOf(drawings, componentName))
  return extended(conversion, { declaration: `${generate(declaration)}\n` })
}

function printIcon(drawings: readonly Drawing[], request: FileRequest): Printed {
  const { source, variant } = drawings[0]!
  const { template } = request.options
  if (variant === undefined) {
    const picture = toPicture(source, request)
    if (template) return toCode(picture)
    return toCode(picture, buildSharingModule(toRootJsx(picture), picture))
  }
  const { picture, jsx, roots } = drawVariants(drawings, request)
  if (template) return toCode(picture, runOnVariants(jsx, drawings.length > 1, picture))
  return toCode(picture, buildSharingModule(jsx, picture, roots))
}
