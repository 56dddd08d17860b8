import type * as t from '@babel/types'
import { parseExpression, rewrite } from '../ast/babel.js'
import { identifier } from '../ast/nodes.js'
import { describe } from '../component/describe.js'
import { buildParameters, ownPropsType } from '../component/parameters.js'
import type { Picture } from '../picture/picture.js'
import {
  type Ancestors,
  enclosingComponent,
  forEachReference,
  freeNames,
  type FunctionNode,
  isDeclared,
} from './scope.js'

/** The props that our code reads from `props` unasked, and that a template's own type may lack. */
const impliedTypes: Record<string, string | undefined> = {
  className: 'string',
  style: 'object',
}

/** The names that the options' edits use (`props`, `ref`, `title`…), in a template's module. */
export class OwnNames {
  /** How each prop is taken from the first parameter. */
  private readonly patterns = new Map<string, t.ObjectProperty>()
  private readonly names = new Set(['props'])
  /** The variables, types and properties that the template itself reads. */
  private readonly read = new Set<string>()
  /** The template gives JSX alone, for a script to put into a component that has these names. */
  private readonly isBareJsx: boolean

  constructor(
    program: t.Program,
    private readonly picture: Picture,
  ) {
    this.isBareJsx = program.body.every((node) =>
      (node.type === 'ExpressionStatement' ? node.expression : node).type.startsWith('JSX'),
    )
    const [first] = buildParameters(describe(picture))
    for (const property of first?.type === 'ObjectPattern' ? first.properties : []) {
      if (property.type === 'ObjectProperty' && property.key.type === 'Identifier') {
        this.patterns.set(property.key.name, property)
        this.names.add(property.key.name)
      }
    }
    if (picture.request.options.ref) this.names.add('ref')
    forEachReference(program, (name) => this.read.add(name))
    rewrite(program, (node) => {
      const name = node.type === 'TSQualifiedName' ? node.right.name : propRead(node, 'props')
      if (name) this.read.add(name)
    })
  }

  in(node: t.Node): string[] {
    return [...freeNames(node)].filter((name) => this.names.has(name))
  }

  isReadByTemplate(name: string): boolean {
    return this.read.has(name)
  }

  /**
   * The code as it must be written at this place. Props that the template has not declared are added
   * to its component's parameter. Nothing if that cannot be done.
   */
  fit<Node extends t.Node>(node: Node, ancestors: Ancestors): Node | undefined {
    const used = this.in(node)
    if (used.length === 0 || this.isBareJsx) return node
    // Up to SVGR 5, the ref is called svgRef.
    if (used.includes('ref') && !isDeclared('ref', ancestors) && isDeclared('svgRef', ancestors))
      return this.fit(renamed(node, 'ref', 'svgRef'), ancestors)
    const missing = used.filter((name) => !isDeclared(name, ancestors))
    const component = enclosingComponent(ancestors)
    const props = missing.includes('props') ? component && restOf(component) : 'props'
    const lacking = missing.find((name) =>
      name === 'props'
        ? !props
        : !component || !this.patterns.has(name) || !takesPattern(component),
    )
    if (lacking) return this.warnOf(lacking)
    for (const name of missing) if (name !== 'props') this.declare(name, component!)
    return this.withProps(node, props ?? 'props')
  }

  /** Takes a prop out of the rest, where it would reach the DOM from a file that does not use it. */
  withhold(name: string, ancestors: Ancestors): void {
    const component = enclosingComponent(ancestors)
    if (component && restOf(component) && !isDeclared(name, ancestors))
      this.declare(name, component)
  }

  private warnOf(name: string): undefined {
    const { options, warn } = this.picture.request
    // `expandProps` is on by default, and a template without props has plainly no use for it.
    const given = JSON.stringify([options.svgProps, options.replaceAttrValues])
    if (name === 'props' && !/\bprops\b/.test(given)) return
    const message = `The template has no "${name}" where it puts the JSX, so what needs it is left out.`
    warn('undeclared-name', `${message} Give the component the parameters \${props}.`)
  }

  private declare(name: string, component: FunctionNode): void {
    const given = firstParameter(component)
    const rest: t.RestElement[] =
      given?.type === 'Identifier'
        ? [{ type: 'RestElement', argument: identifier(given.name) }]
        : []
    const others: t.ObjectPattern['properties'] =
      given?.type === 'ObjectPattern' ? given.properties : rest
    const own = structuredClone(this.patterns.get(name)!)
    // A default that reads another prop must follow it.
    const readsProp = own.value.type === 'AssignmentPattern' && this.in(own.value.right).length > 0
    const at = readsProp ? others.filter(({ type }) => type !== 'RestElement').length : 0
    const pattern: t.ObjectPattern = {
      type: 'ObjectPattern',
      properties: others.toSpliced(at, 0, own),
      typeAnnotation: this.picture.request.options.typescript ? withOwnProps(given) : null,
    }
    const [first] = component.params
    if (first?.type === 'AssignmentPattern') first.left = pattern
    else component.params[0] = pattern

    // The rest no longer holds this prop.
    const holder = restOf(component)
    rewrite(component, (node) =>
      holder && propRead(node, holder) === name ? identifier(name) : node,
    )
  }

  private withProps<Node extends t.Node>(node: Node, props: string): Node {
    const { options, isImported } = this.picture.request
    const hasAllTypes = ['SVGProps', 'SVGAttributes'].some((name) => this.read.has(name))
    const needsTypes = options.typescript && !isImported && !hasAllTypes
    return rewrite(structuredClone(node), (inner) => {
      if (inner.type === 'Identifier' && inner.name === 'props') inner.name = props
      const name = propRead(inner, props)
      if (!needsTypes || !name || !Object.hasOwn(impliedTypes, name)) return inner
      return parseExpression(
        `(${props} as typeof ${props} & { ${name}?: ${impliedTypes[name]} }).${name}`,
      )
    }) as Node
  }
}

function renamed<Node extends t.Node>(node: Node, name: string, newName: string): Node {
  return rewrite(structuredClone(node), (inner) =>
    inner.type === 'Identifier' && inner.name === name ? identifier(newName) : inner,
  ) as Node
}

/** The `name` of `holder.name`. */
function propRead(node: t.Node, holder: string): string | undefined {
  if (node.type !== 'MemberExpression' || node.computed) return undefined
  const { object, property } = node
  const isOfHolder = object.type === 'Identifier' && object.name === holder
  return isOfHolder && property.type === 'Identifier' ? property.name : undefined
}

function firstParameter({ params: [first] }: FunctionNode): t.Node | undefined {
  return first?.type === 'AssignmentPattern' ? first.left : first
}

function takesPattern(component: FunctionNode): boolean {
  return /^(Identifier|ObjectPattern)$/.test(firstParameter(component)?.type ?? 'Identifier')
}

/** The variable that holds a component's props, or what is left of them. */
function restOf(component: FunctionNode): string | undefined {
  const first = firstParameter(component)
  const last = first?.type === 'ObjectPattern' ? first.properties.at(-1) : undefined
  const holder = last?.type === 'RestElement' ? last.argument : first
  return holder?.type === 'Identifier' && holder.name !== '_' ? holder.name : undefined
}

/** A parameter's type with ours beside it. One without a type has it from its context. */
function withOwnProps(parameter: t.Node | undefined): t.TSTypeAnnotation | null {
  const own: t.TSType = { type: 'TSTypeReference', typeName: identifier(ownPropsType) }
  if (!parameter) return { type: 'TSTypeAnnotation', typeAnnotation: own }
  const given = 'typeAnnotation' in parameter ? parameter.typeAnnotation : undefined
  if (given?.type !== 'TSTypeAnnotation') return null
  if (freeNames(given).has(ownPropsType)) return given
  const both: t.TSType = { type: 'TSIntersectionType', types: [given.typeAnnotation, own] }
  return { type: 'TSTypeAnnotation', typeAnnotation: both }
}
