import type * as t from '@babel/types'
import { assignment, identifier, index, logical } from '../ast/nodes.js'
import { cached } from '../base/maps.js'
import { urlVariable } from '../picture/picture.js'

/** How often a piece of JSX has to be built. A larger number is more often. */
export const Built = { once: 0, perInstance: 1, perRender: 2 } as const
export type Frequency = (typeof Built)[keyof typeof Built]

/** The variables in which a component has its id suffix, and a store that lasts as long as it does. */
export interface InstanceNames {
  variable: string
  store: string
}

/**
 * Finds the JSX that does not change between renders, and keeps it: React skips an element that it
 * has seen. Each is built on first use, so that a module has no side effects and loads at no cost.
 */
export class Hoister {
  private readonly frequencies = new Map<t.Node, Frequency>()
  private readonly variables: string[] = []
  private slots = 0

  constructor(
    /** Components that are imported, and so the same at every render. */
    private readonly components: ReadonlySet<string>,
    private readonly instance: InstanceNames | undefined,
  ) {}

  frequencyOf(node: t.Node | null | undefined): Frequency {
    switch (node?.type) {
      case undefined:
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'BooleanLiteral':
      case 'JSXText':
        return Built.once
      case 'Identifier':
        if (node.name === urlVariable) return Built.once
        return node.name === this.instance?.variable ? Built.perInstance : Built.perRender
      case 'JSXElement':
        return cached(this.frequencies, node, () => this.elementFrequency(node))
      case 'JSXAttribute':
        return node.name.name === 'ref' ? Built.perRender : this.frequencyOf(node.value)
      case 'JSXExpressionContainer':
      case 'TSAsExpression':
        return this.frequencyOf(node.expression)
      case 'JSXSpreadAttribute':
      case 'UnaryExpression':
        return this.frequencyOf(node.argument)
      case 'TemplateLiteral':
        return this.highest(node.expressions)
      case 'ObjectExpression':
        return this.highest(node.properties)
      case 'ObjectProperty':
        return node.computed ? Built.perRender : this.frequencyOf(node.value)
      default:
        return Built.perRender
    }
  }

  highest(nodes: readonly t.Node[]): Frequency {
    let highest: Frequency = Built.once
    for (const node of nodes) highest = Math.max(highest, this.frequencyOf(node)) as Frequency
    return highest
  }

  /** An expression that evaluates `value` no more often than it has to be built. */
  keep(value: t.Expression, frequency: Frequency): t.Expression {
    const place = frequency === Built.once ? this.newVariable() : this.newSlot()
    return logical('||', place, assignment({ ...place }, value))
  }

  /** Declares what `keep` has used. As `var`s they can stand anywhere in the module. */
  declarations(): t.Statement[] {
    const declarations = this.variables.map((name): t.VariableDeclarator => ({
      type: 'VariableDeclarator',
      id: identifier(name),
    }))
    return declarations.length > 0
      ? [{ type: 'VariableDeclaration', kind: 'var', declarations }]
      : []
  }

  private elementFrequency({
    openingElement: { name, attributes },
    children,
  }: t.JSXElement): Frequency {
    const isFixed =
      name.type === 'JSXIdentifier' && (/^[a-z]/.test(name.name) || this.components.has(name.name))
    if (!isFixed) return Built.perRender
    return Math.max(this.highest(attributes), this.highest(children)) as Frequency
  }

  private newVariable(): t.Identifier {
    const name = `_drawing${this.variables.length}`
    this.variables.push(name)
    return identifier(name)
  }

  // The store's first slot holds the suffix.
  private newSlot(): t.MemberExpression {
    this.slots++
    return index(this.instance?.store ?? '', this.slots)
  }
}
