import type { PluginConfig } from 'svgo'
import type { XastElement } from '../tree/xast.js'
import type { Hazard } from './hazard.js'
import { surveyFile } from './survey.js'

const regrouping: Hazard[] = [
  'animation',
  'delicate-selectors',
  'delicate-transforms',
  'groups-in-definitions',
  'nested-effects',
]

/**
 * Overrides for SVGO's preset, each with the features of a file that call for it. Later ones win.
 * Default values are always removed, since an app may count on a `fill` prop reaching those shapes.
 */
const mends: [plugin: string, override: object | false, Hazard[]][] = [
  ['cleanupIds', false, ['fonts']],
  ['removeUselessDefs', false, ['animation', 'fonts']],
  ['removeUselessStrokeAndFill', false, ['animation', 'markers', 'reused-strokes']],
  ['removeHiddenElems', false, ['animation', 'delicate-selectors']],
  ['convertShapeToPath', false, ['animation', 'markers']],
  ['convertEllipseToCircle', false, ['animation']],
  ['moveElemsAttrsToGroup', false, regrouping],
  ['moveGroupAttrsToElems', false, regrouping],
  ['collapseGroups', false, regrouping],
  ['convertPathData', { applyTransforms: false }, ['delicate-transforms']],
  ['convertPathData', false, ['animation', 'markers']],
  ['convertTransform', false, ['delicate-transforms']],
  ['mergePaths', false, ['animation', 'markers', 'delicate-selectors']],
]

/** The plugins, less the parts of `preset-default` that would change this file's picture. */
export function mendPreset(plugins: PluginConfig[], file: XastElement): PluginConfig[] {
  const { hazards } = surveyFile(file)
  const needed = Object.fromEntries(
    mends.filter(([, , causes]) => causes.some((cause) => hazards.has(cause))),
  )
  return plugins.map((plugin) =>
    typeof plugin === 'string' || 'fn' in plugin || plugin.name !== 'preset-default'
      ? plugin
      : { ...plugin, params: { overrides: { ...needed, ...plugin.params?.overrides } } },
  )
}
