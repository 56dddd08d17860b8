import type * as t from '@babel/types'
import { importedType, stringType, typeReference, union } from '../ast/types.js'
import type { OwnProp } from '../picture/picture.js'
import type { Target, TypeName } from '../target/index.js'

/** Writes one of a framework's types: a module imports it, and a `.d.ts` names it in place. */
export type TypeWriter = (type: TypeName, ...parameters: t.TSType[]) => t.TSType

/** `import("react").Ref`, which cannot clash with any other name. */
export const inPlace: TypeWriter = ({ from, name, argument }, ...given) => {
  const parameters = argument ? [typeReference(argument)] : given
  return from ? importedType(from, name, ...parameters) : typeReference(name, ...parameters)
}

export function typeOfProp(type: OwnProp['type'], { types }: Target, write: TypeWriter): t.TSType {
  if (typeof type !== 'string') return union(...type.map((choice) => stringType(choice)))
  switch (type) {
    case 'string':
      return stringType()
    case 'size':
      return union({ type: 'TSNumberKeyword' }, stringType())
    case 'children':
      return write(types.children)
    case 'ref':
      return write(types.ref, write(types.root))
  }
}
