import { quoted } from '../base/errors.js'
import { shapeElements } from '../base/vocabulary.js'
import { colourKeysIn } from '../css/twins.js'
import type { ResolvedOptions } from '../options/types.js'
import { parse } from '../parse/index.js'
import { recolouringTest } from '../plugins/current-color.js'
import { inlineCss } from '../plugins/inline-styles.js'
import { forEachPaint, type Paint } from '../plugins/helpers/painted-colours.js'
import { allElements } from '../tree/hast.js'
import type { XastElement } from '../tree/xast.js'
import type { Finding } from './finding.js'
import { type Area, areaOf, covers } from './areas.js'

/** Each is held against all below it, and a picture with more has long shown its fault. */
const mostPaints = 300

/** Finds a shape that `currentColor: true` gives the colour of the one that it lies on. */
export function findMergedColours(
  file: XastElement,
  options: ResolvedOptions,
  findings: Finding[],
): void {
  if (writtenColours(file, '#000', new Set()).size < 2) return
  const root = parse(file)
  const elements = allElements(root)
  const keyOf = colourKeysIn(root)
  const recolours = recolouringTest(root, options)
  inlineCss(root)
  const paints: Paint[] = []
  forEachPaint(root, (paint) => {
    const alpha = keyOf(paint.colour)?.slice(-2) ?? 'ff'
    // Where a marker stands is not known from transforms alone.
    if (paint.trail.some(({ tagName }) => tagName === 'marker')) return
    if (paint.colour === 'none' || alpha === '00' || paints.length >= mostPaints) return
    paints.push({ ...paint, isOpaque: paint.isOpaque && alpha === 'ff' })
  })

  const isMerged = ({ colour }: Paint): boolean =>
    recolours(colour) || /^currentcolor$/i.test(colour)
  const nameOf = ({ colour }: Paint): string => keyOf(colour) ?? colour.toLowerCase()
  if (new Set(paints.filter(isMerged).map(nameOf)).size < 2) return
  const below: [Paint, Area][] = []
  for (const paint of paints) {
    const area = areaOf(paint)
    // A translucent ground stays lighter than what lies on it.
    const [ground] = below.findLast(([each, lower]) => each.isOpaque && covers(lower, area)) ?? []
    below.push([paint, area])
    if (!ground || !isMerged(paint) || !isMerged(ground) || nameOf(ground) === nameOf(paint))
      continue
    const message = `currentColor: true merges ${quoted(paint.colour)} with the ${quoted(ground.colour)} under it, so the ${paint.property} of this <${paint.node.tagName}> disappears. Set currentColor to 'single' (--current-color single), or keep one of them with replaceAttrValues.`
    findings.push({ code: 'merged-colours', message, element: elements.indexOf(paint.node) })
    return
  }
}

/** A quick count, which may be too high, so that a file of one colour costs no more than this. */
function writtenColours(node: XastElement, inherited: string, found: Set<string>): Set<string> {
  const { name, attributes } = node
  const { fill = inherited, stroke = 'none', color = 'none', style } = attributes
  const isPainted = shapeElements.has(name) || name === 'text' || name === 'use'
  for (const paint of [isPainted ? fill : 'none', stroke, color])
    if (paint !== 'none') found.add(paint)
  if (name === 'style' || (style && /fill|stroke|color/.test(style))) found.add('any').add('other')
  for (const child of node.children)
    if (child.type === 'element') writtenColours(child, fill, found)
  return found
}
