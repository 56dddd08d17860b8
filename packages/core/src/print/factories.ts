import type * as t from '@babel/types'
import {
  array,
  call,
  identifier,
  importFrom,
  literal,
  member,
  object,
  property,
  string,
} from '../ast/nodes.js'
import type { Runtime } from '../target/index.js'
import { classicFactory, classicImport } from '../target/runtime.js'
import { declaredNames } from './commonjs.js'

export type Props = (t.ObjectProperty | t.SpreadElement)[]

/** Engines refuse a call with some tens of thousands of arguments. */
const mostArguments = 10_000

/** Writes the calls that make elements in a JSX runtime, and the imports that they need. */
export class Factories {
  private readonly used = new Set<string>()

  constructor(private readonly runtime: Runtime) {}

  element(tag: t.Expression, props: Props, children: t.Expression[]): t.Expression {
    const { classic } = this.runtime
    if (!classic) return this.automatic(tag, props, children)
    if (children.length > mostArguments) {
      const lists: t.Expression[] = []
      for (let at = 0; at < children.length; at += mostArguments) {
        lists.push(this.list(children.slice(at, at + mostArguments)))
      }
      return this.element(tag, props, lists)
    }
    this.used.add('classic')
    const given = props.length > 0 ? object(props) : literal(null)
    return call(classicFactory(classic), tag, given, ...children)
  }

  /** Children as one array. Once they have been some element's, React asks for no keys. */
  list(children: t.Expression[]): t.Expression {
    return member(member(this.element(string('g'), [], children), 'props'), 'children')
  }

  fragment(): t.Expression {
    return this.imported('Fragment')
  }

  imports({ body }: t.Program): t.ImportDeclaration[] {
    const { classic, library } = this.runtime
    const names = [...this.used]
      .filter((name) => name !== 'classic')
      .map((name) => `${name} as _${name}`)
    const imports = names.length > 0 ? [importFrom(`${library}/jsx-runtime`, names)] : []
    if (!classic || !this.used.has('classic')) return imports
    // A template may leave out the import that it expects a later compiler to add.
    const needed = classicImport(classic)
    const isDeclared = body.flatMap(namesOf).includes(needed.specifiers[0]?.local.name ?? '')
    return isDeclared ? imports : [needed, ...imports]
  }

  private automatic(tag: t.Expression, props: Props, children: t.Expression[]): t.Expression {
    const key = props.find(
      (prop): prop is t.ObjectProperty =>
        'key' in prop && 'name' in prop.key && prop.key.name === 'key',
    )
    const rest = props.filter((prop) => prop !== key)
    const [first] = children
    const isList = children.length > 1
    if (first) rest.push(property('children', isList ? array(children) : first))
    const factory = this.imported(isList ? 'jsxs' : 'jsx')
    return call(factory, tag, object(rest), ...(key ? [key.value as t.Expression] : []))
  }

  private imported(name: 'jsx' | 'jsxs' | 'Fragment'): t.Identifier {
    this.used.add(name)
    return identifier(`_${name}`)
  }
}

/** The names that an import or a variable declaration brings into a module. */
export function namesOf(node: t.Statement): string[] {
  if (node.type === 'ImportDeclaration') return node.specifiers.map(({ local }) => local.name)
  return node.type === 'VariableDeclaration' ? declaredNames(node) : []
}
