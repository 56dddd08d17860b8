import { holdsExpression } from '../../ast/expressions.js'
import { isNumericHtml } from '../../ast/html-types.js'
import { literal } from '../../ast/nodes.js'
import { numericProps } from '../../ast/svg-types.js'
import type { JsxPlugin } from '../plugin.js'

/** Turns text into the code that it stands for, a number or a flag, where the prop takes one. */
export const values: JsxPlugin = {
  name: 'values',
  run({ tagName, space, props }, { expressions, mayRespellNumbers }) {
    for (const prop of props) {
      const { name, text } = prop
      const isNumeric = space === 'svg' ? numericProps.has(name) : isNumericHtml(tagName, name)
      if (holdsExpression(text)) prop.value = expressions.toNode(text)
      else if (isNumeric && isExactNumber(text, mayRespellNumbers))
        prop.value = literal(Number(text))
      else if (prop.isFlag && (text === '' || !/^(download|capture)$/.test(name))) prop.value = true
    }
  },
}

/** Whether the number prints as this same text again, so that `01` and `1.50` stay strings. */
function isExactNumber(text: string, mayRespell: boolean): boolean {
  const spelt = mayRespell ? text.replace(/^(-?)\./, '$10.') : text
  return /^-?\d/.test(spelt) && String(Number(spelt)) === spelt
}
