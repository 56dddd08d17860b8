import type { BuiltInPlugin } from '../../picture/builder.js'
import { childElements, type Element } from '../../tree/hast.js'
import { textElements } from './elements.js'
import { print, splitUnit } from './numbers.js'
import { lengthAttributes } from './values.js'

const browserFontSize = 16

/** Turns `em` and `ex` into pixels, since devices know a font size only in text, and start at 12. */
export const fontUnits: BuiltInPlugin = {
  name: 'native-font-units',
  run(root) {
    let needsDefault = false
    const visit = (node: Element, inherited: number, isInheritedSet: boolean): void => {
      const { tagName, properties } = node
      const [amount, unit] = splitUnit(properties['font-size'] ?? '1em')
      const size = unit === '' ? amount : (amount * inherited) / (unit === '%' ? 100 : 1)
      const isSet = isInheritedSet || unit === ''
      if (tagName === 'text' && !isSet) needsDefault = true
      for (const [name, value] of Object.entries(properties)) {
        // The position of text follows its font, also in a copy that `<use>` gives another size.
        const followsFont = textElements.has(tagName) && /^d?[xy]$/.test(name)
        if (lengthAttributes.has(name) && !followsFont) properties[name] = inPixels(value, size)
      }
      for (const child of childElements(node)) visit(child, size, isSet)
    }
    visit(root, browserFontSize, false)

    if (!needsDefault) return
    const [amount, unit] = splitUnit(root.properties['font-size'] ?? '1em')
    root.properties['font-size'] = print((amount * browserFontSize) / (unit === '%' ? 100 : 1))
  },
}

function inPixels(list: string, fontSize: number): string {
  return list.replace(/\S+e[mx]\b/g, (length) => {
    const [amount, unit] = splitUnit(length)
    const pixels = (amount * fontSize) / (unit === 'ex' ? 2 : 1)
    return Number.isFinite(pixels) ? print(pixels) : length
  })
}
