import type * as t from '@babel/types'
import { holdsExpression } from '../../ast/expressions.js'
import { isTypedElement, isTypedHandler, isTypedHtml, isTypedLayout } from '../../ast/html-types.js'
import { asObject } from '../../ast/nodes.js'
import { isTyped, isUntypedInNative, isUntypedInPreact, typedStyles } from '../../ast/svg-types.js'
import type { Space } from '../../base/vocabulary.js'
import { propNameOf } from '../../tree/prop-names.js'
import type { JsxContext, JsxPlugin, JsxProp } from '../plugin.js'

type Accepts = (prop: JsxProp, tagName: string, space: Space) => boolean

/** What each dialect's types are sure to accept. */
const accepts: Record<JsxContext['dialect'], Accepts> = {
  react: (prop, tagName, space) =>
    (space !== 'svg' && isHtmlProp(prop, tagName)) || isCommonProp(prop, prop.name, space),
  preact: (prop, _, space) =>
    isCommonProp(prop, propNameOf(prop.name, space)?.name ?? prop.name, space) &&
    !isUntypedInPreact(prop.name, prop.text),
  verbatim: ({ name }, tagName) => !isUntypedInNative(tagName, name),
}

/** Widens the type of each prop that works in a browser but that strict TypeScript would refuse. */
export const typescript: JsxPlugin = {
  name: 'typescript',
  run({ tagName, space, props }, { typescript, dialect }) {
    if (!typescript) return
    // React's types know only HTML's elements of these names.
    const typedAs = space === 'svg' && /^(a|style|title)$/.test(tagName) ? 'html' : space
    for (const prop of props) {
      if (prop.name !== 'style') prop.isUntyped = !accepts[dialect](prop, tagName, typedAs)
      // Preact's types take any property, and a native style is built to fit.
      else if (dialect === 'react' && isUntypedStyle(prop.value)) prop.value = asObject(prop.value)
    }
  },
}

function isNumber({ value, text }: JsxProp): boolean {
  return typeof value === 'object' && !holdsExpression(text)
}

function isHtmlProp(prop: JsxProp, tagName: string): boolean {
  const value = isNumber(prop) ? 0 : prop.value === true || prop.text
  return !isTypedElement(tagName) || isTypedHtml(tagName, prop.name, value)
}

function isCommonProp(prop: JsxProp, reactName: string, space: Space): boolean {
  if (holdsExpression(prop.text) && isTypedHandler(prop.name)) return true
  if (isNumber(prop) && (space === 'svg' || prop.name === 'tabIndex')) return true
  return isTyped(reactName, prop.text, space)
}

function isUntypedStyle(style: JsxProp['value']): style is t.ObjectExpression {
  if (typeof style !== 'object' || style.type !== 'ObjectExpression') return false
  return style.properties.some((entry) => {
    if (entry.type !== 'ObjectProperty' || entry.key.type !== 'Identifier') return true
    const text = entry.value.type === 'StringLiteral' ? entry.value.value : ''
    return !typedStyles.has(entry.key.name) && !isTypedLayout(entry.key.name, text)
  })
}
