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
      if (isNumeric && ((mayRespellNumbers && isDecimal(text)) || isExactNumber(text)))
        prop.value = literal(Number(text))
      else if (holdsExpression(text)) prop.value = expressions.toNode(text)
      else if (mayRespellNumbers && name.startsWith('data-') && isExactNumber(text))
        prop.value = literal(Number(text))
      else if (prop.isFlag && (text === '' || !/^(download|capture)$/.test(name))) prop.value = true
    }
  },
}

/** Whether the number prints as this same text again, so that `01` and `1.50` stay strings. */
function isExactNumber(text: string): boolean {
  return /^-?\d/.test(text) && String(Number(text)) === text
}

/** Whether it is a number in any spelling that SVG allows. Leading zeros suggest a name. */
function isDecimal(text: string): boolean {
  return /^-?(?:(?:0|[1-9]\d*)(?:\.\d+)?|\.\d+)(?:e[-+]?\d{1,2})?$/i.test(text)
}
