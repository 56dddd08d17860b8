import type * as t from '@babel/types'
import { parseExpression } from '../ast/babel.js'
import { readsVariable } from '../ast/expressions.js'
import { conditional, identifier, literal, logical } from '../ast/nodes.js'
import { numericProps } from '../ast/svg-types.js'
import { SvgcastError } from '../base/errors.js'
import { isBindingName } from '../base/names.js'
import { colourKeysIn } from '../css/twins.js'
import type { BuiltInPlugin, PictureBuilder } from '../picture/builder.js'
import { paintKey, type ValueProp, valuePropsOf } from '../options/value-props.js'
import { classicFactory } from '../target/runtime.js'
import type { Element } from '../tree/hast.js'
import { propNameOf } from '../tree/prop-names.js'
import { editValues } from './helpers/edit-values.js'

/** The component's code, or React, gives these another meaning. */
const reserved =
  /^(props|ref|key|children|uid|nonce|svgRef|style|className|undefined|(useS|s)vgcast[A-Z]\w*)$/

/** `valueProps`: props that stand for a colour or an attribute, and default to the file's value. */
export const valueProps: BuiltInPlugin = {
  name: 'value-props',
  props: (options) =>
    valuePropsOf(options).map((prop) => ({
      name: prop.name,
      type: isNumeric(prop) ? 'size' : 'string',
      owner: 'valueProps',
    })),
  run(root, builder) {
    const props = valuePropsOf(builder.options)
    if (props.length === 0) return
    for (const prop of props) check(prop, builder)

    const standIn = (prop: ValueProp, value: string, owner: Element): string => {
      const isNumber = isNumeric(prop) && String(Number(value)) === value
      const own = isNumber ? literal(Number(value)) : builder.expressions.toNode(value)
      return builder.expressions.add(
        owner.tagName === 'style'
          ? asCssValue(prop, own)
          : logical('??', identifier(prop.name), own),
      )
    }
    const keyOf = colourKeysIn(root)
    editValues(root, {
      whole(name, value, _isDeclared, owner) {
        const prop = props.find(({ attribute }) => attribute === name)
        return prop && standIn(prop, value, owner)
      },
      colour(css, owner) {
        const key = paintKey(css) ?? keyOf(css)
        const prop = key ? props.find(({ colour }) => colour === key) : undefined
        return prop && standIn(prop, css, owner)
      },
    })
  },
}

/** A prop may hold a visitor's text, which must not start a declaration, a rule or a tag. */
function asCssValue({ name }: ValueProp, own: t.Expression): t.Expression {
  const given = parseExpression(`${name}.toString().replace(/[;{}<]/g, "")`)
  return conditional(parseExpression(`${name} != null`), given, own)
}

function isNumeric({ attribute }: ValueProp): boolean {
  return attribute !== undefined && numericProps.has(propNameOf(attribute, 'svg')?.name ?? '')
}

function check(
  { name, colour, attribute }: ValueProp,
  { options, state, target }: PictureBuilder,
): void {
  const fail = (reason: string): never => {
    const message = `In valueProps, ${JSON.stringify(name)} ${reason}.`
    throw new SvgcastError('bad-option', message, { filePath: state.filePath })
  }
  // JSX may compile to calls of a function such as `h`.
  const { classic } = target.runtime
  const isTaken = reserved.test(name) || (classic && readsVariable(classicFactory(classic), name))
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
