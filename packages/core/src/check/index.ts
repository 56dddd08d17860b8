import { shapeElements } from '../base/vocabulary.js'
import type { FileRequest } from '../options/request.js'
import type { Source } from '../read/index.js'
import type { XastElement } from '../tree/xast.js'
import { doubtsIn } from './doubts.js'
import { findEmptyPicture } from './empty-picture.js'
import type { Finding } from './finding.js'
import { findMergedColours } from './merged-colours.js'
import { report } from './report.js'
import { findBadValues } from './values.js'

/** Warns of what is likely to be a mistake in a file that `read` has just given. */
export function check(file: XastElement, source: Source, request: FileRequest): void {
  const { options } = request
  if (options.warnings === 'off') return
  const findings: Finding[] = []
  const doubts = doubtsIn(file)
  if (doubts.length > 0) findBadValues(file, doubts, request, findings)
  if (!opensWithPaintedShape(file)) findEmptyPicture(file, options, findings)
  if (options.currentColor === true) findMergedColours(file, options, findings)
  if (findings.length > 0) report(findings, source, request)
}

/** Most icons do, and then need no search for something that shows. */
function opensWithPaintedShape({ attributes: root, children: [first] }: XastElement): boolean {
  if (first?.type !== 'element' || !shapeElements.has(first.name)) return false
  const own = first.attributes
  const isPainted =
    (own.fill ?? root.fill) !== 'none' || (own.stroke ?? root.stroke ?? 'none') !== 'none'
  const hasSize =
    first.name === 'path' ? Boolean(own.d) : (own.r ?? own.width) !== '0' && own.height !== '0'
  return isPainted && hasSize && !mayHide(own) && !mayHide(root)
}

function mayHide({ style, display, opacity }: XastElement['attributes']): boolean {
  return (style ?? display ?? opacity) !== undefined
}
