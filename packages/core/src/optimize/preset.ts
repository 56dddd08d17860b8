import { once } from '../base/once.js'
import { words } from '../base/vocabulary.js'
import { keptIdTest } from '../options/kept-ids.js'
import type { ResolvedOptions } from '../options/types.js'
import { walkXast, type XastElement } from '../tree/xast.js'
import { setsStroke } from './attribute-hazards.js'
import { removeDefaults, removeInherited } from './defaults.js'
import { removeEditorData, removeEditorDescription } from './editor-data.js'
import { removeFrameClips } from './frame-clips.js'
import { shortenPath, simplifyShape } from './geometry/paths.js'
import { type Precision, precisionFor, precisionsIn } from './geometry/precision.js'
import { basicShapes, roundShape } from './geometry/shapes.js'
import { applyTranslations } from './geometry/translations.js'
import { roundGradients } from './gradients.js'
import type { Hazard } from './hazard.js'
import { shortenIds } from './ids.js'
import { keptElementsIn, whileHidden } from './kept-elements.js'
import { mergePaths } from './merge-paths.js'
import { sortAttributes } from './sort-attributes.js'
import { surveyFile } from './survey.js'
import { runBuiltin } from './svgo.js'
import { shortenTransforms, shortenValues } from './values.js'
import { has, hasEmptyContainer, hasUselessDefinition, mayHideSomething } from './work.js'

interface File {
  svg: XastElement
  /** The elements that must stay as they are written. Undefined if no id is to be kept. */
  kept: ReadonlySet<XastElement> | undefined
  /** The elements that may still be rounded. Measured on first use, while none is hidden. */
  precisions(): Map<XastElement, Precision>
  /** The same, for a step that runs before unused definitions have gone. */
  measure(): Map<XastElement, Precision>
  hasOwnPrecision: boolean
}

type Run = (file: File) => void

interface Step {
  run: Run
  /** Saves a pass over the tree, or loading SVGO, to find no work. */
  hasWork?(svg: XastElement, present: ReadonlySet<string>): boolean
  unsafeWith?: readonly Hazard[]
}

function onTree(edit: (svg: XastElement) => void): Run {
  return ({ svg, kept }) => (kept ? whileHidden(kept, () => edit(svg)) : edit(svg))
}

function svgo(plugin: string): Run {
  return onTree((svg) => runBuiltin(plugin, svg))
}

function onEach(edit: (node: XastElement) => void): Run {
  return ({ svg, kept }) => walkXast(svg, kept ? (node) => kept.has(node) || edit(node) : edit)
}

function onGeometry(edit: (node: XastElement, precision: Precision) => void): Run {
  return ({ precisions, kept }) => {
    precisions().forEach((precision, node) => {
      if (!kept?.has(node)) edit(node, precision)
    })
  }
}

function simplify(shapes: string): Run {
  const names = words(shapes)
  return onGeometry((node, precision) => {
    if (names.has(node.name)) simplifyShape(node, precision)
  })
}

/** WebKit draws a thin stroke with another weight on a rectangle than on a path, so those stay. */
function simplifyRectangles({ svg, kept, precisions }: File): void {
  const visit = (node: XastElement): void => {
    if (setsStroke(node) || kept?.has(node)) return
    const precision = node.name === 'rect' && precisions().get(node)
    if (precision) simplifyShape(node, precision)
    for (const child of node.children) if (child.type === 'element') visit(child)
  }
  visit(svg)
}

function translate(file: File): void {
  const precisions = file.precisions()
  onTree((svg) => applyTranslations(svg, precisions))(file)
}

// With these, an element's look cannot be told from its attributes and its parents'.
const hiddenState: Hazard[] = ['stylesheet', 'animation']
const restructuring: Hazard[] = [...hiddenState, 'uncommon', 'text']
const respelling: Hazard[] = ['delicate-selectors', 'animation']
const removing: Hazard[] = ['delicate-selectors', 'crowded']
const movingTransforms: Hazard[] = [...restructuring, 'delicate-transforms', 'styled-groups']

/**
 * The work of SVGO's default preset, less what rewrites CSS. SVGO's plugins edit the tree's
 * structure. Numbers are svgcast's to change, since SVGO sets no limit to how far a shape may move.
 */
const steps: Step[] = [
  { run: onEach(shortenValues), unsafeWith: ['delicate-selectors'] },
  {
    run: ({ svg, measure, kept, hasOwnPrecision }) =>
      roundGradients(svg, once(measure), kept, hasOwnPrecision),
    hasWork: has('linearGradient', 'radialGradient'),
    unsafeWith: [...respelling, 'delicate-transforms'],
  },
  {
    run: onTree(removeFrameClips),
    hasWork: has('clipPath'),
    unsafeWith: [
      ...restructuring,
      'reuse',
      'markers',
      'delicate-transforms',
      'kept-ids',
      'kept-elements',
    ],
  },
  {
    run: ({ svg, kept }) => shortenIds(svg, kept),
    hasWork: has('id'),
    unsafeWith: [...respelling, 'fonts', 'delicate-ids', 'library', 'kept-ids'],
  },
  {
    run: svgo('removeUselessDefs'),
    hasWork: hasUselessDefinition,
    unsafeWith: ['animation', 'fonts', ...removing, 'groups-in-definitions', 'library', 'kept-ids'],
  },
  { run: onEach(removeDefaults), unsafeWith: respelling },
  {
    run: onTree(removeInherited),
    unsafeWith: [...restructuring, 'reuse', 'markers'],
  },
  {
    run: svgo('cleanupEnableBackground'),
    hasWork: has('enable-background'),
    unsafeWith: hiddenState,
  },
  {
    run: svgo('removeHiddenElems'),
    hasWork: mayHideSomething,
    unsafeWith: [
      ...restructuring,
      ...removing,
      'references',
      'annotations',
      'library',
      'kept-ids',
      'kept-elements',
    ],
  },
  {
    run: translate,
    hasWork: has('transform'),
    unsafeWith: [...restructuring, 'delicate-transforms', 'reuse', 'markers'],
  },
  {
    run: svgo('moveElemsAttrsToGroup'),
    hasWork: has('g'),
    unsafeWith: [...movingTransforms, 'reuse'],
  },
  {
    run: svgo('collapseGroups'),
    hasWork: has('g'),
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
    run: svgo('removeEmptyContainers'),
    hasWork: hasEmptyContainer,
    unsafeWith: [...restructuring, ...removing, 'annotations', 'kept-ids'],
  },
  {
    run: onEach(shortenTransforms),
    hasWork: has('transform', 'gradientTransform', 'patternTransform'),
    unsafeWith: [...respelling, 'delicate-transforms'],
  },
  {
    run: onGeometry(shortenPath),
    unsafeWith: [...respelling, 'markers', 'magnifying-rules'],
  },
  {
    run: simplify('line polyline polygon ellipse'),
    hasWork: has('line', 'polyline', 'polygon', 'ellipse'),
    unsafeWith: [...restructuring, 'markers', 'kept-ids'],
  },
  {
    run: simplifyRectangles,
    hasWork: has('rect'),
    unsafeWith: [...restructuring, 'markers', 'kept-ids', 'reused-strokes'],
  },
  {
    run: onGeometry(roundShape),
    hasWork: has(...basicShapes),
    unsafeWith: [...respelling, 'magnifying-rules'],
  },
  {
    run: onTree(mergePaths),
    unsafeWith: [
      ...restructuring,
      'reuse',
      'markers',
      'annotations',
      'translucent-strokes',
      'delicate-transforms',
    ],
  },
  { run: onEach(sortAttributes) },
  {
    run: onEach(removeEditorDescription),
    hasWork: has('desc'),
    unsafeWith: ['delicate-selectors', 'kept-description'],
  },
]

/** Runs each step that is safe for this file and has something to do. */
export function runSafePreset(svg: XastElement, options: ResolvedOptions): void {
  removeEditorData(svg)
  const { hazards, present } = surveyFile(svg)
  if (options.idScope === 'none') hazards.add('kept-ids')
  if (options.keepUselessDefs) hazards.add('library')
  if (options.descProp) hazards.add('kept-description')
  const isKept = keptIdTest(options)
  const kept = isKept && keptElementsIn(svg, isKept)
  if (kept?.size) hazards.add('kept-elements')

  const measure = (): Map<XastElement, Precision> =>
    precisionsIn(svg, options.precision ?? precisionFor(svg))
  const hasOwnPrecision = options.precision !== undefined
  const file = { svg, kept, precisions: once(measure), measure, hasOwnPrecision }
  const isHazard = (hazard: Hazard): boolean => hazards.has(hazard)
  for (const { run, hasWork, unsafeWith } of steps) {
    if (hazards.size > 0 && unsafeWith?.some(isHazard)) continue
    if (!hasWork || hasWork(svg, present)) run(file)
  }
}
