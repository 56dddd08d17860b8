import type * as t from '@babel/types'
import { binary, call, conditional, identifier, literal, logical } from '../../ast/nodes.js'
import type { PictureBuilder } from '../../picture/builder.js'
import type { Element } from '../../tree/hast.js'
import { toPixels, viewBoxOf } from '../../tree/lengths.js'

type Side = 'width' | 'height'
export type Proportions = Record<Side, number>

const sides = [
  ['width', 'height'],
  ['height', 'width'],
] as const

/** As for an `<img>`, the file's width and height decide, and without both its `viewBox`. */
export function proportionsOf({ properties }: Element): Proportions | undefined {
  const [width, height] = [toPixels(properties.width), toPixels(properties.height)]
  if (width && height) return { width, height }
  const [, , across = 0, down = 0] = viewBoxOf(properties.viewBox)
  return across > 0 && down > 0 ? { width: across, height: down } : undefined
}

/**
 * `dimensions: 'scale'`: makes each side follow a prop for the other. `unsized` has the sides for
 * when no prop gives one; with `icon`, that size is the longer side's.
 *
 *     width={width ?? (height === undefined ? 120 : (Number(height) * 120) / 30 || undefined)}
 */
export function addScaleProps(
  { properties }: Element,
  proportions: Proportions | undefined,
  unsized: Record<Side, string | undefined>,
  builder: PictureBuilder,
): void {
  const { options, target, expressions } = builder
  // For a length such as "50%", a browser works out the missing side. A device draws nothing.
  const unknown = (): t.Expression => (target.isNative ? literal('100%') : identifier('undefined'))

  for (const [side, other] of sides) {
    if (!proportions) {
      const own = unsized[side] === undefined ? [] : [lengthNode(unsized[side], builder)]
      const given = options.sizeProp ? [side, 'size'] : [side]
      properties[side] = expressions.add(logical('??', ...given.map(identifier), ...own))
      continue
    }
    const inProportion = (length: t.Expression): t.Expression =>
      logical('||', scaled(length, proportions[side], proportions[other]), unknown())
    const isShorter = proportions[side] < proportions[other]

    let own = unsized[side] === undefined ? undefined : lengthNode(unsized[side], builder)
    if (isShorter && options.icon !== false && own) {
      const text = scaledText(unsized[side] ?? '', proportions[side] / proportions[other])
      own = text === undefined ? inProportion(own) : lengthNode(text, builder)
    }
    if (options.sizeProp && !isShorter && own) own = logical('??', identifier('size'), own)

    const followed = options.sizeProp && isShorter ? [other, 'size'] : [other]
    const given = (): t.Expression => logical('??', ...followed.map(identifier))
    const isUnsized = binary('===', given(), identifier('undefined'))
    const otherwise =
      own || target.isNative
        ? conditional(isUnsized, own ?? identifier('undefined'), inProportion(given()))
        : inProportion(given())
    properties[side] = expressions.add(logical('??', identifier(side), otherwise))
  }
}

/** A length of the root as code: a number where it is one. */
export function lengthNode(length: string, { expressions }: PictureBuilder): t.Expression {
  return Number.isFinite(Number(length)) ? literal(Number(length)) : expressions.toNode(length)
}

function scaled(length: t.Expression, times: number, dividedBy: number): t.Expression {
  const number = call(identifier('Number'), length)
  if (times === dividedBy) return number
  return binary('/', binary('*', number, literal(times)), literal(dividedBy))
}

/** Nothing for code, a percentage or a function. */
function scaledText(length: string, factor: number): string | undefined {
  const [, amount, unit] = /^(\d*\.?\d+)([a-z]*)$/i.exec(length) ?? []
  return amount && `${Number((Number(amount) * factor).toPrecision(4))}${unit}`
}
