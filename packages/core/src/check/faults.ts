import { quoted } from '../base/errors.js'
import { shapeElements, words } from '../base/vocabulary.js'
import { colourKey } from '../svg/colour.js'
import { readNumbers, readPath, readSteps } from '../svg/path.js'
import { isSureValue } from '../svg/properties.js'
import { readTransforms } from '../svg/transform.js'
import { doubtfulKind, type Kind } from './doubts.js'

/** Tells the values of some attributes from those that every browser drops. */
interface Form {
  valid?: RegExp
  /** A closer look at a value that is not. */
  mayBeValid?(value: string, name: string): boolean
  cure: string
}

// It never gives back a digit, so a long list that fails does so quickly.
const number = String.raw`[-+]?(?:\d*\.\d+|\d+(?!\.))(?:[eE][-+]?\d+)?(?!\d)`
const next = String.raw`${number}\s*(?:,\s*)?`
const unit = '(?:%|[pP][xXtTcC]|[cCmM][mM]|in|[qQ]|r?(?:e[mx]|ch|lh|ic|cap)|(?:[sld]?v|cq)\\w+)?'
const whole = (source: string): RegExp => new RegExp(String.raw`^\s*(?:${source})\s*$`)

const calls = (name: string, counts: string): string =>
  String.raw`${name}\s*\(\s*${counts.replaceAll('n', `(?:${next})`)}\)`
const transform = [
  calls('matrix', 'n{6}'),
  calls('(?:translate|scale)', 'n{1,2}'),
  calls('rotate', 'n(?:n{2})?'),
  calls('skew[XY]', 'n'),
].join('|')

const systemColour =
  /^(accentcolor|(in)?active|appworkspace|background|button|canvas|caption|field|graytext|highlight|info|linktext|mark|menu|scrollbar|selecteditem|threed|visitedtext|window|-)/i

function mayBeColour(value: string): boolean {
  const colour = value.replace(/^url\(.*\)\s*/i, '')
  if (/^(|none|currentcolor|context-(fill|stroke))$/i.test(colour)) return true
  if (!colour.includes('(')) return colourKey(colour) !== undefined || systemColour.test(colour)
  // CSS keeps gaining colour functions, so only the old ones with plain arguments are judged.
  const isOld = /^(rgb|hsl)a?\(([\d\s.,%]|NaN|undefined|null)*\)$/.test(colour)
  return !isOld || colourKey(colour) !== undefined
}

const keyword = (choices: string): Form => ({
  mayBeValid: (value, name) => isSureValue(name, value),
  cure: `Write ${choices}.`,
})

const anyTransform = whole(String.raw`none|(?:(?:${transform})[\s,]*)+`)
// Some browsers take CSS's units and functions in the attribute.
const cssTransform = /\d(px|deg|turn|g?rad|r?em|%)|(ate|ale)([XYZ]|3d)\(/

const forms: Record<Kind, Form | undefined> = {
  colour: { mayBeValid: mayBeColour, cure: 'Write a colour, such as "#1a2b3c".' },
  fraction: { valid: whole(`${number}%?`), cure: 'Write a number from 0 to 1.' },
  position: { valid: whole(number + unit), cure: 'Write a number.' },
  size: {
    valid: whole(String.raw`auto|(?!-0*\.?0*[1-9])${number}${unit}`),
    cure: 'Write a number, 0 or more.',
  },
  rule: keyword('nonzero or evenodd'),
  cap: keyword('butt, round or square'),
  join: keyword('miter, round or bevel'),
  viewBox: {
    mayBeValid(value) {
      const [, , width = 0, height = 0, more] = numbersIn(value)
      return width > 0 && height > 0 && more === undefined
    },
    cure: 'Write x, y, and a width and height above 0, as in "0 0 24 24".',
  },
  aspectRatio: {
    valid: whole(String.raw`(?:defer\s+)?(?:none|xM(?:in|id|ax)YM(?:in|id|ax))\s*(?:meet|slice)?`),
    cure: 'Write "none", or an alignment such as "xMidYMid meet".',
  },
  transform: {
    mayBeValid: (value) =>
      readTransforms(value) !== undefined || anyTransform.test(value) || cssTransform.test(value),
    cure: 'Write functions with their numbers, such as "translate(2 4) rotate(90)".',
  },
  points: {
    mayBeValid: (value) => (numbersIn(value).length || 1) % 2 === 0,
    cure: 'Write pairs of numbers.',
  },
  path: {
    mayBeValid: (value) =>
      readPath(value) !== undefined || /^(none$|path\()/.test(value) || readSteps(value).isWhole,
    cure: 'Export the shape again.',
  },
  reference: undefined,
}

function numbersIn(list: string): number[] {
  return readNumbers(list.endsWith(',') ? list.slice(0, -1) : list) ?? []
}

/** Elsewhere the same names mean other things: `fill` on an animation, a list for `x` on text. */
const judged = new Set([
  ...shapeElements,
  ...words(
    'svg g use image symbol marker pattern mask clipPath linearGradient radialGradient stop',
  ),
  'style',
])
const paints = words('fill stroke stop-color flood-color')
const isAnimation = /^(animate|set$)/
/** An empty value sets nothing, and the others are not known until the page is drawn. */
const unjudged =
  /^(inherit|initial|unset|revert(-layer)?|)$|(var|calc|env|attr|min|max|clamp)\(|\/\*|\\/i

/** What is wrong with a value that every browser drops, and the cure. Nothing where in doubt. */
export function faultIn(tag: string, name: string, written: string): string | undefined {
  const kind = doubtfulKind(name, written)
  const form = kind && forms[kind]
  if (!form || form.valid?.test(written)) return undefined
  if (!judged.has(tag) && (!paints.has(name) || isAnimation.test(tag))) return undefined
  const value = written.trim()
  if (form.mayBeValid?.(value, name) || unjudged.test(value)) return undefined
  if (name !== 'd') return `Browsers cannot use ${name}=${quoted(value)}. ${form.cure}`
  const { length } = readSteps(value).steps
  const drawn = length > 1 ? `stop drawing it after ${length} commands` : 'draw none of it'
  return `The path ${quoted(value)} has an error, so browsers ${drawn}. ${form.cure}`
}
