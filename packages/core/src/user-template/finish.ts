import type * as t from '@babel/types'
import { rewrite } from '../ast/babel.js'
import type { Picture } from '../picture/picture.js'
import { requireImports } from '../print/commonjs.js'
import { generate } from '../print/generate.js'
import { buildVariables } from '../component/variables.js'
import { isCommonJs } from './commonjs.js'
import { addMissing, nativeImport } from './declarations.js'
import { hasGapAfterDirectives, withPlainDirectives } from './directives.js'
import { isSvg, tagOf } from './elements.js'
import type { FileView } from './file-view.js'
import { placeInstanceId } from './instance-id.js'
import { toNative } from './native.js'
import { OwnNames } from './own-names.js'
import { holdsRawCode, keepBlankLines, reparse } from './raw-code.js'
import { finishRoot, type Root } from './root.js'
import { forEachReference, freeNames, isDeclared } from './scope.js'
import { finishValues } from './values.js'

/** Makes the options' edits in the module that a template has built, as SVGR does. */
export function finishModule(
  built: t.Program,
  view: FileView,
  picture: Picture,
): t.Program | string {
  const takenOverAs = takenOverTag(built, view)
  const isRaw = holdsRawCode(built)
  const program = (isRaw && reparse(generate(withPlainDirectives(built)))) || built
  const isSpaced = hasGapAfterDirectives(program)

  const names = new OwnNames(program, picture)
  const fromFile = finishValues(program, view, names, picture.request)
  for (const root of findRoots(program, view, takenOverAs)) {
    finishRoot(root, { picture, names, fromFile })
  }
  if (picture.request.target.isNative) toNative(program)
  declareAll(program, view.jsx, picture)
  // Later steps may add imports, and need the directives as such to keep them first.
  const isFinal = !picture.request.isImported && !picture.request.options.jsx?.babelConfig
  if (!isRaw) return isFinal ? withPlainDirectives(program) : program
  keepBlankLines(program)
  return generate(isSpaced ? program : withPlainDirectives(program))
}

/** The tag of the file's root, if the module has no `<svg>` element for the options to edit. */
function takenOverTag(program: t.Program, view: FileView): string | undefined {
  const ownAttributes = new Set<t.Node>(view.jsx.openingElement.attributes)
  let hasSvg = false
  let heir: t.Node = view.jsx
  rewrite(program, (node, ancestors) => {
    hasSvg ||= isSvg(node) && !view.descendants.has(node)
    if (ownAttributes.has(node)) heir = ancestors.at(-2)!
  })
  return hasSvg ? undefined : tagOf(heir)
}

function findRoots(program: t.Program, view: FileView, takenOverAs: string | undefined): Root[] {
  const isTakenOver = takenOverAs !== undefined
  const isRoot = (node: t.Node) => (isTakenOver ? tagOf(node) === takenOverAs : isSvg(node))
  const roots = new Map<t.Node, Root>()
  rewrite(program, (element, ancestors) => {
    if (element.type !== 'JSXElement' || !isRoot(element) || view.descendants.has(element)) return
    if (element !== view.jsx && ancestors.some(isRoot)) return
    roots.set(element, { element, ancestors: [...ancestors], isTakenOver })
  })
  return [...roots.values()]
}

/** Declares what the module uses and the template has left out, and the suffix of the ids. */
export function declareAll(program: t.Program, jsx: t.JSXElement, picture: Picture): void {
  const { nativeImports } = picture
  const { target } = picture.request
  // Built anew, since the template may have changed those that it was given.
  const { componentName, interfaces, imports } = buildVariables(jsx, picture)
  if (freeNames(program).has(componentName)) {
    throw new Error(`Its module uses the name ${componentName}, and does not declare it.`)
  }
  const isScript = isCommonJs(program)
  addMissing(program, interfaces, target.isNative ? [nativeImport(), ...imports] : imports)
  placeInstanceId(program, picture)
  if (isScript) requireImports(program)
  if (!target.isNative) return
  // A component that the template picks as it renders is no constant, and must not be kept.
  forEachReference(program, (name, ancestors) => {
    if (nativeImports.has(name) && isDeclared(name, ancestors.slice(1))) nativeImports.delete(name)
  })
}
