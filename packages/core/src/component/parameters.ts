import type * as t from '@babel/types'
import { identifier, property } from '../ast/nodes.js'
import {
  annotation,
  field,
  intersection,
  objectType,
  onOneLine,
  stringType,
  typeReference,
} from '../ast/types.js'
import type { ResolvedOptions } from '../options/types.js'
import type { OwnProp } from '../picture/picture.js'
import type { Description } from './describe.js'
import { propsInExpressions, typeOfProp, type TypeWriter } from './prop-types.js'

export type Parameter = t.Identifier | t.ObjectPattern

/** The interface of a component's own props. SVGR's templates know it by this name. */
export const ownPropsType = 'SVGRProps'

/** The component's parameters, without types. */
export function buildParameters({ props, spreadsProps, forwardsRef }: Description): Parameter[] {
  const first =
    props.length > 0 ? pattern(props, spreadsProps) : identifier(spreadsProps ? 'props' : '_')
  if (forwardsRef) return [first, identifier('ref')]
  return props.length > 0 || spreadsProps ? [first] : []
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

/**
 * Gives the parameters their types, and returns the interfaces that those need. `propsType` is for
 * a module that declares the type of its props itself.
 */
export function addTypes(
  [first, second]: readonly Parameter[],
  { props, spreadsProps, target }: Description,
  options: ResolvedOptions,
  write: TypeWriter,
  propsType?: t.TSType,
): t.Statement[] {
  if (!first) return []
  const read = propsInExpressions(options).filter((name) => target.untypedProps.has(name))
  const added = onOneLine(objectType(read.map((name) => field(name, stringType()))))
  const parts = (): t.TSType[] => [
    ...(spreadsProps ? [write(target.types.props)] : []),
    ...(spreadsProps && read.length > 0 ? [added] : []),
    ...(props.length > 0 ? [typeReference(ownPropsType)] : []),
  ]
  first.typeAnnotation = annotation(
    propsType ?? intersection(parts()) ?? { type: 'TSObjectKeyword' },
  )
  if (second) second.typeAnnotation = annotation(typeOfProp('ref', target, write))
  if (propsType || props.length === 0) return []

  const body = props.map(({ name, type }) => field(name, typeOfProp(type, target, write)))
  const id = identifier(ownPropsType)
  return [{ type: 'TSInterfaceDeclaration', id, body: { type: 'TSInterfaceBody', body } }]
}
