import type * as t from '@babel/types'
import { importedType, stringType, typeReference, union } from '../ast/types.js'
import { codeIn } from '../options/code-values.js'
import type { ResolvedOptions } from '../options/types.js'
import type { OwnProp } from '../picture/picture.js'
import type { Target, TypeName } from '../target/index.js'

/** Writes one of a framework's types: a module imports it, and a `.d.ts` names it in place. */
export type TypeWriter = (type: TypeName, ...parameters: t.TSType[]) => t.TSType

/** `import("react").Ref`, which cannot clash with any other name. */
export const inPlace: TypeWriter = ({ from, name, argument, key }, ...given) => {
  const parameters = argument ? [inPlace(argument)] : given
  const type = from ? importedType(from, name, ...parameters) : typeReference(name, ...parameters)
  return key ? { type: 'TSIndexedAccessType', objectType: type, indexType: stringType(key) } : type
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

/** `#000={props.ink}` makes `ink` a prop, of a type that nobody has said. */
export function propsInExpressions({
  icon,
  svgProps,
  replaceAttrValues,
}: ResolvedOptions): string[] {
  const values = [icon, ...Object.values(svgProps ?? {}), ...Object.values(replaceAttrValues ?? {})]
  const names = values.flatMap((value) => codeIn(value)?.match(/(?<=\bprops\??\.)[\w$]+/g) ?? [])
  return [...new Set(names)]
}
