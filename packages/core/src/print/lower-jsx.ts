import type * as t from '@babel/types'
import { replaceOutermost } from '../ast/babel.js'
import {
  array,
  conditional,
  identifier,
  literal,
  logical,
  member,
  property,
  spread,
  string,
} from '../ast/nodes.js'
import type { Runtime } from '../target/index.js'
import { Factories, type Props } from './factories.js'
import { Built, type Frequency, type Hoister } from './hoist.js'

type Jsx = t.JSXElement | t.JSXFragment
type JsxChild = Jsx['children'][number]

/** From this many children on, it pays to let React skip them in one step. */
const longList = 4

/** Turns the JSX of a module into the runtime's calls, in place. */
export function lowerJsx(
  program: t.Program,
  runtime: Runtime,
  hoister: Hoister,
  hoists = true,
): void {
  const factories = new Factories(runtime)
  new Lowering(factories, hoister).code(program, hoists ? Built.perRender : Built.once)
  program.body = [...factories.imports(program), ...program.body, ...hoister.declarations()]
}

/** In each method, `around` is how often the enclosing code runs. */
class Lowering {
  constructor(
    private readonly factories: Factories,
    private readonly hoister: Hoister,
  ) {}

  code<Node extends t.Node>(node: Node, around: Frequency): Node {
    if (node.type === 'StringLiteral' || node.type === 'NumericLiteral') return node
    return replaceOutermost(node, (inner) => {
      if (inner.type === 'JSXElement' || inner.type === 'JSXFragment')
        return this.jsx(inner, around)
      const older = isCoalescing(inner) ? asConditional(inner) : undefined
      return older && this.code(older, around)
    }) as Node
  }

  private jsx(node: Jsx, around: Frequency): t.Expression {
    const needed = this.hoister.frequencyOf(node)
    if (needed < around) return this.hoister.keep(this.jsx(node, needed), needed)
    const isElement = node.type === 'JSXElement'
    const tag = isElement ? tagOf(node.openingElement.name) : this.factories.fragment()
    const props = isElement
      ? node.openingElement.attributes.map((prop) => this.prop(prop, around))
      : []
    // A component may look at its children, so it gets them one by one.
    const children =
      tag.type === 'StringLiteral'
        ? this.groupedChildren(node.children, around)
        : this.children(node.children, around)
    return this.factories.element(tag, props, children)
  }

  /** Keeps each run of unchanging elements as one list. */
  private groupedChildren(nodes: JsxChild[], around: Frequency): t.Expression[] {
    if (around === Built.once) return this.children(nodes, around)
    const isKept = (node: JsxChild | undefined): boolean =>
      node?.type === 'JSXElement' && this.hoister.frequencyOf(node) < around
    const runs: JsxChild[][] = []
    nodes.forEach((node, at) => {
      if (isKept(node) && isKept(nodes[at - 1])) runs.at(-1)?.push(node)
      else runs.push([node])
    })
    return runs.flatMap((run) => {
      const isWhole = runs.length === 1
      // One variable for all the children is less code than one for each.
      if (run.length < (isWhole ? 2 : longList)) return this.children(run, around)
      const needed = this.hoister.highest(run)
      const list = this.factories.list(this.groupedChildren(run, needed))
      // Only an array inside the children is a unit to React.
      return this.hoister.keep(isWhole && run.length >= longList ? array([list]) : list, needed)
    })
  }

  private children(nodes: JsxChild[], around: Frequency): t.Expression[] {
    return nodes.flatMap((node) => {
      if (node.type === 'JSXText') return textOf(node)
      if (node.type === 'JSXElement' || node.type === 'JSXFragment') return this.jsx(node, around)
      return node.expression.type === 'JSXEmptyExpression' ? [] : this.code(node.expression, around)
    })
  }

  private prop(node: t.JSXAttribute | t.JSXSpreadAttribute, around: Frequency): Props[number] {
    if (node.type === 'JSXSpreadAttribute') return spread(this.code(node.argument, around))
    const { value } = node
    const name = nameOf(node.name)
    if (!value) return property(name, literal(true))
    if (value.type === 'StringLiteral')
      return property(name, string(value.value.replace(/\n\s+/g, ' ')))
    const inner = value.type === 'JSXExpressionContainer' ? value.expression : value
    return property(name, this.code(inner as t.Expression, around))
  }
}

function isCoalescing(node: t.Node): node is t.LogicalExpression {
  return node.type === 'LogicalExpression' && node.operator === '??'
}

/** `a ?? b` in ES2018, since hosts do not compile a loader's output. `a` must be safe to read twice. */
function asConditional({ left, right }: t.LogicalExpression): t.Expression | undefined {
  if (isCoalescing(left)) return asConditional({ ...left, right: logical('??', left.right, right) })
  const name = left.type === 'MemberExpression' && !left.computed ? left.object : left
  if (name.type !== 'Identifier') return undefined
  const isGiven: t.Expression = {
    type: 'BinaryExpression',
    operator: '!=',
    left,
    right: literal(null),
  }
  return conditional(isGiven, { ...left }, right)
}

function tagOf(name: t.JSXOpeningElement['name'], isObject = false): t.Expression {
  if (name.type === 'JSXMemberExpression')
    return member(tagOf(name.object, true), name.property.name)
  const text = nameOf(name)
  return !isObject && /^[a-z]|[-:]/.test(text) ? string(text) : identifier(text)
}

function nameOf(name: t.JSXIdentifier | t.JSXNamespacedName): string {
  return name.type === 'JSXIdentifier' ? name.name : `${name.namespace.name}:${name.name.name}`
}

/** JSX drops the whitespace around a line break, and joins the lines with one space. */
function textOf({ value }: t.JSXText): t.Expression[] {
  const text = value
    .split(/[ \t]*\r?\n[ \t]*/)
    .filter(Boolean)
    .join(' ')
  return text ? [string(text)] : []
}
