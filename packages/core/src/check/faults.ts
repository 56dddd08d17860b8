import { quoted } from '../base/errors.js'
import { shapeElements, words } from '../base/vocabulary.js'
import { colourKey } from '../svg/colour.js'
import { argumentsOf, readSteps } from '../svg/path.js'
import { isSureValue } from '../svg/properties.js'

/** Tells the values of some attributes from those that every browser drops. */
interface Form {
  /** Nearly every good value passes this, which is all that a good file costs. */
  usual: { test(value: string): boolean }
  /** A closer look at a value that did not. */
  mayBeValid?(value: string, name: string): boolean
  cure: string
}

// It never gives back a digit, so a long list that fails does so quickly.
const number = String.raw`[-+]?(?:\d*\.\d+|\d+(?!\.))(?:[eE][-+]?\d+)?(?!\d)`
const next = String.raw`${number}\s*(?:,\s*)?`
const unit = '(?:%|[pP][xXtTcC]|[cCmM][mM]|in|[qQ]|r?(?:e[mx]|ch|lh|ic|cap)|(?:[sld]?v|cq)\\w+)?'
const whole = (source: string): RegExp => new RegExp(String.raw`^\s*(?:${source})\s*$`)

const command = Object.entries(argumentsOf).map(([letter, kinds = '']) => {
  const list = kinds.replace(/n+|f/g, (run) =>
    run === 'f' ? String.raw`[01]\s*(?:,\s*)?` : `(?:${next}){${run.length}}`,
  )
  return String.raw`[${letter}${letter.toLowerCase()}]\s*${list && `(?:${list})+`}`
})
const pathData = new RegExp(String.raw`^\s*(?=[Mm])(?:${command.join('|')})+$`)
/** A pattern keeps a way back for each number, and would run out of room. */
const longestMatched = 200_000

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
  usual: whole(choices.replaceAll(' ', '|')),
  mayBeValid: (value, name) => isSureValue(name, value),
  cure: `Write one of ${choices.replaceAll(' ', ', ')}.`,
})

const forms: [names: string, Form][] = [
  [
    'fill stroke color stop-color flood-color lighting-color',
    {
      usual: /^(?:none|currentColor|#(?:[\da-fA-F]{3}){1,2})$/,
      mayBeValid: mayBeColour,
      cure: 'Write a colour, such as "#1a2b3c".',
    },
  ],
  [
    'opacity fill-opacity stroke-opacity stop-opacity flood-opacity offset',
    { usual: whole(`${number}%?`), cure: 'Write a number from 0 to 1.' },
  ],
  [
    'x y cx cy x1 y1 x2 y2 stroke-dashoffset',
    { usual: whole(number + unit), cure: 'Write a number.' },
  ],
  [
    'width height r rx ry stroke-width',
    { usual: whole(`auto|(?!-0*\\.?0*[1-9])${number}${unit}`), cure: 'Write a number, 0 or more.' },
  ],
  ['fill-rule clip-rule', keyword('nonzero evenodd')],
  ['stroke-linecap', keyword('butt round square')],
  ['stroke-linejoin', keyword('miter round bevel')],
  [
    'viewBox',
    {
      usual: whole(`(?:${next}){2}(?:(?!-|0*\\.?0*(?![\\d.]))${next}){2}`),
      cure: 'Write x, y, and a width and height above 0, as in "0 0 24 24".',
    },
  ],
  [
    'preserveAspectRatio',
    {
      usual: whole(
        String.raw`(?:defer\s+)?(?:none|xM(?:in|id|ax)YM(?:in|id|ax))\s*(?:meet|slice)?`,
      ),
      cure: 'Write "none", or an alignment such as "xMidYMid meet".',
    },
  ],
  [
    'transform gradientTransform patternTransform',
    {
      usual: whole(String.raw`none|(?:(?:${transform})[\s,]*)+`),
      // Some browsers take CSS's units and functions here.
      mayBeValid: (value) => /\d(px|deg|turn|g?rad|r?em|%)|(ate|ale)([XYZ]|3d)\(/.test(value),
      cure: 'Write functions with their numbers, such as "translate(2 4) rotate(90)".',
    },
  ],
  [
    'points',
    {
      usual: { test: (value) => value.length > longestMatched || pairs.test(value) },
      cure: 'Write pairs of numbers.',
    },
  ],
  [
    'd',
    {
      usual: { test: (value) => value.length < longestMatched && pathData.test(value) },
      mayBeValid: (value) => /^(none$|path\()/.test(value) || readSteps(value).isWhole,
      cure: 'Export the shape again.',
    },
  ],
]
const pairs = whole(`(?:${next}${next})+`)

const formOf = new Map(
  forms.flatMap(([names, form]) => names.split(' ').map((name) => [name, form] as const)),
)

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
  const form = formOf.get(name)
  if (!form || form.usual.test(written)) return undefined
  if (!judged.has(tag) && (!paints.has(name) || isAnimation.test(tag))) return undefined
  const value = written.trim()
  if (unjudged.test(value) || form.mayBeValid?.(value, name)) return undefined
  if (name !== 'd') return `Browsers cannot use ${name}=${quoted(value)}. ${form.cure}`
  const { length } = readSteps(value).steps
  const drawn = length > 1 ? `stop drawing it after ${length} commands` : 'draw none of it'
  return `The path ${quoted(value)} has an error, so browsers ${drawn}. ${form.cure}`
}
