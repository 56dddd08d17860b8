import type * as t from '@babel/types'
import {
  array,
  block,
  call,
  concatenation,
  conditional,
  constant,
  identifier,
  importFrom,
  jsxAttribute,
  jsxElement,
  member,
  object,
  property,
  spread,
  string,
} from '../ast/nodes.js'
import type { Runtime } from '../target/index.js'
import { Built, type Hoister, longList } from './hoist.js'

/** With fewer, as on most artwork, a root is built faster than it is cloned. */
const attributesWorthCloning = 4

/** A root that only the caller's props change. */
interface FixedRoot {
  /** As the file has it, classes included. */
  element: t.JSXElement
  /** What the caller's `className` adds to those classes, if there are any. */
  addedClasses: t.Expression | undefined
}

/**
 * Makes a component that only spreads its props on a fixed drawing clone that drawing, in place.
 * `createElement` copies each attribute by name at every render; `cloneElement` only the caller's.
 *
 *     (props) => {
 *       const svg = <svg viewBox="0 0 24 24" …>…</svg>
 *       return cloneElement(svg, props, svg.props.children)
 *     }
 */
export function cloneRoot(program: t.Program, runtime: Runtime, hoister: Hoister): void {
  const component = program.body
    .map((node) => (node.type === 'VariableDeclaration' ? node.declarations[0]?.init : undefined))
    .find((init) => init?.type === 'ArrowFunctionExpression')
  if (component?.body.type !== 'JSXElement') return
  const root = fixedRoot(component.body, hoister)
  if (!root) return

  if (!runtime.classic) program.body.unshift(importFrom('react', ['cloneElement as _clone']))
  const clone = runtime.classic ? member('React', 'cloneElement') : identifier('_clone')
  const children =
    root.element.children.length < longList ? own('children') : array([own('children')])
  const argument = call(clone, identifier('svg'), givenProps(root), children)
  component.body = block([constant('svg', root.element), { type: 'ReturnStatement', argument }])
  component.expression = false
}

function fixedRoot(
  { openingElement: { name, attributes }, children }: t.JSXElement,
  hoister: Hoister,
): FixedRoot | undefined {
  const at = attributes.findIndex(isPropsSpread)
  const isSvg = name.type === 'JSXIdentifier' && name.name === 'svg'
  if (!isSvg || at === -1 || children.length === 0) return undefined

  const [merged, ...others] = attributes.slice(at + 1)
  const classes = merged && mergedClasses(merged)
  if (others.length > 0 || (merged && !classes)) return undefined
  const fixed = attributes.slice(0, at)
  if (classes) fixed.push(jsxAttribute('className', classes.quasis[0]?.value.cooked ?? ''))
  if (fixed.length < attributesWorthCloning) return undefined
  const element = jsxElement('svg', fixed, children)
  const addedClasses = classes?.expressions[0] as t.Expression | undefined
  return hoister.frequencyOf(element) === Built.once ? { element, addedClasses } : undefined
}

function isPropsSpread(node: t.JSXAttribute | t.JSXSpreadAttribute): boolean {
  if (node.type !== 'JSXSpreadAttribute') return false
  return node.argument.type === 'Identifier' && node.argument.name === 'props'
}

/** The file's classes followed by the caller's, as the JSX stage joins them. */
function mergedClasses(node: t.JSXAttribute | t.JSXSpreadAttribute): t.TemplateLiteral | undefined {
  if (node.type !== 'JSXAttribute' || node.name.name !== 'className') return undefined
  const value = node.value?.type === 'JSXExpressionContainer' ? node.value.expression : undefined
  return value?.type === 'TemplateLiteral' ? value : undefined
}

function givenProps({ addedClasses }: FixedRoot): t.Expression {
  if (!addedClasses) return identifier('props')
  // Even `className={undefined}` would replace the file's classes.
  const hasClassName: t.Expression = {
    type: 'BinaryExpression',
    operator: 'in',
    left: string('className'),
    right: identifier('props'),
  }
  const classes = property('className', concatenation([own('className'), addedClasses]))
  return conditional(
    hasClassName,
    object([spread(identifier('props')), classes]),
    identifier('props'),
  )
}

function own(prop: string): t.Expression {
  return member(member('svg', 'props'), prop)
}
