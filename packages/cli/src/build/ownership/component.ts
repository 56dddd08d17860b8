import type { ResolvedOptions } from '@svgcast/core/internal'
import { folded } from '../../base/file-names.js'
import { drawingOf } from './drawing.js'
import { type Frame, frameOf } from './frame.js'
import { helperName, vocabulary } from './vocabulary.js'

/** What this run would write in a file's place. */
export interface Expected {
  code: string
  options: ResolvedOptions
  isHtml?: boolean
  /** Set for a file with no source, for which `code` is that of some other icon. */
  isOtherIcon?: boolean
}

/**
 * Whether a module is evidently a component that svgcast or SVGR wrote: apart from its drawing, it
 * does nothing that this run's output, or a converter's for another drawing, does not.
 */
export function isConvertedComponent(text: string, expected: Expected): boolean {
  const { code, options, isHtml, isOtherIcon } = expected
  // SVGR writes a style object that does not parse where the file's CSS has a comment.
  const old = frameOf(text, isHtml) ?? frameOf(text.replace(/ style=\{\{[^]*?\}\}/g, ''), isHtml)
  const fresh = frameOf(code, isHtml)
  // A template may write another language.
  if (!fresh) return !old && outsideDrawing(text) === outsideDrawing(code)
  if (!old || !hasOutlineOf(old, fresh)) return false

  const hasName = hasNameOf(old, fresh)
  // A name may have changed. A further constant is a person's table or helper.
  const renamed = Math.max(namesOnlyIn(fresh, old, options), hasName ? 0 : 1)
  if (namesOnlyIn(old, fresh, options) > renamed) return false

  const hasDrawing = [...old.paths].some((data) => fresh.paths.has(data))
  // Few people name a component so. Other names are no sign, so the code must be a closer match.
  const isSvgName = old.roots > 0 && old.names.some((name) => /^Svg(?![a-z])/.test(name))
  const isLikely = isSvgName || (hasName && hasDrawing)
  if (!isLikely && !hasName && !hasDrawing) return false
  const isGiven = (word: string) =>
    [fresh.words, fresh.passed, fresh.props].some((words) => words.has(word)) ||
    vocabulary(options, false).has(word)
  const isKnown = (word: string) =>
    isGiven(word) || (isLikely && vocabulary(options, true).has(word))
  if (![...old.words, ...old.passed].every(isKnown)) return false

  // People give their components a `size` or a `title` too. Around this very drawing, such a prop
  // is from an option that has been turned off since. SVGR 4 took the ref as a prop.
  const hasOwnProps = [...old.props].some((prop) => prop !== 'svgRef' && !isGiven(prop))
  return !hasOwnProps || isOtherIcon || hasDrawing || drawingOf(text) === drawingOf(code)
}

/** No other import, no further export and no further drawing. */
function hasOutlineOf(old: Frame, fresh: Frame): boolean {
  return (
    [...old.sources].every((source) => fresh.sources.has(source)) &&
    old.exports <= Math.max(fresh.exports, 1) &&
    old.roots <= Math.max(fresh.roots, 1) &&
    old.roots >= Math.min(fresh.roots, 1)
  )
}

/** How many top-level names one module has and the other lacks, apart from a converter's helpers. */
function namesOnlyIn(frame: Frame, other: Frame, options: ResolvedOptions): number {
  const shared = new Set(other.names.map(folded))
  return frame.names.filter(
    (name) =>
      !shared.has(folded(name)) && !helperName.test(name) && !vocabulary(options, false).has(name),
  ).length
}

function hasNameOf(old: Frame, fresh: Frame): boolean {
  const isAnonymous = ({ names }: Frame) => !names.some((name) => /^[A-Z]/.test(name))
  // SVGR and earlier releases split some names into words otherwise.
  const names = new Set(fresh.names.map(folded))
  if (old.names.some((name) => names.has(folded(name)))) return true
  return isAnonymous(old) && isAnonymous(fresh) && old.sources.size === fresh.sources.size
}

function outsideDrawing(text: string): string {
  return text.replace(/<svg\b[^]*(?:<\/svg>|\/>)|[\s;,()'"]/g, '')
}
