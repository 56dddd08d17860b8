import type * as t from '@babel/types'

const runtimes = /^(?:p?react|react-native|react-native-svg|expo)(?:\/|$)/
/** In lower case, since React Native's start with a capital. */
const drawingTags = new Set(
  `svg path circle rect ellipse line polyline polygon use g defs symbol title desc style metadata
  text tspan textpath image switch mask clippath pattern marker filter lineargradient radialgradient
  foreignobject set animate animatetransform animatemotion`.split(/\s+/),
)
export const idHook = /^_*use(?:\w*Id|Svgcast\w*?)\d*$/
const elementFactory = /^_?(?:jsxs?|createElement|h)\d*$/

/** What converters write around a drawing, under one option or another. */
const converterWords = new Set(
  `forwardRef memo lazy then replace Reflect get Object assign displayName Boolean default
  undefined Platform OS React Ref SVGProps SVGSVGElement SVGAttributes SvgProps Svg JSX ElementType
  ReactNode ComponentChildren ReactElement VNode Omit CSSProperties ForwardedRef RefAttributes
  ForwardRefExoticComponent NamedExoticComponent FunctionComponent
  VariableDeclaration BlockStatement ReturnStatement TSInterfaceDeclaration`.split(/\s+/),
)

/** A module's tree, unless it is no JavaScript or TypeScript. The parser loads on first use. */
export function parseModule(text: string): t.Program | undefined {
  const { parse } = require('@babel/parser') as typeof import('@babel/parser')
  try {
    const plugins = ['jsx', 'typescript'] as const
    const settings = { sourceType: 'module', attachComment: false, errorRecovery: true } as const
    return parse(text, { ...settings, plugins: [...plugins] }).program as t.Program
  } catch {
    return undefined
  }
}

/** A node and all below it, but not below those that `isLeaf` picks. */
export function nodesOf(root: t.Node, isLeaf?: (node: t.Node) => boolean): t.Node[] {
  const nodes = [root]
  for (const node of nodes) {
    if (isLeaf?.(node)) continue
    for (const value of Object.values(node)) {
      if (isNode(value)) nodes.push(value)
      else if (Array.isArray(value)) for (const each of value) if (isNode(each)) nodes.push(each)
    }
  }
  return nodes
}

function isNode(value: unknown): value is t.Node {
  return typeof (value as t.Node | null)?.type === 'string'
}

export function isRuntime(source: string): boolean {
  return runtimes.test(source)
}

export function isFunction(node: t.Node): node is t.Function {
  return /Function(?:Expression|Declaration)$/.test(node.type)
}

/** SVGR passes a file's own `onclick` on, as a string. */
export function isHandler(node: t.Node): node is t.JSXAttribute {
  return (
    node.type === 'JSXAttribute' &&
    /^on[A-Z]/.test(nameOf(node.name)) &&
    node.value?.type !== 'StringLiteral'
  )
}

/** The last name in `a`, `a.b` or `"a"`. */
export function nameOf(node: t.Node | null | undefined): string {
  if (!node) return ''
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return node.name
  if (node.type === 'JSXNamespacedName') return `${node.namespace.name}:${node.name.name}`
  if (node.type === 'StringLiteral') return node.value
  return 'property' in node ? nameOf(node.property) : ''
}

/** The tag of an element, in JSX or compiled. */
export function tagOf(node: t.Node | null | undefined): string | undefined {
  if (node?.type === 'JSXElement') return nameOf(node.openingElement.name)
  const isCompiled = node?.type === 'CallExpression' && elementFactory.test(nameOf(node.callee))
  return isCompiled ? nameOf(node.arguments[0]) : undefined
}

/** The modules that some code names, whether it imports, re-exports or loads them. */
export function sourcesOf(code: t.Node): string[] {
  return nodesOf(code).flatMap((node) => {
    if (node.type === 'TSImportType') return nameOf(node.argument)
    if ('source' in node && node.source) return nameOf(node.source)
    const isLoad =
      node.type === 'CallExpression' &&
      (node.callee.type === 'Import' || nameOf(node.callee) === 'require')
    return isLoad ? nameOf(node.arguments[0]) : []
  })
}

export function hasDrawing(program: t.Program): boolean {
  return nodesOf(program).some(isDrawn)
}

function isDrawn(node: t.Node): boolean {
  const tag = tagOf(node)?.toLowerCase() ?? ''
  // A link may be in a drawing, or around one.
  if (tag !== 'a' || node.type !== 'JSXElement') return drawingTags.has(tag)
  return node.children.some((child) => isDrawn(child) && tagOf(child) !== 'svg')
}

/**
 * Whether `old` could have come from the same template as `fresh`: apart from its drawing, its data
 * and the names that it declares, it says nothing that `fresh` does not.
 */
export function saysNothingMore(old: t.Program, fresh: t.Program): boolean {
  const known = wordsOf(fresh)
  return (
    old.body.length > 0 &&
    hasDrawing(old) === hasDrawing(fresh) &&
    [...wordsOf(old)].every((word) => known.has(word) || converterWords.has(word))
  )
}

function wordsOf(program: t.Program): Set<string> {
  // A template may rename the root, whose attributes are still the file's. Only ids bring a hook.
  const isOfFile = (node: t.Node) =>
    isDrawn(node) ||
    (node.type === 'JSXAttribute' && !isHandler(node)) ||
    (node.type === 'FunctionDeclaration' && idHook.test(nameOf(node.id)))
  const nodes = nodesOf(program, isOfFile).filter((node) => !isOfFile(node))
  const labels = new Set(nodes.flatMap(labelsOf))
  const declared = new Set(nodes.flatMap(bindingsOf).map(nameOf))
  const names = nodes.flatMap((node) => {
    if (/(?:Statement|(?:Class|Function|Enum)Declaration)$/.test(node.type)) return node.type
    if (labels.has(node) || !node.type.endsWith('Identifier')) return []
    return declared.has(nameOf(node)) ? [] : nameOf(node)
  })

  const imported = program.body.flatMap((node) => {
    if (node.type !== 'ImportDeclaration' || isRuntime(node.source.value)) return []
    return node.source.value.startsWith('./') ? [] : node.source.value
  })
  const hooks = nodes.map(nameOf).filter((name) => /^use[A-Z]/.test(name))
  return new Set([...names, ...imported, ...hooks].filter((word) => !idHook.test(word)))
}

/** The names in a node that refer to nothing, such as keys. */
function labelsOf(node: t.Node): t.Node[] {
  if (node.type === 'ObjectProperty' || node.type === 'TSPropertySignature') return [node.key]
  if (node.type === 'AssignmentExpression' && 'property' in node.left) return [node.left.property]
  if (node.type === 'ImportSpecifier') return [node.imported]
  return node.type === 'ExportSpecifier' ? [node.local, node.exported] : []
}

function bindingsOf(node: t.Node): t.Node[] {
  const patterns = [
    'id' in node && node.id,
    'local' in node && node.local,
    ...(isFunction(node) ? node.params : []),
  ]
  const isType = (each: t.Node) => each.type === 'TSTypeAnnotation'
  return patterns.flatMap((pattern) => (pattern ? nodesOf(pattern, isType) : []))
}
