import type * as t from '@babel/types'
import { identifier, program } from '../ast/nodes.js'
import {
  annotation,
  field,
  functionType,
  intersection,
  objectType,
  stringType,
  typeReference,
  union,
} from '../ast/types.js'
import { extended } from '../base/extended.js'
import type { ResolvedOptions } from '../options/types.js'
import { describe, type Description, type Subject } from './describe.js'
import { exportOf } from './exports.js'
import { inPlace, propsInExpressions, typeOfProp } from './prop-types.js'

/** The `.d.ts` of a component from the default template. `docs` are the lines of its doc comment. */
export function buildDeclaration(subject: Subject, docs: readonly string[] = []): t.Program {
  const description = describe(subject)
  const declaration = declareConstant(description.name, componentType(subject))
  if (docs.length > 0) {
    const value = `*\n${docs.map((line) => ` * ${line}\n`).join('')} `
    declaration.leadingComments = [{ type: 'CommentBlock', value }]
  }
  return program([declaration, exportOf(description.name, description)])
}

export function declareConstant(name: string, type: t.TSType): t.Declaration {
  const id = extended(identifier(name), { typeAnnotation: annotation(type) })
  const declarations: t.VariableDeclarator[] = [{ type: 'VariableDeclarator', id }]
  return { type: 'VariableDeclaration', kind: 'const', declare: true, declarations }
}

export function componentType(subject: Subject): t.TSType {
  const description = describe(subject)
  const props = propsType(description, subject.request.options)
  const { types } = description.target
  const callable =
    description.wrappers.length > 0
      ? inPlace(types.wrapped, props)
      : functionType('props', props, inPlace(types.element))
  if (!description.hasDisplayName) return callable
  // As a node, this would be printed on three lines.
  const named = typeReference('{ displayName: string }')
  return intersection([{ type: 'TSParenthesizedType', typeAnnotation: callable }, named])!
}

/** The props as callers see them. `required` are those that have no default. */
export function propsType(
  { props, spreadsProps, forwardsRef, target }: Description,
  options: ResolvedOptions,
  required: ReadonlyMap<string, t.TSType> = new Map(),
): t.TSType {
  const own = new Map(props.map(({ name, type }) => [name, typeOfProp(type, target, inPlace)]))
  if (forwardsRef) own.set('ref', typeOfProp('ref', target, inPlace))
  const toField = (name: string, type: t.TSType): t.TSPropertySignature =>
    required.has(name)
      ? field(name, required.get(name)!, false)
      : field(name, union(type, { type: 'TSUndefinedKeyword' }))

  const parts: t.TSType[] = []
  if (spreadsProps) {
    const all = inPlace(target.types.props)
    const taken = [...own.keys()].map((name) => stringType(name))
    parts.push(taken.length > 0 ? typeReference('Omit', all, union(...taken)) : all)
  }
  if (own.size > 0) parts.push(objectType([...own].map(([name, type]) => toField(name, type))))
  const read = spreadsProps ? propsInExpressions(options) : []
  const typeOfRead = (name: string): t.TSType =>
    target.untypedProps.has(name) ? stringType() : { type: 'TSUnknownKeyword' }
  if (read.length > 0) {
    parts.push(objectType(read.map((name) => toField(name, typeOfRead(name)))))
  }
  return intersection(parts) ?? objectType([])
}
