import type * as t from '@babel/types'
import { type Expressions, holdsExpression } from '../../ast/expressions.js'
import { literal, object, property } from '../../ast/nodes.js'
import { words } from '../../base/vocabulary.js'
import { effectiveDeclarations } from '../../css/effective.js'
import { type Declaration, parseDeclarations } from '../../css/rules.js'
import { printTokens } from '../../css/tokens.js'
import type { JsxPlugin } from '../plugin.js'

/** Every React version leaves a number for these without `px`. */
const unitless = words(`
  opacity fillOpacity strokeOpacity stopOpacity floodOpacity strokeWidth strokeMiterlimit
  strokeDasharray strokeDashoffset fontWeight lineHeight zIndex order flexGrow flexShrink`)

/** Turns a `style` attribute into React's style object, or drops it if it declares nothing. */
export const styleObjects: JsxPlugin = {
  name: 'style-objects',
  run(tag, { expressions }) {
    const style = tag.props.find(({ name, isFromFile }) => name === 'style' && isFromFile)
    if (!style) return
    const isAllCode = holdsExpression(style.text.charAt(0)) && !style.text.includes(':')
    if (isAllCode) return
    const declarations = effectiveDeclarations(parseDeclarations(style.text))
    style.value = object(declarations.map((declaration) => toProperty(declaration, expressions)))
    if (declarations.length === 0) tag.props = tag.props.filter((prop) => prop !== style)
  },
}

function toProperty({ name, value }: Declaration, expressions: Expressions): t.ObjectProperty {
  const key = styleKey(name)
  // An empty string would unset a custom property, where an empty value is a value.
  const text = printTokens(value) || ' '
  const isNumber = unitless.has(key) && /^-?\d*\.?\d+$/.test(text)
  return property(key, isNumber ? literal(Number(text)) : expressions.toNode(text))
}

function styleKey(name: string): string {
  if (name.startsWith('--')) return name
  return name.replace(/^-ms-/, 'ms-').replace(/-+(.?)/g, (_, next: string) => next.toUpperCase())
}
