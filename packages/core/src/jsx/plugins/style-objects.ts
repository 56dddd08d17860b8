import type * as t from '@babel/types'
import { holdsExpression } from '../../ast/expressions.js'
import { literal, object, property } from '../../ast/nodes.js'
import { words } from '../../base/vocabulary.js'
import { effectiveDeclarations } from '../../css/effective.js'
import { type Declaration, parseDeclarations } from '../../css/rules.js'
import { printTokens } from '../../css/tokens.js'
import type { JsxContext, JsxPlugin } from '../plugin.js'

/** Every React version leaves a number for these without `px`. */
const unitless = words(`
  opacity fillOpacity strokeOpacity stopOpacity floodOpacity strokeWidth strokeMiterlimit
  strokeDasharray strokeDashoffset fontWeight lineHeight zIndex order flexGrow flexShrink`)

/** For these, a number means pixels: React adds the unit, or SVG needs none. */
const inPixels = words('fontSize letterSpacing wordSpacing strokeWidth strokeDashoffset')

/** Turns a `style` attribute into React's style object, or drops it if it declares nothing. */
export const styleObjects: JsxPlugin = {
  name: 'style-objects',
  run(tag, context) {
    const style = tag.props.find(({ name, isFromFile }) => name === 'style' && isFromFile)
    if (!style) return
    const isAllCode = holdsExpression(style.text.charAt(0)) && !style.text.includes(':')
    if (isAllCode) return
    const declarations = effectiveDeclarations(parseDeclarations(style.text))
    style.value = object(declarations.map((declaration) => toProperty(declaration, context)))
    if (declarations.length === 0) tag.props = tag.props.filter((prop) => prop !== style)
  },
}

function toProperty({ name, value }: Declaration, context: JsxContext): t.ObjectProperty {
  const key = styleKey(name)
  // An empty string would unset a custom property, where an empty value is a value.
  const text = printTokens(value) || ' '
  const isNumber = unitless.has(key) && /^-?\d*\.?\d+$/.test(text)
  const mayDropUnit = context.mayRespellNumbers && context.dialect === 'react' && inPixels.has(key)
  if (isNumber || (mayDropUnit && /^\d+px$/.test(text)))
    return property(key, literal(Number.parseFloat(text)))
  return property(key, context.expressions.toNode(text))
}

function styleKey(name: string): string {
  if (name.startsWith('--')) return name
  return name.replace(/^-ms-/, 'ms-').replace(/-+(.?)/g, (_, next: string) => next.toUpperCase())
}
