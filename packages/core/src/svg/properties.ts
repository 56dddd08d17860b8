import { once } from '../base/once.js'
import { colourKey } from './colour.js'

/**
 * Says whether every browser reads a value, and reads it alike in CSS and in an attribute. A "no"
 * does not mean that the value is wrong, so it must never cost the picture.
 */
type Test = (value: string) => boolean

export const size = String.raw`\+?(?:\d*\.)?\d+(?:e[-+]?\d+)?`
export const number = `-?${size}`
const unit = '(?:px|pt|pc|mm|cm|in|em|ex|rem)'
const url = String.raw`url\( ?(?:[^\s"'()\\]+|"[^"\\]*"|'[^'\\]*') ?\)`
const dash = `${size}(?:${unit}|%)?`
const word = String.raw`(?!(?:inherit|initial|unset|revert|default)\b)-?[a-z_\u0080-\uFFFE][\w\u0080-\uFFFE-]*`
const generic = '(?:serif|sans-serif|monospace|cursive|fantasy|system-ui)'
const family = String.raw`(?:"[^"\\]*"|'[^'\\]*'|(?!${generic} \w)${word}(?: ${word})*)`

export function matching(source: string): Test {
  const pattern = once(() => new RegExp(`^(?:${source})$`, 'i'))
  return (value) => pattern().test(value)
}

export const listOf = (item: string, count: string): string => `${item}(?: ?, ?${item})${count}`
const alpha = `(?: ?, ?${number}%?)?`
const isColourFunction = matching(
  String.raw`rgba?\( ?(?:${listOf(number, '{2}')}|${listOf(`${number}%`, '{2}')})${alpha} ?\)|` +
    String.raw`hsla?\( ?${number} ?, ?${listOf(`${number}%`, '{1}')}${alpha} ?\)`,
)
const isColour: Test = (value) =>
  value.includes('(')
    ? isColourFunction(value)
    : value.toLowerCase() === 'currentcolor' || colourKey(value) !== undefined

const isPlainPaint = matching(`none|context-fill|context-stroke|${url}(?: none)?`)
const leadingUrl = new RegExp(`^${url} `, 'i')
const isPaint: Test = (value) => isPlainPaint(value) || isColour(value.replace(leadingUrl, ''))

const table: [names: string, test: Test | string][] = [
  ['fill stroke', isPaint],
  ['color stop-color flood-color lighting-color', isColour],
  ['opacity fill-opacity stroke-opacity stop-opacity flood-opacity', `${number}%?`],
  ['clip-path mask filter marker-start marker-mid marker-end', `none|${url}`],
  ['fill-rule clip-rule', 'nonzero|evenodd'],
  ['stroke-width', dash],
  ['stroke-dashoffset', `-?${dash}`],
  ['stroke-dasharray', `none|${dash}(?:(?: ?, ?| )${dash})*`],
  ['stroke-linecap', 'butt|round|square'],
  ['stroke-linejoin', 'miter|round|bevel'],
  ['stroke-miterlimit', String.raw`[1-9]\d*(?:\.\d+)?`],
  ['paint-order', String.raw`normal|(?!.*\b(\w+) .*\b\1)(?:(?:fill|stroke|markers)(?: |$))+`],
  ['vector-effect', 'none|non-scaling-stroke'],
  ['display', 'none|inline|block|inline-block'],
  ['visibility', 'visible|hidden|collapse'],
  ['overflow', 'visible|hidden|scroll|auto'],
  ['pointer-events', 'none|auto|all|fill|stroke|painted|visible(?:Painted|Fill|Stroke)?'],
  ['shape-rendering', 'auto|optimizeSpeed|crispEdges|geometricPrecision'],
  ['text-rendering', 'auto|optimizeSpeed|optimizeLegibility|geometricPrecision'],
  ['image-rendering', 'auto|optimizeSpeed|optimizeQuality|pixelated'],
  ['color-rendering', 'auto|optimizeSpeed|optimizeQuality'],
  ['color-interpolation color-interpolation-filters', 'auto|sRGB|linearRGB'],
  ['font-family', listOf(family, '*')],
  ['font-size', `0|${size}(?:${unit}|%)|(?:xx?-)?(?:small|large)|medium|smaller|larger`],
  ['font-style', 'normal|italic|oblique'],
  ['font-variant', 'normal|small-caps'],
  ['font-weight', String.raw`normal|bold|bolder|lighter|[1-9]\d\d`],
  ['font-stretch', 'normal|(?:(?:ultra|extra|semi)-)?(?:condensed|expanded)'],
  ['letter-spacing word-spacing', `normal|0|${number}${unit}`],
  ['text-anchor', 'start|middle|end'],
  ['text-decoration', 'none|underline|overline|line-through'],
  ['dominant-baseline', 'auto|alphabetic|ideographic|middle|central|mathematical|hanging'],
  ['alignment-baseline', 'baseline|alphabetic|ideographic|middle|central|mathematical'],
  ['baseline-shift', `baseline|sub|super|0|${number}(?:${unit}|%)`],
  ['direction', 'ltr|rtl'],
  ['writing-mode', 'lr|lr-tb|rl|rl-tb|tb|tb-rl|horizontal-tb|vertical-rl|vertical-lr'],
]

const tests = once(
  () =>
    new Map(
      table.flatMap(([names, given]) => {
        const test = typeof given === 'string' ? matching(given) : given
        return names.split(' ').map((name) => [name, test] as const)
      }),
    ),
)

/** Whether a property is an attribute on every SVG element. */
export function isPresentationAttribute(name: string): boolean {
  return tests().has(name)
}

/** Whether a property's value is sure to be valid. */
export function isSureValue(name: string, value: string): boolean {
  return tests().get(name)?.(value) === true
}
