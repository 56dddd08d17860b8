import { SvgcastError } from '../base/errors.js'
import { type Conversion, type ModuleBuilder, toModule } from '../compile.js'
import { buildDeclaration } from '../component/declaration.js'
import { buildModule } from '../component/module.js'
import { ModuleNames } from '../component/module-names.js'
import { toRootJsx } from '../jsx/root.js'
import { withFileName } from '../options/file-name.js'
import type { State } from '../options/types.js'
import { generate } from '../print/generate.js'
import { planFor } from '../svgr/text-plugins.js'
import { targetOf } from '../target/index.js'
import { compileForHost, convert } from '../transform.js'
import { type Drawing, toVariantsJsx } from './drawings.js'
import { picturesOf } from './picture.js'
import { labelsFunction, shareLabels } from './shared.js'
import { runOnVariants } from './template.js'

export interface LibraryForm {
  format: 'esm' | 'cjs'
  /** The path by which a module imports what `compileShared` gives for its options. */
  sharedModule: string | undefined
}

export interface IconRequest extends Omit<State, 'filePath'> {
  /** The icon's name, for `[name]`, where the files' names have their variant in them. */
  stem?: string | undefined
  /** Asks for plain JavaScript and its declaration, in place of code for people. */
  library?: LibraryForm | undefined
}

/** One component, of one file or of a file for each variant. The first file's options shape it. */
export async function convertIcon(
  files: readonly Drawing[],
  { library, stem, ...request }: IconRequest,
): Promise<Conversion & { declaration?: string }> {
  const drawings = files.map((file) =>
    stem ? { ...file, options: withFileName(file.options, `${stem}.svg`) } : file,
  )
  const { source, options, filePath, variant } = drawings[0]!
  const state = { ...request, filePath }
  if (variant !== undefined && planFor(options, state).steps) {
    const reason =
      'Variants need several files at once, and the plugins option takes one at a time.'
    throw new SvgcastError('bad-option', reason, { filePath })
  }
  const build = builderFor(drawings, library?.sharedModule)
  if (!library) return convert(source, options, state, build)

  const conversion = compileForHost(
    source,
    options,
    { ...state, format: library.format },
    { build },
  )
  const { componentName, ownProps } = conversion
  const subject = { options, target: targetOf(options), ownProps, state: { componentName } }
  const declaration = buildDeclaration(subject, picturesOf(drawings, componentName))
  return { ...conversion, declaration: `${generate(declaration)}\n` }
}

function builderFor(drawings: readonly Drawing[], sharedModule: string | undefined): ModuleBuilder {
  const { options, variant } = drawings[0]!
  return (compilation) => {
    compilation.sharedModule = sharedModule
    const merged = variant === undefined ? undefined : toVariantsJsx(drawings, compilation)
    if (options.template) {
      if (!merged) return toModule(compilation)
      return runOnVariants(merged.jsx, drawings.length > 1, compilation)
    }
    const jsx = merged?.jsx ?? toRootJsx(compilation)
    const usesShared = sharedModule && shareLabels(jsx, options)
    const module = buildModule(jsx, compilation, { drawings: merged?.roots ?? [] })
    if (usesShared) {
      const imports = module.body.filter((node) => node.type === 'ImportDeclaration')
      const names = new ModuleNames(imports, () => false)
      names.imported(sharedModule, labelsFunction)
      module.body.splice(imports.length, 0, ...names.added)
    }
    return module
  }
}
