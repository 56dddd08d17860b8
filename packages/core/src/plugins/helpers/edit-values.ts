import { animationElements, colourProperties } from '../../base/vocabulary.js'
import { editDeclarations } from '../../css/edit.js'
import type { Declaration } from '../../css/rules.js'
import { mapTokens, printTokens, raw, type Token, tokenize } from '../../css/tokens.js'
import { type Element, walk } from '../../tree/hast.js'

/** Each function gives what takes a value's place, or nothing to leave it. */
export interface ValueEdit {
  /** For the whole value of an attribute, or of a declaration. */
  whole(name: string, value: string, isDeclared: boolean, owner: Element): string | undefined
  /** For each part of a value that may be a colour. */
  colour(css: string, owner: Element): string | undefined
}

const takesColour = /^(--|fill$|stroke$|filter$|background|border|outline)|color$|shadow$/

/** Edits values wherever a file has them: in attributes, animations, `style` and stylesheets. */
export function editValues(root: Element, edit: ValueEdit): void {
  const inTokens = (tokens: readonly Token[], owner: Element): Token[] =>
    mapTokens(tokens, (token) => {
      const replacement = edit.colour(printTokens([token]), owner)
      return replacement === undefined ? undefined : raw(replacement)
    })
  const inDeclaration = (declaration: Declaration, owner: Element): void => {
    const whole = edit.whole(declaration.name, printTokens(declaration.value), true, owner)
    if (whole !== undefined) declaration.value = [raw(whole)]
    else if (takesColour.test(declaration.name))
      declaration.value = inTokens(declaration.value, owner)
  }

  walk(root, (node) => {
    for (const [name, value] of Object.entries(node.properties)) {
      if (name === 'style') continue
      let replacement = edit.whole(name, value, false, node)
      if (replacement === undefined && holdsColours(node, name)) {
        replacement = edit.colour(value, node)
        if (/[(;]/.test(value)) replacement ??= printTokens(inTokens(tokenize(value), node))
      }
      if (replacement !== undefined) node.properties[name] = replacement
    }
    editDeclarations(node, (declaration) => inDeclaration(declaration, node))
  })
}

/** Whether a CSS property says how a drawing is painted, rather than how it is laid out. */
export function isPaintProperty(name: string): boolean {
  return takesColour.test(name) || /^(fill|stroke|font)-|opacity$/.test(name)
}

/** Whether an attribute is a colour, or the values of an animation of one. */
export function holdsColours({ tagName, properties }: Element, name: string): boolean {
  if (!animationElements.has(tagName)) return colourProperties.has(name)
  return /^(from|to|values)$/.test(name) && colourProperties.has(properties.attributeName ?? '')
}
