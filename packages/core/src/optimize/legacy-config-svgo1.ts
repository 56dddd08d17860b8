import { words } from '../base/vocabulary.js'
import type { PlainObject } from '../options/plain-data.js'

/** One plugin as any version of SVGO could name it. */
export interface Entry {
  name: string
  isActive: boolean
  params?: PlainObject | undefined
  fn?: unknown
  /** Written in SVGO 1's way, where an entry edits the default list. */
  isEdit?: boolean
}

/** SVGO 1 runs its plugins in this order, whatever the config's. The names are today's. */
const order = words(`
  removeDoctype removeXMLProcInst removeComments removeMetadata removeXMLNS removeEditorsNSData
  cleanupAttrs mergeStyles inlineStyles minifyStyles convertStyleToAttrs cleanupIds prefixIds
  removeRasterImages removeUselessDefs cleanupNumericValues cleanupListOfValues convertColors
  removeUnknownsAndDefaults removeNonInheritableGroupAttrs removeUselessStrokeAndFill removeViewBox
  cleanupEnableBackground removeHiddenElems removeEmptyText convertShapeToPath
  convertEllipseToCircle moveElemsAttrsToGroup moveGroupAttrsToElems collapseGroups convertPathData
  convertTransform removeEmptyAttrs removeEmptyContainers mergePaths removeUnusedNS sortAttrs
  sortDefsChildren removeTitle removeDesc removeDimensions removeAttrs removeAttributesBySelector
  removeElementsByAttr addClassesToSVGElement removeStyleElement removeScripts
  addAttributesToSVGElement removeOffCanvasPaths reusePaths convertOneStopGradients
  removeDeprecatedAttrs removeXlink`)

/** Without params these do nothing, and SVGO 4 would print a warning for each file. */
const needParams = words(`
  removeAttrs removeAttributesBySelector removeElementsByAttr addClassesToSVGElement
  addAttributesToSVGElement`)

/** These run only when named. svgcast keeps the viewBox, and decides on titles afterwards. */
const optional = words(`
  mergeStyles removeXMLNS prefixIds removeRasterImages cleanupListOfValues removeViewBox sortAttrs
  removeTitle removeDimensions removeStyleElement removeScripts removeOffCanvasPaths reusePaths
  convertOneStopGradients removeDeprecatedAttrs removeXlink`)

/** Where SVGO 1's defaults differ from today's. */
const oldParams: Record<string, PlainObject | undefined> = {
  convertColors: { convertCase: false },
  convertPathData: {
    noSpaceAfterFlags: true,
    convertToQ: false,
    convertToZ: false,
    smartArcRounding: false,
  },
  mergePaths: { noSpaceAfterFlags: true },
  removeDesc: { removeAny: true },
}

/** The plugins that SVGO 1 runs after these edits. Like it, this passes over an unknown name. */
export function withSvgo1Defaults(edits: readonly Entry[]): Entry[] {
  const builtIn = [...order].flatMap((name) => {
    const own = edits.filter((edit) => edit.name === name && !edit.fn)
    const params = Object.assign({}, oldParams[name], ...own.map((edit) => edit.params)) as object
    const isActive = own.at(-1)?.isActive ?? !optional.has(name)
    const isIdle = needParams.has(name) && Object.keys(params).length === 0
    return isActive && !isIdle ? [{ name, isActive, params: { ...params } }] : []
  })
  return [...builtIn, ...edits.filter(({ fn, isActive }) => fn && isActive)]
}
