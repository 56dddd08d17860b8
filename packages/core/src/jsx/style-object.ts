import type * as t from '@babel/types'
import { effectiveDeclarations } from '../css/effective.js'
import { parseDeclarations } from '../css/rules.js'
import { printTokens } from '../css/tokens.js'
import { words } from '../vocabulary.js'
import { typedStyles } from './attribute-types.js'
import { isTypedLayout } from './html-types.js'
import type { JsxContext } from './index.js'
import { asObject, literal, object, property } from './nodes.js'

/** Every React version leaves a number for these without `px`. */
const unitless = words(`
  opacity fillOpacity strokeOpacity stopOpacity floodOpacity strokeWidth strokeMiterlimit
  strokeDasharray strokeDashoffset fontWeight lineHeight zIndex order flexGrow flexShrink`)

/** A `style` attribute as React's style object; nothing if it has no declaration. */
export function styleObject(css: string, context: JsxContext): t.Expression | undefined {
  const declarations = effectiveDeclarations(parseDeclarations(css))
  if (declarations.length === 0) return undefined
  let isTyped = true
  const properties = declarations.map(({ name, value }) => {
    const key = styleKey(name)
    // An empty string would unset a custom property, where an empty value is a value.
    const text = printTokens(value) || ' '
    isTyped &&= typedStyles.has(key) || isTypedLayout(key, text)
    const isNumber = unitless.has(key) && /^-?\d*\.?\d+$/.test(text)
    return property(key, isNumber ? literal(Number(text)) : context.expressions.toNode(text))
  })
  // Preact's types take any property.
  return context.typescript && !isTyped && context.dialect !== 'preact'
    ? asObject(object(properties))
    : object(properties)
}

function styleKey(name: string): string {
  if (name.startsWith('--')) return name
  return name.replace(/^-ms-/, 'ms-').replace(/-+(.?)/g, (_, next: string) => next.toUpperCase())
}
