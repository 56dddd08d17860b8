import { colourKey } from '../css/colour.js'
import { editDeclarations } from '../css/edit.js'
import type { Declaration } from '../css/rules.js'
import { mapTokens, printTokens, raw, type Token, tokenize } from '../css/tokens.js'
import { type Element, walk } from '../tree/hast.js'
import { animationElements, colourProperties } from '../base/vocabulary.js'
import type { BuiltInPlugin } from '../options/compilation.js'

const takesColour = /^(--|fill$|stroke$|filter$|background|border|outline)|color$|shadow$/

/** `replaceAttrValues`: swaps whole attribute values, and colours wherever and however written. */
export const replaceValues: BuiltInPlugin = {
  name: 'replace-values',
  run(root, compilation) {
    const exact = new Map<string, string>()
    const colours = new Map<string | undefined, string>()
    for (const [old, given] of Object.entries(compilation.options.replaceAttrValues ?? {})) {
      const replacement = compilation.optionValue(String(given))
      const key = colourKey(old)
      if (key) colours.set(key, replacement)
      // As in SVGR, a number is too common to mean one thing.
      if (old.trim() === '' || Number.isNaN(Number(old))) exact.set(old, replacement)
    }
    if (exact.size === 0) return

    const replaceColour = (css: string): string | undefined =>
      exact.get(css) ?? colours.get(colourKey(css))
    const inTokens = (tokens: readonly Token[]): Token[] =>
      mapTokens(tokens, (token) => {
        const css = printTokens([token])
        const replacement = colourKey(css) && replaceColour(css)
        return replacement ? raw(replacement) : undefined
      })
    const inDeclaration = (declaration: Declaration): void => {
      if (!takesColour.test(declaration.name)) return
      const whole = exact.get(printTokens(declaration.value))
      declaration.value = whole === undefined ? inTokens(declaration.value) : [raw(whole)]
    }

    walk(root, (node) => {
      for (const [name, value] of Object.entries(node.properties)) {
        if (name === 'style') continue
        let replacement = exact.get(value)
        if (replacement === undefined && holdsColours(node, name)) {
          replacement = replaceColour(value)
          if (/[(;]/.test(value)) replacement ??= printTokens(inTokens(tokenize(value)))
        }
        if (replacement !== undefined) node.properties[name] = replacement
      }
      editDeclarations(node, inDeclaration)
    })
  },
}

/** Whether an attribute is a colour, or the values of an animation of one. */
export function holdsColours({ tagName, properties }: Element, name: string): boolean {
  if (!animationElements.has(tagName)) return colourProperties.has(name)
  return /^(from|to|values)$/.test(name) && colourProperties.has(properties.attributeName ?? '')
}
