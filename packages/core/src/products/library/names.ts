import type * as t from '@babel/types'
import {
  array,
  arrow,
  call,
  constant,
  identifier,
  member,
  object,
  program,
  property,
  string,
} from '../../ast/nodes.js'
import { annotation, field, objectType, stringType, typeReference, union } from '../../ast/types.js'
import { componentType, declareConstant } from '../../component/declaration.js'
import { requestFor } from '../../options/request.js'
import type { ResolvedOptions } from '../../options/types.js'
import type { OwnProp } from '../../picture/picture.js'
import { propsFromOptions } from '../../plugins/index.js'
import { toCommonJs } from '../../print/commonjs.js'
import { generate } from '../../print/generate.js'
import { variantProp } from '../variants/merge-jsx.js'
import { exported } from './shared.js'

export interface NamedIcon {
  name: string
  /** Its module, and the export of that which is the component. */
  source: string
  imported: string
  /** An old name can still be loaded, and is not listed. */
  isAlias: boolean
}

/** The module that lists a library's icons and loads each on demand, and its declaration. */
export function compileNames(
  icons: readonly NamedIcon[],
  options: ResolvedOptions,
  format: 'esm' | 'cjs',
): { code: string; declaration: string } {
  const names = icons.filter(({ isAlias }) => !isAlias).map(({ name }) => name)
  const aliases = icons.filter(({ isAlias }) => isAlias).map(({ name }) => name)
  const loaders = icons.map((icon) => property(icon.name, arrow([], load(icon, format))))
  const module = program([
    exported(constant('iconNames', array(names.map(string)))),
    exported(constant('iconImports', object(loaders))),
  ])
  return {
    code: `${generate(format === 'cjs' ? toCommonJs(module) : module)}\n`,
    declaration: `${generate(declare(names, aliases, options))}\n`,
  }
}

/** A promise of `{ default: component }`, which is what `lazy` takes. */
function load({ source, imported }: NamedIcon, format: 'esm' | 'cjs'): t.Expression {
  const pick = (module: t.Expression) => object([property('default', member(module, imported))])
  if (format === 'cjs') {
    // Jest has no `import()` unless it is set up for ES modules.
    const required = pick(call(identifier('require'), string(source)))
    return call(member(call(member('Promise', 'resolve')), 'then'), arrow([], required))
  }
  const loaded: t.Expression = { type: 'ImportExpression', source: string(source) }
  if (imported === 'default') return loaded
  return call(member(loaded, 'then'), arrow([identifier('module')], pick(identifier('module'))))
}

function declare(names: string[], aliases: string[], options: ResolvedOptions): t.Program {
  const request = requestFor(options, { componentName: 'Icon' })
  const { variants = [] } = options
  const variant: OwnProp[] = variants.length > 0 ? [{ name: variantProp, type: variants }] : []
  const icon = componentType({ request, ownProps: [...variant, ...propsFromOptions(request)] })

  const name = typeReference('IconName')
  const loaded = objectType([field('default', typeReference('IconComponent'), false)])
  const typeAnnotation = annotation(typeReference('Promise', loaded))
  const loader: t.TSType = { type: 'TSFunctionType', parameters: [], typeAnnotation }
  const keys = union(name, ...aliases.map((alias) => stringType(alias)))
  const statements = [
    typeAlias('IconName', union(...names.map((each) => stringType(each)))),
    typeAlias('IconComponent', icon),
    declareConstant('iconNames', typeReference('ReadonlyArray', name)),
    declareConstant('iconImports', typeReference('Record', keys, loader)),
  ]
  return program(statements.map(exported))
}

function typeAlias(name: string, typeAnnotation: t.TSType): t.Declaration {
  return { type: 'TSTypeAliasDeclaration', id: identifier(name), typeAnnotation }
}
