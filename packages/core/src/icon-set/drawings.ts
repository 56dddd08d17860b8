import type * as t from '@babel/types'
import { SvgcastError } from '../base/errors.js'
import { guarded, toTree } from '../compile.js'
import { mergeVariants, variantProp } from '../component/variants.js'
import { toRootJsx } from '../jsx/root.js'
import { Compilation } from '../options/compilation.js'
import { optionTable } from '../options/table.js'
import type { ResolvedOptions } from '../options/types.js'
import { generate } from '../print/generate.js'
import type { Source } from '../read/index.js'
import { allElements } from '../tree/hast.js'

/** One of the files that a component is made of. */
export interface Drawing {
  source: Source
  filePath: string
  /** The file's own, since each variant's folder may have a config. */
  options: ResolvedOptions
  /** Unset for a component without variants. */
  variant?: string | undefined
}

const ofDrawing = Object.entries(optionTable)
  .filter(([, { group }]) => group === 'Drawing' || group === 'Optimising')
  .map(([name]) => name)

/** Where React has no `useId`, a suffix is the first file's hash, so the others add their own. */
class VariantCompilation extends Compilation {
  override instanceSuffix(): string {
    const suffix = super.instanceSuffix()
    const hasOwnNames = allElements(this.root).some(
      ({ tagName, properties }) => tagName === 'style' || properties.id !== undefined,
    )
    return this.instanceId && hasOwnNames ? `${suffix}_${this.fileSuffix()}` : suffix
  }
}

/**
 * The root that draws any of the variants, and the root of each. `main` has compiled the first, and
 * gets what the others need of the module.
 */
export function toVariantsJsx(
  drawings: readonly Drawing[],
  main: Compilation,
): { jsx: t.JSXElement; roots: t.JSXElement[] } {
  if (main.ownProps.some(({ name }) => name === variantProp)) {
    const reason = `In valueProps, "${variantProp}" is a name that variants already use.`
    throw new SvgcastError('bad-option', reason, {})
  }
  const roots = drawings.map((drawing, index) =>
    index === 0 ? toRootJsx(main) : compileInto(main, drawing),
  )
  const variants = drawings.map(({ variant }) => variant!)
  main.ownProps.unshift({ name: variantProp, type: variants })
  const named = roots.map((root, index): [string, t.JSXElement] => [variants[index]!, root])
  return { jsx: mergeVariants(named, main.target, generate), roots }
}

function compileInto(main: Compilation, { source, filePath, options }: Drawing): t.JSXElement {
  const own = Object.fromEntries(ofDrawing.map((name) => [name, Reflect.get(options, name)]))
  const state = { ...main.state, filePath }
  const variant = new VariantCompilation({ ...main.options, ...own }, state, main.warnings)
  variant.isImported = main.isImported
  const jsx = guarded(variant, () => {
    toTree(source, variant)
    return toRootJsx(variant)
  })
  main.instanceId ??= variant.instanceId && { ...variant.instanceId, hash: main.fileSuffix() }
  main.notices.push(...variant.notices)
  for (const name of variant.nativeImports) main.nativeImports.add(name)
  for (const prop of variant.ownProps) {
    if (!main.ownProps.some(({ name }) => name === prop.name)) main.ownProps.push(prop)
  }
  return jsx
}
