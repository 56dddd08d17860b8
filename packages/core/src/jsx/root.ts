import type * as t from '@babel/types'
import { SvgcastError } from '../base/errors.js'
import { words } from '../base/vocabulary.js'
import { type FileRequest, optionNode } from '../options/request.js'
import type { ResolvedOptions } from '../options/types.js'
import type { Picture } from '../picture/picture.js'
import type { Target } from '../target/index.js'
import { type Element, text } from '../tree/hast.js'
import { propNameOf } from '../tree/prop-names.js'
import type { JsxAttribute } from './attributes.js'
import { toJsx } from './index.js'
import {
  asObject,
  binary,
  call,
  concatenation,
  conditional,
  identifier,
  jsxAttribute,
  jsxSpread,
  literal,
  logical,
  member,
  object,
  property,
  spread,
  string,
} from '../ast/nodes.js'

type PropValue = string | number | boolean

const mergeable = words('StringLiteral ObjectExpression TSAsExpression')

/** The picture's tree as JSX, with the component's props on its root. */
export function toRootJsx(picture: Picture): t.JSXElement {
  const { root, expressions } = picture
  const { options } = picture.request
  const whole = options.childrenProp
    ? { ...root, children: [...root.children, text(expressions.add(identifier('children')))] }
    : root
  const jsx = toTreeJsx(whole, picture, options.typescript)
  addRootProps(jsx, picture, options)
  return jsx
}

/** A tree as JSX in the picture's dialect. */
export function toTreeJsx(
  root: Element,
  { request, expressions }: Picture,
  typescript: boolean,
): t.JSXElement {
  const { options, target, warn } = request
  const { dialect } = target
  // `keepIds` promises that its elements stay as they are written.
  const mayRespellNumbers = !options.keepIds
  return toJsx(root, { dialect, typescript, mayRespellNumbers, expressions, warn })
}

/** Gives the root element the component's props: `svgProps`, the ref, ARIA links and the spread. */
export function addRootProps(
  { openingElement }: t.JSXElement,
  { request, rootProps }: Picture,
  options: ResolvedOptions,
): void {
  const { attributes } = openingElement
  const { target, isImported } = request
  const set = (name: string, value: t.Expression): void => {
    const index = indexOf(attributes, name)
    const isUntyped = options.typescript && !isImported && isUntypedOnRoot(name, value, target)
    attributes[index === -1 ? attributes.length : index] = isUntyped
      ? jsxSpread(asObject(object([property(name, value)])))
      : jsxAttribute(name, value)
  }
  for (const [name, value] of Object.entries(options.svgProps ?? {})) {
    const prop = propName(name, request)
    set(prop, optionValue(asItsType(prop, value, target), request))
  }
  if (options.ref || options.svgRef) set('ref', identifier(options.ref ? 'ref' : 'svgRef'))
  for (const [name, value] of rootProps) set(name, value)

  if (!options.expandProps) return
  const merged = options.mergeProps ? takeMerged(attributes, request) : []
  const props = jsxSpread(identifier('props'))
  if (options.expandProps === 'start') attributes.unshift(props)
  else attributes.push(props)
  attributes.push(...merged)
}

/** A flag can only give text, and a config file gives what suits React. */
function asItsType(prop: string, value: PropValue, { dialect }: Target): PropValue {
  if (prop === 'tabIndex' && /^-?\d+$/.test(String(value))) return Number(value)
  // Preact would leave the attribute out for `false`.
  return prop === 'focusable' && dialect === 'preact' ? String(value) : value
}

function isUntypedOnRoot(name: string, value: t.Expression, target: Target): boolean {
  // React Native's types want a boolean where the web's also take its name.
  const isTruth = value.type === 'StringLiteral' && /^(true|false)$/.test(value.value)
  return target.untypedProps.has(name) || (target.isNative && isTruth)
}

function indexOf(attributes: readonly JsxAttribute[], name: string): number {
  return attributes.findIndex((node) => node.type === 'JSXAttribute' && node.name.name === name)
}

function propName(name: string, { target, state }: FileRequest): string {
  const prop = target.dialect === 'preact' ? null : propNameOf(name, 'svg')
  const spelt = prop?.isKnown ? prop.name : name
  if (/^[A-Za-z_$][\w$-]*$/.test(spelt)) return spelt
  const reason = `svgProps has the key ${JSON.stringify(name)}, which is not a prop name.`
  throw new SvgcastError('bad-option', reason, { filePath: state.filePath })
}

function optionValue(value: PropValue, request: FileRequest): t.Expression {
  if (typeof value !== 'string') return literal(value)
  // As under SVGR, `replaceAttrValues` reaches the values of `svgProps` too.
  const { replaceAttrValues = {} } = request.options
  const replacement = Object.hasOwn(replaceAttrValues, value) ? replaceAttrValues[value] : undefined
  return optionNode(replacement ?? value, request)
}

/** The attributes that join the root's own class and style with the props', and go after the spread. */
function takeMerged(
  attributes: JsxAttribute[],
  { target: { classProps, hasTextStyle }, isImported, options }: FileRequest,
): JsxAttribute[] {
  const [classProp] = classProps
  if (!classProp) return []
  const take = (name: string): t.Expression | undefined => {
    const index = indexOf(attributes, name)
    if (index === -1) return undefined
    const { value } = attributes[index] as t.JSXAttribute
    const own = value?.type === 'JSXExpressionContainer' ? value.expression : value
    // Code from svgProps decides for itself what to do with the props.
    if (!own || !mergeable.has(own.type)) return undefined
    attributes.splice(index, 1)
    return own.type === 'StringLiteral' ? string(own.value) : (own as t.Expression)
  }
  const merged: JsxAttribute[] = []
  const classes = take(classProp)
  if (classes && classProps.length > 1) {
    const elements = [classes, ...classProps.map((name) => member('props', name))]
    const given = call(
      member({ type: 'ArrayExpression', elements }, 'filter'),
      identifier('Boolean'),
    )
    merged.push(jsxAttribute(classProp, call(member(given, 'join'), string(' '))))
  } else if (classes && isImported && !options.template) {
    attributes.push(jsxAttribute(classProp, classes))
    merged.push(jsxSpread(classIfGiven(classes)))
  } else if (classes) {
    const given = (): t.Expression => member('props', classProp)
    const joined = conditional(given(), concatenation([classes, ' ', given()]), classes)
    merged.push(jsxAttribute(classProp, joined))
  }
  const style = take('style')
  if (style) {
    const given = member('props', 'style')
    const own = style.type === 'ObjectExpression' ? style.properties : [spread(style)]
    const added = spread(hasTextStyle && options.typescript ? asObject(given) : given)
    merged.push(jsxAttribute('style', object([...own, added])))
  }
  return merged
}

/**
 * `'className' in props && { className: … }`. Setting a prop after the spread at every render would
 * make a page of icons a tenth slower to render again.
 */
function classIfGiven(classes: t.Expression): t.Expression {
  const given = (): t.Expression => member('props', 'className')
  const added = conditional(given(), concatenation([' ', given()]), string(''))
  const joined = object([property('className', concatenation([classes, added]))])
  return logical('&&', binary('in', string('className'), identifier('props')), joined)
}
