import { Expressions } from '../../../../src/ast/expressions.js'
import { toJsx } from '../../../../src/jsx/index.js'
import { element } from '../../../../src/tree/hast.js'
import { codeOf } from '../../plugins/edited.mjs'

/** The JSX props for these attributes of a `<rect>`, and then the code of each warning. */
export function propsFor(properties, settings) {
  const warnings = []
  const warn = (code) => warnings.push(code)
  const context = { dialect: 'react', expressions: new Expressions(), warn, ...settings }
  const code = codeOf(toJsx(element('rect', properties), context))
  return [code.slice('<rect'.length, -'/>'.length).trim(), ...warnings].join(' | ')
}
