import type { XastElement, XastRoot } from 'svgo'
import type { ResolvedOptions } from '../options/types.js'
import { colourProperties, words } from '../base/vocabulary.js'
import { precisionFor } from './precision.js'
import type { Hazard } from './hazard.js'
import { type Survey, surveyFile } from './survey.js'
import { findElements, forEachElement, runBuiltin } from './svgo.js'
import {
  hasStraySpace,
  hasMergeablePaths,
  hasRedundantAttribute,
  isLoosePath,
  mayHaveUselessPaint,
  mayHideSomething,
} from './work.js'

interface Step {
  plugin: string
  /** The plugin has work only if the file has one of these elements or `@attributes`. */
  needs?: readonly string[]
  unsafeWith?: readonly Hazard[]
  /** A closer look, at the tree as it is by then, for plugins that cost much to find no work. */
  hasWork?(root: XastRoot): boolean
  /** The elements that the plugin is shown; all of them if not given. */
  sees?(node: XastElement, precision: number): boolean
  params?(survey: Survey): object
}

// With these, an element's look cannot be told from its attributes and its parents'.
const hiddenState: Hazard[] = ['stylesheet', 'animation']
const restructuring: Hazard[] = [...hiddenState, 'uncommon', 'text']
const removing: Hazard[] = ['delicate-selectors', 'crowded']
const movingTransforms: Hazard[] = [...restructuring, 'delicate-transforms', 'styled-groups']
const bakingTransforms: Hazard[] = [...movingTransforms, 'reuse', 'inherited-effects']

/** These change values alone, and are kept from values that are names or text. */
const valueSteps: Step[] = [
  { plugin: 'cleanupAttrs', unsafeWith: ['delicate-selectors', 'text'], sees: hasStraySpace },
  { plugin: 'cleanupNumericValues', unsafeWith: ['delicate-selectors', 'text'] },
  {
    plugin: 'convertColors',
    needs: [...colourProperties].map((name) => `@${name}`),
    unsafeWith: ['delicate-selectors'],
  },
]

/** The rest of SVGO's default preset, in its order, without the plugins that rewrite CSS. */
const treeSteps: Step[] = [
  {
    plugin: 'cleanupIds',
    needs: ['@id'],
    unsafeWith: [...hiddenState, 'delicate-ids', 'library', 'kept-ids'],
  },
  {
    plugin: 'removeUselessDefs',
    needs: ['defs', 'clipPath', 'mask', 'filter', 'linearGradient', 'radialGradient', 'symbol'],
    unsafeWith: [...hiddenState, ...removing, 'groups-in-definitions', 'library', 'kept-ids'],
  },
  {
    plugin: 'removeUnknownsAndDefaults',
    unsafeWith: [...restructuring, 'reuse', 'markers', 'filters'],
    hasWork: hasRedundantAttribute,
    // Its lists of known names predate SVG 2; what is really unknown goes at a later stage.
    params: () => ({ unknownContent: false, unknownAttrs: false }),
  },
  {
    plugin: 'removeUselessStrokeAndFill',
    unsafeWith: [...restructuring, 'reuse', 'markers', 'annotations'],
    hasWork: mayHaveUselessPaint,
  },
  { plugin: 'cleanupEnableBackground', needs: ['@enable-background'], unsafeWith: hiddenState },
  {
    plugin: 'removeHiddenElems',
    hasWork: mayHideSomething,
    unsafeWith: [...restructuring, ...removing, 'references', 'annotations', 'library', 'kept-ids'],
  },
  {
    plugin: 'convertShapeToPath',
    needs: ['rect', 'line', 'polyline', 'polygon'],
    unsafeWith: [...restructuring, ...removing, 'markers', 'degenerate-shapes'],
  },
  {
    plugin: 'convertEllipseToCircle',
    needs: ['ellipse'],
    unsafeWith: [...restructuring, 'degenerate-shapes'],
  },
  { plugin: 'moveElemsAttrsToGroup', needs: ['g'], unsafeWith: [...movingTransforms, 'reuse'] },
  { plugin: 'moveGroupAttrsToElems', needs: ['g'], unsafeWith: [...movingTransforms, 'crowded'] },
  {
    plugin: 'collapseGroups',
    needs: ['g'],
    unsafeWith: [
      ...movingTransforms,
      'crowded',
      'annotations',
      'groups-in-definitions',
      'nested-effects',
      'kept-ids',
    ],
  },
  {
    plugin: 'convertPathData',
    needs: ['path', 'rect', 'line', 'polyline', 'polygon'],
    unsafeWith: ['animation', 'markers', 'delicate-selectors'],
    sees: isLoosePath,
    params: ({ hazards, present }) => ({
      applyTransforms:
        present.has('@transform') && !bakingTransforms.some((hazard) => hazards.has(hazard)),
    }),
  },
  {
    plugin: 'convertTransform',
    needs: ['@transform', '@gradientTransform', '@patternTransform'],
    unsafeWith: ['delicate-transforms', 'delicate-selectors', 'animation'],
  },
  {
    plugin: 'removeEmptyContainers',
    needs: ['g', 'defs'],
    unsafeWith: [...restructuring, ...removing, 'annotations', 'kept-ids'],
  },
  {
    plugin: 'mergePaths',
    hasWork: hasMergeablePaths,
    unsafeWith: [
      ...restructuring,
      'reuse',
      'markers',
      'annotations',
      'translucent-strokes',
      'delicate-transforms',
      'many-paths',
    ],
  },
  { plugin: 'removeUnusedNS', needs: ['@xmlns:'] },
  { plugin: 'sortAttrs' },
  { plugin: 'removeDesc', needs: ['desc'], unsafeWith: [...removing, 'delicate-ids', 'kept-ids'] },
]

const geometry = words(`
  d points transform viewBox x y x1 y1 x2 y2 cx cy r rx ry width height stroke-width
  stroke-miterlimit stroke-dasharray stroke-dashoffset opacity fill-opacity stroke-opacity
  stop-opacity offset fill stroke color stop-color flood-color lighting-color`)

const unitless = words('offset opacity fill-opacity stroke-opacity stop-opacity stroke-miterlimit')

// Their numbers may be fractions of a bounding box, or be magnified by a transform of their own.
const fractional = /^(fe|filter$|pattern$|mask$|radialGradient$|linearGradient$|animate|set$)/

/** SVGO's default preset, less each plugin that is unsafe for this file or has nothing to do. */
export function runSafePreset(root: XastRoot, options: ResolvedOptions): void {
  const names = new Set<string>()
  forEachElement(root, ({ name, attributes }) => {
    names.add(name)
    for (const key in attributes) if (key.startsWith('xmlns:')) names.add('@xmlns:')
  })
  if (names.has('@xmlns:')) runBuiltin('removeEditorsNSData', root, {})
  if (names.has('metadata') && !names.has('style')) runBuiltin('removeMetadata', root, {})

  const survey = surveyFile(root)
  const { hazards, present } = survey
  if (options.idScope === 'none') hazards.add('kept-ids')
  if (options.keepUselessDefs) hazards.add('library')
  const floatPrecision = options.precision ?? precisionFor(root, hazards.has('reuse'))
  const run = ({ plugin, needs, unsafeWith, hasWork, sees, params }: Step): void => {
    if (needs && !needs.some((name) => present.has(name))) return
    if (unsafeWith?.some((hazard) => hazards.has(hazard))) return
    if (hasWork && !hasWork(root)) return
    if (plugin === 'removeDesc' && options.descProp) return
    const shown = sees && findElements(root, (node) => sees(node, floatPrecision))
    if (shown?.size === 0) return
    const mayBeStroked = hazards.has('stylesheet') || hazards.has('reuse')
    const restore = plugin === 'convertPathData' && mayBeStroked ? assumeStroke(root) : undefined
    runBuiltin(plugin, root, { floatPrecision, ...params?.(survey) }, shown)
    restore?.()
  }

  const restoreText = noteVerbatimValues(root)
  valueSteps.forEach(run)
  restoreText()
  treeSteps.forEach(run)
}

/** Gives a function that puts back every value that is not geometry or paint. */
function noteVerbatimValues(root: XastRoot): () => void {
  const noted: [XastElement, string, string][] = []
  forEachElement(root, (node) => {
    const isFractional = fractional.test(node.name)
    for (const name in node.attributes) {
      const value = node.attributes[name] ?? ''
      // Such a value may be invalid, and SVGO would make it count.
      const isInvalid = unitless.has(name)
        ? /[a-z]$/.test(value)
        : colourProperties.has(name) && value.includes('%')
      if (isFractional || isInvalid || !geometry.has(name)) noted.push([node, name, value])
    }
  })
  return () => {
    for (const [node, name, value] of noted) node.attributes[name] = value
  }
}

/**
 * Makes every path look stroked, so that nothing which only a stroke shows is removed from it.
 * Stylesheets are hidden meanwhile, as SVGO would match every rule against every path.
 */
function assumeStroke(root: XastRoot): () => void {
  const originals: [XastElement, XastElement][] = []
  forEachElement(root, (node) => {
    if (node.name !== 'path' && node.name !== 'style') return
    originals.push([node, { ...node }])
    node.children = []
    node.attributes = { d: node.attributes.d ?? '', stroke: 'red', 'stroke-linecap': 'square' }
  })
  return () => {
    for (const [node, { attributes, children }] of originals) {
      if (attributes.d !== undefined) attributes.d = node.attributes.d ?? ''
      Object.assign(node, { attributes, children })
    }
  }
}
