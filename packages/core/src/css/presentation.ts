import { holdsExpression } from '../ast/expressions.js'
import { once } from '../base/once.js'
import { shapeElements, words } from '../base/vocabulary.js'
import {
  isPresentationAttribute,
  isSureValue,
  listOf,
  matching,
  number,
  size,
} from '../svg/properties.js'
import { type Longhand, longhandsOf } from './shorthands.js'

/** The properties that are attributes on some elements only. The root is `:root`. */
const geometry = new Map([
  [':root', words('width height')],
  ['rect', words('x y width height rx ry')],
  ['circle', words('cx cy r')],
  ['ellipse', words('cx cy rx ry')],
])
const isExtent = matching(`0|${size}(?:px|%|em)`)
const transformable = new Set([...shapeElements, 'g', 'use', 'text', 'image'])
const step = [
  String.raw`matrix\( ?${listOf(number, '{5}')} ?\)`,
  String.raw`translate\( ?${listOf(`(?:0|${number}px)`, '?')} ?\)`,
  String.raw`scale\( ?${listOf(number, '?')} ?\)`,
  String.raw`(?:rotate|skewX|skewY)\( ?${number}deg ?\)`,
].join('|')
// Unlike CSS, the attribute is case-sensitive.
const plainTransform = once(() => new RegExp(`^(?:(?:${step}) ?)+$`))

/** Page resets set these on every `<svg>`, and would beat an attribute. */
const resetOnRoot = words('display overflow')

/** Whether a property is an attribute on any element. */
export function hasAttributeForm(name: string): boolean {
  return (
    isPresentationAttribute(name) ||
    name === 'transform' ||
    [...geometry.values()].some((names) => names.has(name))
  )
}

/** The attributes that say what a declaration says on this tag, or on `:root`; else nothing. */
export function toAttributes(name: string, value: string, tag: string): Longhand[] | undefined {
  if (name === 'transform') {
    const isPlain = transformable.has(tag) && plainTransform().test(value)
    return isPlain ? [[name, value.replace(/px|deg/g, '')]] : undefined
  }
  if (geometry.get(tag)?.has(name)) {
    return isExtent(value) ? [[name, value.replace(/px$/i, '')]] : undefined
  }
  if (tag === ':root' && resetOnRoot.has(name)) return undefined
  // A line height has no attribute, and a variable may stand for any part of a font.
  if (name === 'font' && /\/|var\(/i.test(value)) return undefined
  const longhands = longhandsOf(name, value)
  return longhands.every(isSure) ? longhands : undefined
}

const isVariable = matching(String.raw`var\(--[\w-]+ ?(?:,[^!;]*)?\)`)

function isSure([name, value]: Longhand): boolean {
  if (!isPresentationAttribute(name)) return false
  return (
    isSureValue(name, value) || value === 'inherit' || holdsExpression(value) || isVariable(value)
  )
}
