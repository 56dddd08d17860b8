import type * as t from '@babel/types'
import {
  attributeAsProperty,
  binary,
  conditional,
  container,
  identifier,
  isPropsSpread,
  jsxElement,
  jsxSpread,
  literal,
  object,
  string,
} from '../../ast/nodes.js'
import { generate } from '../../print/generate.js'
import type { Target } from '../../target/index.js'

export const variantProp = 'variant'

type Attribute = t.JSXOpeningElement['attributes'][number]
type Child = t.JSXElement['children'][number]

/** Something for each variant, by name. The first is the default. */
type ByVariant<Value> = [variant: string, value: Value][]

/**
 * One root that draws any of several. What they all have is written once.
 *
 *     <svg viewBox="0 0 24 24" {...(variant === "solid" ? { fill: "red" } : {})} {...props}>
 *       {variant === "solid" ? <path d="…" /> : <circle r="9" />}
 *     </svg>
 */
export function mergeVariants(roots: ByVariant<t.JSXElement>, target: Target): t.JSXElement {
  const first = roots[0]![1]
  if (roots.length === 1) return first
  // Those before `{...props}` give way to the caller's, and those after it do not.
  const sides = mapValues(roots, ({ openingElement: { attributes } }) => {
    const at = attributes.findIndex(isPropsSpread)
    return at === -1 ? [attributes, []] : [attributes.slice(0, at), attributes.slice(at)]
  })
  const attributes = [0, 1].flatMap((side) =>
    mergeAttributes(mapValues(sides, (both) => both[side]!)),
  )
  const children = mapValues(roots, (root) => root.children)
  const { name } = first.openingElement.name as t.JSXIdentifier
  return jsxElement(name, attributes, mergeChildren(children, target))
}

function mergeAttributes(lists: ByVariant<Attribute[]>): Attribute[] {
  const codes = lists.map(([, list]) => list.map((node) => generate(node)))
  const isCommon = (code: string) => codes.every((each) => each.includes(code))
  const common = lists[0]![1].filter((_, at) => isCommon(codes[0]![at]!))
  if (codes.flat().every(isCommon)) return common
  const own = mapValues(lists, (list, index) =>
    object(list.filter((_, at) => !isCommon(codes[index]![at]!)).map(attributeAsProperty)),
  )
  return [...common, jsxSpread(choiceOf(own))]
}

/** The title comes first and the caller's children last. Both are expressions, and no drawing. */
function mergeChildren(lists: ByVariant<Child[]>, target: Target): Child[] {
  const rest = mapValues(lists, (list) => [...list])
  const takeCommon = (end: 0 | -1): Child[] => {
    const nodes = rest.map(([, list]) => list.at(end))
    const isCode = nodes.every((node) => node?.type === 'JSXExpressionContainer')
    if (!isCode || new Set(nodes.map((node) => generate(node!))).size > 1) return []
    for (const [, list] of rest) list.splice(end, 1)
    return end === 0 ? [nodes[0]!, ...takeCommon(end)] : [...takeCommon(end), nodes[0]!]
  }
  const [before, after] = [takeCommon(0), takeCommon(-1)]
  const drawings = mapValues(rest, (list) => asOne(list, target))
  return [...before, container(choice(drawings)), ...after]
}

/** Each variant's value. Those that have the first one's are not named. */
export function choiceOf(values: ByVariant<t.Expression>): t.Expression {
  const usual = generate(values[0]![1])
  return choice(values.filter(([, value], index) => index === 0 || generate(value) !== usual))
}

/** Any other value of the prop gets the first. */
function choice([usual, ...others]: ByVariant<t.Expression>): t.Expression {
  return others.reduceRight<t.Expression>(
    (otherwise, [variant, value]) =>
      conditional(binary('===', identifier(variantProp), string(variant)), value, otherwise),
    usual![1],
  )
}

function asOne(children: Child[], { runtime: { classic }, elements }: Target): t.Expression {
  const [only] = children
  if (!only) return literal(null)
  if (children.length === 1 && only.type === 'JSXElement') return only
  // With only a function such as `h` in scope, a compiler has nothing to make a fragment of.
  if (classic?.specifiers && !elements) return jsxElement('g', [], children)
  const openingFragment: t.JSXOpeningFragment = { type: 'JSXOpeningFragment' }
  const closingFragment: t.JSXClosingFragment = { type: 'JSXClosingFragment' }
  return { type: 'JSXFragment', openingFragment, closingFragment, children }
}

function mapValues<From, To>(
  entries: ByVariant<From>,
  map: (value: From, index: number) => To,
): ByVariant<To> {
  return entries.map(([variant, value], index) => [variant, map(value, index)])
}
