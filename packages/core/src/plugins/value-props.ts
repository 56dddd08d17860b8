import { identifier, literal, logical } from '../ast/nodes.js'
import { numericProps } from '../ast/svg-types.js'
import { SvgcastError } from '../base/errors.js'
import { isBindingName } from '../base/names.js'
import { words } from '../base/vocabulary.js'
import type { BuiltInPlugin, Compilation } from '../options/compilation.js'
import { paintKey, type ValueProp, valuePropsOf } from '../options/value-props.js'
import { propNameOf } from '../tree/prop-names.js'
import { editValues } from './edit-values.js'

/** The component's code, or React, gives these another meaning. */
const reserved = words('props ref key children uid nonce svgRef style className')

/** `valueProps`: props that stand for a colour or an attribute, and default to the file's value. */
export const valueProps: BuiltInPlugin = {
  name: 'value-props',
  run(root, compilation) {
    const props = valuePropsOf(compilation.options)
    if (props.length === 0) return
    for (const prop of props) {
      check(prop, compilation)
      const type = isNumeric(prop) ? 'size' : 'string'
      compilation.ownProps.push({ name: prop.name, type })
    }

    const standIn = (prop: ValueProp | undefined, value: string): string | undefined => {
      if (!prop) return undefined
      const isNumber = isNumeric(prop) && String(Number(value)) === value
      const own = isNumber ? literal(Number(value)) : compilation.expressions.toNode(value)
      return compilation.expressions.add(logical('??', identifier(prop.name), own))
    }
    editValues(root, {
      whole: (name, value) =>
        standIn(
          props.find(({ attribute }) => attribute === name),
          value,
        ),
      colour(css) {
        const key = paintKey(css)
        return (
          key &&
          standIn(
            props.find(({ colour }) => colour === key),
            css,
          )
        )
      },
    })
  },
}

function isNumeric({ attribute }: ValueProp): boolean {
  return attribute !== undefined && numericProps.has(propNameOf(attribute, 'svg')?.name ?? '')
}

function check({ name, colour, attribute }: ValueProp, { options, state }: Compilation): void {
  const fail = (reason: string): never => {
    const message = `In valueProps, ${JSON.stringify(name)} ${reason}.`
    throw new SvgcastError('bad-option', message, { filePath: state.filePath })
  }
  const isTaken =
    reserved.has(name) ||
    (name === 'size' && options.sizeProp) ||
    (/^title(Id)?$/.test(name) && (options.titleProp || options.a11y)) ||
    (/^desc(Id)?$/.test(name) && options.descProp)
  if (!isBindingName(name) || !/^\p{Ll}/u.test(name)) fail('is not a prop name such as "accent"')
  if (isTaken) fail('is a name that the component already uses')
  const isAttribute =
    attribute && (attribute.startsWith('data-') || propNameOf(attribute, 'svg')?.isKnown)
  if (!colour && (!isAttribute || /^(id|style|class)$/.test(attribute))) {
    fail(
      `must stand for a colour or for an attribute such as "stroke-width", not ${JSON.stringify(options.valueProps?.[name])}`,
    )
  }
}
