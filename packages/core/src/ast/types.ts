// TypeScript's types, as nodes.
import type * as t from '@babel/types'
import { identifier, string } from './nodes.js'
import { extended } from '../base/extended.js'

/** `name<...parameters>`, where the name may have a dot. */
export function typeReference(name: string, ...parameters: t.TSType[]): t.TSTypeReference {
  return { type: 'TSTypeReference', typeName: entityName(name), ...instantiation(parameters) }
}

/** `import("source").name<...parameters>` */
export function importedType(source: string, name: string, ...parameters: t.TSType[]): t.TSType {
  const qualifier = entityName(name)
  return { type: 'TSImportType', argument: string(source), qualifier, ...instantiation(parameters) }
}

function entityName(name: string): t.TSEntityName {
  const [left = name, right] = name.split('.')
  return right
    ? { type: 'TSQualifiedName', left: identifier(left), right: identifier(right) }
    : identifier(left)
}

function instantiation(params: t.TSType[]): Pick<t.TSTypeReference, 'typeParameters'> {
  if (params.length === 0) return {}
  return { typeParameters: { type: 'TSTypeParameterInstantiation', params } }
}

export function annotation(typeAnnotation: t.TSType): t.TSTypeAnnotation {
  return { type: 'TSTypeAnnotation', typeAnnotation }
}

export function field(name: string, type: t.TSType, optional = true): t.TSPropertySignature {
  const typeAnnotation = annotation(type)
  return {
    type: 'TSPropertySignature',
    key: identifier(name),
    computed: false,
    optional,
    typeAnnotation,
  }
}

export function objectType(members: t.TSPropertySignature[]): t.TSType {
  return { type: 'TSTypeLiteral', members }
}

export function stringType(value?: string): t.TSType {
  if (value === undefined) return { type: 'TSStringKeyword' }
  return { type: 'TSLiteralType', literal: string(value) }
}

export function union(...given: t.TSType[]): t.TSType {
  const types = given.flatMap((each) => (each.type === 'TSUnionType' ? each.types : each))
  return types.length === 1 ? types[0]! : { type: 'TSUnionType', types }
}

/** Nothing if there are no types. */
export function intersection(types: t.TSType[]): t.TSType | undefined {
  return types.length > 1 ? { type: 'TSIntersectionType', types } : types[0]
}

/** `(name: parameter) => result` */
export function functionType(name: string, parameter: t.TSType, result: t.TSType): t.TSType {
  const parameters = [extended(identifier(name), { typeAnnotation: annotation(parameter) })]
  return { type: 'TSFunctionType', parameters, typeAnnotation: annotation(result) }
}

/** The generator starts each field on a new line, unless a node has this mark. */
export function onOneLine<Node extends t.Node>(node: Node): Node {
  return extended(node, { _compact: true })
}
