import type * as t from '@babel/types'
import { identifier, property } from '../ast/nodes.js'
import type { Compilation, OwnProp } from '../options/compilation.js'

export interface Parameters {
  props: (t.Identifier | t.ObjectPattern)[]
  interfaces: t.Statement[]
  /** The types that these name, which the module must import. */
  types: Set<string>
}

const ownPropsType = 'SVGRProps'

/** The component's parameters, and their types under `typescript`. */
export function buildParameters(compilation: Compilation): Parameters {
  const { expandProps, ref, forwardRef, svgRef, typescript } = compilation.options
  const ownProps = [...compilation.ownProps]
  if (compilation.options.childrenProp) ownProps.push({ name: 'children', type: 'children' })
  if (ref ? !forwardRef : svgRef) ownProps.push({ name: ref ? 'ref' : 'svgRef', type: 'ref' })
  const takesRef = ref && forwardRef

  const first =
    ownProps.length > 0
      ? pattern(ownProps, Boolean(expandProps))
      : identifier(expandProps ? 'props' : '_')
  const second = identifier('ref')
  const props = takesRef ? [first, second] : ownProps.length > 0 || expandProps ? [first] : []
  const parameters: Parameters = { props, interfaces: [], types: new Set() }
  if (!typescript) return parameters

  const types = new Types(compilation, parameters.types)
  const parts = [
    ...(expandProps ? [types.svgProps()] : []),
    ...(ownProps.length > 0 ? [reference(ownPropsType)] : []),
  ]
  first.typeAnnotation = annotation(
    parts.length > 1
      ? { type: 'TSIntersectionType', types: parts }
      : (parts[0] ?? { type: 'TSObjectKeyword' }),
  )
  if (takesRef) second.typeAnnotation = annotation(types.of('ref'))
  if (ownProps.length > 0) parameters.interfaces.push(declareInterface(ownProps, types))
  return parameters
}

function pattern(ownProps: readonly OwnProp[], hasRest: boolean): t.ObjectPattern {
  const properties: t.ObjectPattern['properties'] = ownProps.map(({ name, fallback }) => {
    const left = identifier(name)
    const value = fallback ? { type: 'AssignmentPattern' as const, left, right: fallback } : left
    return { ...property(name, left), value, shorthand: true }
  })
  if (hasRest) properties.push({ type: 'RestElement', argument: identifier('props') })
  return { type: 'ObjectPattern', properties }
}

function declareInterface(ownProps: readonly OwnProp[], types: Types): t.Statement {
  const body = ownProps.map(({ name, type }): t.TSPropertySignature => ({
    type: 'TSPropertySignature',
    key: identifier(name),
    computed: false,
    optional: true,
    typeAnnotation: annotation(types.of(type)),
  }))
  return {
    type: 'TSInterfaceDeclaration',
    id: identifier(ownPropsType),
    body: { type: 'TSInterfaceBody', body },
  }
}

class Types {
  constructor(
    private readonly compilation: Compilation,
    private readonly used: Set<string>,
  ) {}

  svgProps(): t.TSType {
    const { isPreact, options } = this.compilation
    if (options.native) return this.imported('SvgProps')
    return this.imported(isPreact ? 'JSX.SVGAttributes' : 'SVGProps', 'SVGSVGElement')
  }

  of(type: OwnProp['type']): t.TSType {
    const text: t.TSType = { type: 'TSStringKeyword' }
    if (type === 'string') return text
    if (type === 'size') return { type: 'TSUnionType', types: [{ type: 'TSNumberKeyword' }, text] }
    if (type === 'children')
      return this.imported(this.compilation.isPreact ? 'ComponentChildren' : 'ReactNode')
    return this.imported('Ref', this.compilation.options.native ? 'Svg' : 'SVGSVGElement')
  }

  private imported(name: string, argument?: string): t.TSType {
    this.used.add(name.replace(/\..*/, ''))
    return reference(name, argument)
  }
}

function reference(name: string, argument?: string): t.TSTypeReference {
  const [left = name, right] = name.split('.')
  const typeName: t.TSEntityName = right
    ? { type: 'TSQualifiedName', left: identifier(left), right: identifier(right) }
    : identifier(left)
  if (!argument) return { type: 'TSTypeReference', typeName }
  const typeParameters = {
    type: 'TSTypeParameterInstantiation' as const,
    params: [reference(argument)],
  }
  return { type: 'TSTypeReference', typeName, typeParameters }
}

function annotation(typeAnnotation: t.TSType): t.TSTypeAnnotation {
  return { type: 'TSTypeAnnotation', typeAnnotation }
}
