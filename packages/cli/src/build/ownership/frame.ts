import type * as t from '@babel/types'
import { childrenOf } from '@svgcast/core/internal'
import { isFramework, nameOf, nodesOf, parseModule, sourceOf, tagOf } from './syntax.js'

/** The code around a module's drawing, in a form that no formatter or other drawing changes. */
export interface Frame {
  /** What the code does: its kinds of statement, and the outside names and props that it uses. */
  words: Set<string>
  /** The props that are only passed to an attribute, as in `fill={ink}`. */
  passed: Set<string>
  /** The props that it reads by name. */
  props: Set<string>
  /** What it imports, other than React and its like. */
  sources: Set<string>
  /** What it declares at the top. */
  names: string[]
  exports: number
  /** How many `<svg>` elements it has, without those inside another. */
  roots: number
  /** The data of its paths. */
  paths: Set<string>
}

/** In lower case, since React Native's start with a capital. */
const drawingTags = new Set(
  `path circle rect ellipse line polyline polygon use g defs symbol title desc style metadata
  text tspan textpath image switch mask clippath pattern marker filter lineargradient radialgradient
  foreignobject set animate animatetransform animatemotion`.split(/\s+/),
)
const typeOnly = /^TS(?:Type(?!Assertion)|Interface)|^(?:Type|Interface)(?!Cast)/
const action = /(?:Statement|Declaration|(?:Conditional|New|Await|Assignment)Expression)$/
const passesOn = /Literal$|^(?:Identifier|(?:Optional)?Member|Logical|Object|TemplateEl|JSXExpr|TS)/

/** Nothing if the text does not parse. Of HTML, every element is the drawing. */
export function frameOf(text: string, isHtml = false): Frame | undefined {
  const program = parseModule(text)
  if (!program) return undefined
  const nodes = nodesOf(program)
  const meanings = meaningsOf(nodes)
  const isRoot = (tag = '') => !isHtml && /^(?:\w+:)?svg$/i.test(tag)
  // Where a template has taken the root away, a link is in the drawing and not around it.
  const isRootless = !nodes.some((node) => isRoot(tagOf(node)))
  const frame: Frame = {
    words: new Set(),
    passed: new Set(),
    props: new Set(nodes.flatMap(propsReadBy)),
    sources: new Set(nodes.flatMap((node) => sourceOf(node) ?? []).filter((s) => !isFramework(s))),
    names: program.body.flatMap(declaredBy).filter((name) => name !== ''),
    exports: program.body.reduce((sum, statement) => sum + exportsIn(statement), 0),
    roots: 0,
    paths: new Set(nodes.map(nameOf).filter((each) => /^m\s*[-.\d].{6}/i.test(each))),
  }

  const visit = (node: t.Node, words: Set<string>, isDrawn: boolean): void => {
    if (typeOnly.test(node.type) || node.type === 'ImportDeclaration') return
    if (action.test(node.type)) words.add(node.type)
    if (node.type === 'BinaryExpression') words.add(node.operator)
    if (node.type === 'Identifier') words.add(meanings.get(node.name) ?? node.name)
    if ('property' in node) words.add(nameOf(node.property))
    if (node.type === 'JSXAttribute' && node.value && node.value.type !== 'StringLiteral') {
      if (/^on[A-Z]/.test(nameOf(node.name))) words.add(nameOf(node.name))
      if (nodesOf(node.value).every(({ type }) => passesOn.test(type))) words = frame.passed
    }
    const tag = tagOf(node)
    if (tag !== undefined) {
      if (!isDrawn && isRoot(tag)) frame.roots++
      isDrawn ||=
        isHtml || isRoot(tag) || drawingTags.has(tag.toLowerCase()) || (isRootless && tag === 'a')
      if (!isDrawn || /^[A-Z]/.test(tag)) words.add(meanings.get(tag) ?? tag)
    }
    const labels = labelsOf(node)
    for (const child of childrenOf(node)) if (!labels.includes(child)) visit(child, words, isDrawn)
  }
  visit(program, frame.words, false)
  return frame
}

/** What each name stands for. One that the module makes up for itself means nothing. */
function meaningsOf(nodes: t.Node[]): Map<string, string> {
  const meanings = new Map(nodes.flatMap(declaredBy).map((name) => [name, '']))
  for (const node of nodes) {
    if (node.type !== 'ImportDeclaration') continue
    for (const each of node.specifiers) {
      const isNamed = 'imported' in each && node.source.value !== 'react-native-svg'
      meanings.set(each.local.name, isNamed ? nameOf(each.imported) : '')
    }
  }
  return meanings
}

function propsReadBy(node: t.Node): string[] {
  if ('property' in node && 'object' in node)
    return nameOf(node.object) === 'props' ? [nameOf(node.property)] : []
  if (node.type !== 'ObjectPattern') return []
  return node.properties.flatMap((each) => ('key' in each ? nameOf(each.key) : []))
}

function declaredBy(node: t.Node): string[] {
  if ('declaration' in node) return node.declaration ? declaredBy(node.declaration) : []
  if (node.type === 'VariableDeclaration') return node.declarations.map(({ id }) => nameOf(id))
  return /^(?:Function|Class)/.test(node.type) && 'id' in node ? [nameOf(node.id)] : []
}

function exportsIn(node: t.Statement): number {
  if (node.type !== 'ExportNamedDeclaration') return Number(node.type.startsWith('Export'))
  return node.specifiers.length + (node.declaration ? declaredBy(node).length || 1 : 0)
}

/** The parts of a node that only give a name to something. */
function labelsOf(node: t.Node): unknown[] {
  if ('params' in node) return node.params.filter(({ type }) => type === 'Identifier')
  if (node.type === 'ObjectPattern') return node.properties.filter((each) => !hasDefault(each))
  if (node.type === 'ObjectProperty') return node.computed ? [] : [node.key]
  if (node.type === 'AssignmentPattern') return [node.left]
  // Of `exports.Bell = …` only the object counts.
  if ('left' in node && 'object' in node.left && nameOf(node.left.object) === 'exports')
    return [node.left]
  return node.type === 'ExportNamedDeclaration' ? node.specifiers : []
}

function hasDefault(node: t.ObjectProperty | t.RestElement): boolean {
  return 'value' in node && node.value.type === 'AssignmentPattern'
}
