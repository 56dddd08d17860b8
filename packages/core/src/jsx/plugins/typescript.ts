import type * as t from '@babel/types'
import { holdsExpression } from '../../ast/expressions.js'
import { isTypedElement, isTypedHandler, isTypedHtml, isTypedLayout } from '../../ast/html-types.js'
import { asObject } from '../../ast/nodes.js'
import { isTyped, isUntypedInNative, isUntypedInPreact, typedStyles } from '../../ast/svg-types.js'
import { type Space, words } from '../../base/vocabulary.js'
import { propNameOf } from '../../tree/prop-names.js'
import type { JsxContext, JsxPlugin, JsxProp } from '../plugin.js'

type Accepts = (prop: JsxProp, tagName: string, space: Space) => boolean

/** The styles that design tools write, with the keywords that React's types accept for each. */
const keywordStyles: Record<string, ReadonlySet<string>> = {
  clipRule: words('nonzero evenodd'),
  fillRule: words('nonzero evenodd'),
  isolation: words('auto isolate'),
  maskType: words('alpha luminance'),
  mixBlendMode: words(`
    normal multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light
    difference exclusion hue saturation color luminosity`),
  strokeLinecap: words('butt round square'),
  strokeLinejoin: words('miter round bevel'),
  textAnchor: words('start middle end'),
}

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

/** The text of a value, also where `replaceAttrValues` has put it there. */
function literalText({ value, text }: JsxProp): string {
  return typeof value === 'object' && value.type === 'StringLiteral' ? value.value : text
}

function isHtmlProp(prop: JsxProp, tagName: string): boolean {
  const value = isNumber(prop) ? 0 : prop.value === true || prop.text
  return !isTypedElement(tagName) || isTypedHtml(tagName, prop.name, value)
}

function isCommonProp(prop: JsxProp, reactName: string, space: Space): boolean {
  if (holdsExpression(prop.text) && isTypedHandler(prop.name)) return true
  if (isNumber(prop) && (space === 'svg' || prop.name === 'tabIndex')) return true
  return isTyped(reactName, literalText(prop), space)
}

function isUntypedStyle(style: JsxProp['value']): style is t.ObjectExpression {
  if (typeof style !== 'object' || style.type !== 'ObjectExpression') return false
  return style.properties.some((entry) => {
    if (entry.type !== 'ObjectProperty' || entry.key.type !== 'Identifier') return true
    const text = entry.value.type === 'StringLiteral' ? entry.value.value : ''
    return !isTypedStyle(entry.key.name, text)
  })
}

function isTypedStyle(key: string, text: string): boolean {
  if (typedStyles.has(key) || isTypedLayout(key, text)) return true
  return Object.hasOwn(keywordStyles, key) && keywordStyles[key]!.has(text)
}
