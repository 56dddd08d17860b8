import { holdsExpression } from '../ast/expressions.js'
import { string } from '../ast/nodes.js'
import { colourKey } from '../svg/colour.js'
import { colourKeysIn } from '../css/twins.js'
import { isDropIn } from '../options/drop-in.js'
import type { BuiltInPlugin, PictureBuilder } from '../picture/builder.js'
import { inPlaceOf } from '../picture/file-values.js'
import { editValues, isPaintProperty } from './helpers/edit-values.js'

/** `replaceAttrValues`: swaps whole values, and colours wherever and however written. */
export const replaceValues: BuiltInPlugin = {
  name: 'replace-values',
  run(root, builder) {
    const { replaceAttrValues } = builder.options
    if (!replaceAttrValues) return
    const exact = new Map<string, string>()
    const colours = new Map<string, string>()
    for (const [old, given] of Object.entries(replaceAttrValues)) {
      const replacement = replacementFor(given, builder)
      const key = colourKey(old)
      if (key) colours.set(key, replacement)
      // As in SVGR, a number is too common to mean one thing.
      if (old.trim() === '' || Number.isNaN(Number(old))) exact.set(old, replacement)
    }
    if (exact.size === 0) return

    if (isDropIn(builder.options)) {
      // A colour that SVGR did not match has been showing as the file has it.
      return editValues(root, {
        whole: (_, value, isDeclared) =>
          isDeclared ? undefined : inPlaceOf(value, exact.get(value), builder),
        colour: () => undefined,
      })
    }
    const keyOf = colourKeysIn(root)
    editValues(root, {
      whole: (name, value, isDeclared) =>
        isDeclared && !isPaintProperty(name)
          ? undefined
          : inPlaceOf(value, exact.get(value), builder),
      colour(css) {
        const key = keyOf(css)
        return key && inPlaceOf(css, exact.get(css) ?? colours.get(key), builder)
      },
    })
  },
}

function replacementFor(given: string, builder: PictureBuilder): string {
  const value = builder.optionValue(given)
  // The native plugins respell or drop the text that they meet, and pass code through.
  const needsCover = builder.target.isNative && !holdsExpression(value)
  return needsCover ? builder.expressions.add(string(value)) : value
}
