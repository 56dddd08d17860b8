import type * as t from '@babel/types'
import { parseExpression, parseModule, rewrite } from '../../ast/babel.js'
import {
  array,
  arrow,
  constant,
  identifier,
  index,
  jsxSpread,
  object,
  property,
  pure,
  string,
} from '../../ast/nodes.js'
import {
  field,
  functionType,
  objectType,
  onOneLine,
  stringType,
  typeReference,
  union,
} from '../../ast/types.js'
import { labelProps } from '../../options/labels.js'
import type { PictureBuilder } from '../../picture/builder.js'
import { propsType } from '../../component/declaration.js'
import { describe } from '../../component/describe.js'
import { type Additions, buildModule } from '../../component/module.js'
import { inPlace } from '../../component/prop-types.js'
import { generate } from '../../print/generate.js'

/** What the sprite's component has to know of one file. */
export interface Frame {
  /** The props of the `<svg>` around the `<use>`. Files with the same props share one object. */
  props: t.ObjectExpression
  hasStyle: boolean
  /** Whether the props hold paint that the symbol is to inherit. */
  hasPaint: boolean
  /** The file's own text for each label that is a prop. */
  labels: ReadonlyMap<string, string>
  /** Where no link draws the file in every engine, the component draws it. */
  drawing: Drawing | undefined
}

export interface Drawing {
  jsx: t.JSXElement
  /** The variables that the JSX reads: a suffix for its ids, and the nonce of its stylesheets. */
  needs: ('uid' | 'nonce')[]
}

type Frames = ReadonlyMap<string, Frame>

/** The module of the sprite's component. `jsx` is its root, which has yet to get a file's frame. */
export function buildSprite(jsx: t.JSXElement, frames: Frames, builder: PictureBuilder): t.Program {
  const drawn = new Map(
    [...frames].flatMap(([id, { drawing }]) => (drawing ? [[id, drawing]] : [])),
  )
  const hasStyles = drawn.size > 0 || [...frames.values()].some(({ hasStyle }) => hasStyle)
  addFrame(jsx, hasStyles, drawn.size > 0, builder)

  const types = typesOf(builder)
  const drawings = drawn.size > 0 ? drawingsOf(drawn, builder) : {}
  return buildModule(jsx, builder, {
    ...types,
    statements: hasStyles ? parseModule('const frame = { ...icons[name] };').body : [],
    ...drawings,
    declarations: [
      ...tablesOf(frames, builder),
      ...(drawings.declarations ?? []),
      ...types.declarations,
    ],
  })
}

/** Spreads the file's own props on the root, below all that the options and the caller set. */
function addFrame(
  { openingElement: { attributes } }: t.JSXElement,
  hasStyles: boolean,
  hasClasses: boolean,
  { options, target }: PictureBuilder,
): void {
  const spreadOf = (code: string): t.JSXSpreadAttribute => jsxSpread(parseExpression(code))
  const own = [spreadOf(hasStyles ? 'frame' : 'icons[name]')]
  if (options.sizeProp)
    own.push(spreadOf('size === undefined ? {} : { width: size, height: size }'))
  attributes.splice(options.expandProps === 'start' ? 1 : 0, 0, ...own)

  if (!options.expandProps || !options.mergeProps) return
  if (hasStyles) {
    attributes.push(
      spreadOf('frame.style && { style: Object.assign({}, frame.style, props.style) }'),
    )
  }
  if (hasClasses) {
    const [name] = target.classProps
    const all = [`frame.${name}`, ...target.classProps.map((prop) => `props.${prop}`)]
    attributes.push(spreadOf(`frame.${name} && { ${name}: [${all}].filter(Boolean).join(" ") }`))
  }
}

function tablesOf(frames: Frames, { options }: PictureBuilder): t.Statement[] {
  const distinct = [...new Set([...frames.values()].map(({ props }) => props))]
  const places = new Map(distinct.map((props, place) => [props, place]))
  const icons = [...frames].map(([id, { props }]) => ({
    ...property(id, index('frames', places.get(props)!)),
    // Written plainly, `__proto__` would set the object's prototype.
    ...(id === '__proto__' && { key: string(id), computed: true }),
  }))
  const tables = [
    constant('frames', array(distinct.map(onOneLine))),
    constant('icons', object(icons)),
  ]
  if (options.typescript) distinct.forEach(keepKeywords)
  for (const { name } of labelProps(options)) {
    const entries = [...frames].flatMap(([id, { labels }]) => {
      const text = labels.get(name)
      return text ? array([string(id), string(text)]) : []
    })
    if (entries.length > 0) tables.push(constant(`${name}s`, pure(newMap(entries))))
  }
  return tables
}

/** TypeScript would widen `strokeLinecap: "round"` to any string, which the prop refuses. */
function keepKeywords(props: t.ObjectExpression): void {
  rewrite(props, (node) => {
    if (node.type !== 'ObjectProperty' || node.value.type !== 'StringLiteral') return
    if (!/^(round|square|butt|miter|bevel|evenodd|nonzero|inherit)$/.test(node.value.value)) return
    node.value = {
      type: 'TSAsExpression',
      expression: node.value,
      typeAnnotation: typeReference('const'),
    }
  })
}

function newMap(entries: t.Expression[]): t.NewExpression {
  return {
    type: 'NewExpression',
    callee: identifier('Map'),
    arguments: [array(entries)],
    typeParameters: null,
  }
}

/** Exports the types of the name and of the props: in TypeScript as types, and otherwise as JSDoc. */
function typesOf(builder: PictureBuilder): Additions & { declarations: t.Statement[] } {
  const description = describe(builder)
  const [nameType, props] = [`${description.name}Name`, `${description.name}Props`]
  const required = new Map([['name', typeReference(nameType)]])
  const table: t.TSType = { type: 'TSTypeQuery', exprName: identifier('icons') }
  const aliases = new Map<string, t.TSType>([
    [nameType, { type: 'TSTypeOperator', operator: 'keyof', typeAnnotation: table }],
    [props, propsType(description, builder.options, required)],
  ])
  if (!builder.options.typescript) {
    const oneLine = (type: t.TSType): string => generate(type).replace(/\s+/g, ' ')
    const tags = [...aliases].map(([alias, type]) => `@typedef {${oneLine(type)}} ${alias}`)
    const comments = [...tags, `@param {${props}} props`].map((tag): t.Comment => ({
      type: 'CommentBlock',
      value: `* ${tag} `,
    }))
    return { declarations: [], comments }
  }
  const declarations = [...aliases].map(([alias, typeAnnotation]): t.Statement => ({
    type: 'ExportNamedDeclaration',
    specifiers: [],
    declaration: { type: 'TSTypeAliasDeclaration', id: identifier(alias), typeAnnotation },
  }))
  return { declarations, propsType: typeReference(props) }
}

/** The files that the component draws itself. It gets them as `drawing`, `frame` and `shapes`. */
function drawingsOf(drawn: ReadonlyMap<string, Drawing>, builder: PictureBuilder): Additions {
  const { options, target, state, expressions } = builder
  const needed = [...new Set([...drawn.values()].flatMap(({ needs }) => needs))]
  const entries = [...drawn].map(([id, { jsx, needs }]) => {
    const properties = needs.map((name) => shorthand(name, identifier(name)))
    const given = onOneLine<t.ObjectPattern>({ type: 'ObjectPattern', properties })
    return array([string(id), arrow(needs.length > 0 ? [given] : [], jsx)])
  })
  const map = newMap(entries)
  if (options.typescript) {
    const maybeText = union(stringType(), { type: 'TSUndefinedKeyword' })
    const fields = needed.map((name) =>
      field(name, name === 'uid' ? stringType() : maybeText, false),
    )
    const element = inPlace(target.types.anyElement)
    const draw = functionType('given', onOneLine(objectType(fields)), element)
    const params = [typeReference(`${state.componentName}Name`), draw]
    map.typeParameters = { type: 'TSTypeParameterInstantiation', params }
  }
  const table = constant('drawings', pure(map))
  const reason = ' Some browsers cannot draw these from the sheet.'
  table.leadingComments = [{ type: 'CommentLine', value: reason }]

  const valueOf = (name: string): t.Expression =>
    name === 'uid' ? expressions.toNode(builder.instanceSuffix()) : identifier(name)
  const draw = parseExpression('drawings.get(name)?.()') as t.OptionalCallExpression
  draw.arguments = [onOneLine(object(needed.map((name) => shorthand(name, valueOf(name)))))]
  const split = 'const { children: shapes, ...frame } = drawing?.props ?? icons[name] ?? {};'
  return {
    declarations: [table],
    statements: [constant('drawing', draw), ...parseModule(split).body],
    drawings: [...drawn.values()].map(({ jsx }) => jsx),
  }
}

function shorthand(name: string, value: t.Expression): t.ObjectProperty {
  return { ...property(name, value), shorthand: value.type === 'Identifier' && value.name === name }
}
