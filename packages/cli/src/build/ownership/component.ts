import type * as t from '@babel/types'
import {
  hasDrawing,
  isFunction,
  isRuntime,
  nameOf,
  nodesOf,
  parseModule,
  saysNothingMore,
  sourcesOf,
  tagOf,
} from './syntax.js'

/** What this run would write in a file's place. */
export interface Expected {
  code: string
  componentName: string
  /** A user's template or plugin decides the shape. */
  isTemplated: boolean
  isHtml?: boolean
}

const wrappers = /^(?:forwardRef|memo|assign)$/
const idHook = /^_*use\w*Id\d*$/

/** Whether a module is evidently a component that svgcast or SVGR wrote. */
export function isConvertedComponent(text: string, expected?: Expected): boolean {
  const old = parseModule(text)
  const fresh = expected && parseModule(expected.code)
  if (!expected?.isTemplated) return old !== undefined && hasPlainShape(old, fresh, expected)

  // The template may have changed since, or the drawing, or both.
  const { componentName, code } = expected
  if (componentName.startsWith('Svg') && text.includes(componentName)) return true
  // A template may write another language.
  if (!old || !fresh) return !old && !fresh
  const isFromTemplate =
    saysNothingMore(old, fresh) &&
    sourcesOf(old).every((from) => isRuntime(from) || code.includes(from))
  return isFromTemplate || isSameDrawingAndName(old, fresh) || hasPlainShape(old, fresh, expected)
}

/** One function that only returns a drawing, with nothing around it but what that needs. */
function hasPlainShape(old: t.Program, fresh: t.Program | undefined, expected?: Expected): boolean {
  const module = outline(old)
  const allowed = fresh ? sourcesOf(fresh) : []
  if (!module || !sourcesOf(old).every((from) => isRuntime(from) || allowed.includes(from)))
    return false

  const isRoot = (tag = '') => (expected?.isHtml ? tag !== '' : /^svg$/i.test(tag))
  const [main, ...others] = [...module.values].filter(([, value]) => isRoot(rootTagOf(value)))
  if (!main || others.length > 0) return false
  const [name, value] = main
  const isNamedByConverter =
    /^Svg/.test(name) ||
    name === expected?.componentName ||
    expected?.isTemplated ||
    (fresh && module.exported.join() === outline(fresh)?.exported.join() && sharesShape(old, fresh))
  const leadsToComponent = (node: t.Node | undefined, depth = 0): boolean =>
    node === value ||
    (node?.type === 'Identifier' &&
      depth < 9 &&
      leadsToComponent(module.values.get(node.name), depth + 1)) ||
    (isWrapper(node) && leadsToComponent(node.arguments[0], depth))
  const helpers = [...module.values].filter(([other]) => other !== name)
  return (
    Boolean(isNamedByConverter) &&
    module.exports.length > 0 &&
    module.exports.every((each) => leadsToComponent(each)) &&
    helpers.every(([, helper]) => leadsToComponent(helper) || isHelper(helper)) &&
    onlyDraws(unwrapped(value) as t.Function, fresh, module.values)
  )
}

interface Outline {
  /** What each top-level name is given. An anonymous default export is under `default`. */
  values: Map<string, t.Node>
  exports: t.Node[]
  exported: string[]
}

/** Nothing if the module does more than import, declare and export. */
function outline({ body }: t.Program): Outline | undefined {
  const module: Outline = { values: new Map(), exports: [], exported: [] }
  const addExport = (name: string, value: t.Node) => {
    module.exported.push(name)
    module.exports.push(value)
  }
  for (const statement of body) {
    const node = ('declaration' in statement && statement.declaration) || statement
    const declared: [string, t.Node][] = []
    if (node.type === 'VariableDeclaration') {
      for (const { id, init } of node.declarations) declared.push([nameOf(id), init ?? id])
    } else if (node.type === 'FunctionDeclaration')
      declared.push([nameOf(node.id) || 'default', node])
    else if (statement.type === 'ExportDefaultDeclaration') declared.push(['default', node])
    else if (node.type === 'ExportNamedDeclaration' && !node.source) {
      for (const each of node.specifiers)
        addExport(nameOf(each.exported), 'local' in each ? each.local : each)
    } else if (!isInert(node)) return undefined

    for (const [name, value] of declared) {
      module.values.set(name, value)
      if (statement.type === 'ExportDefaultDeclaration') addExport('default', value)
      else if (statement !== node) addExport(name, value)
    }
  }
  return module
}

function isInert(node: t.Node): boolean {
  if (node.type !== 'ExpressionStatement') {
    return /^(?:Import|TSInterface|TSTypeAlias)Declaration$|^EmptyStatement$/.test(node.type)
  }
  const { expression } = node
  return expression.type === 'AssignmentExpression' && nameOf(expression.left) === 'displayName'
}

function isWrapper(node: t.Node | undefined): node is t.CallExpression {
  return node?.type === 'CallExpression' && wrappers.test(nameOf(node.callee))
}

function unwrapped(node: t.Node): t.Node {
  return isWrapper(node) && node.arguments[0] ? unwrapped(node.arguments[0]) : node
}

function rootTagOf(value: t.Node): string | undefined {
  const node = unwrapped(value)
  if (!isFunction(node)) return undefined
  const last = node.body.type === 'BlockStatement' ? node.body.body.at(-1) : node.body
  const root = last?.type === 'ReturnStatement' ? last.argument : last
  return root?.type === 'JSXFragment' ? 'Fragment' : tagOf(root)
}

/** The id hook, an alias for a tag, or a place for an element that never changes. */
function isHelper(value: t.Node): boolean {
  return (
    /^(?:Identifier|TSAsExpression)$/.test(value.type) ||
    tagOf(value) !== undefined ||
    mentionsIdHook(value)
  )
}

function mentionsIdHook(node: t.Node): boolean {
  return nodesOf(node).some((each) => idHook.test(nameOf(each)))
}

/** No state, no branches, no handlers and no other components, unless this run's options add them. */
function onlyDraws(
  component: t.Function,
  fresh: t.Program | undefined,
  values: Outline['values'],
): boolean {
  const { body } = component
  const before = body.type === 'BlockStatement' ? body.body.slice(0, -1) : []
  const isIdStatement = (node: t.Node) =>
    node.type === 'VariableDeclaration' && mentionsIdHook(node)
  if (!before.every(isIdStatement)) return false

  const isNative = rootTagOf(component) === 'Svg'
  const behaviourOf = (node: t.Node): string | [] => {
    const tag = tagOf(node) ?? ''
    if (/^[A-Z]/.test(tag) && tag !== 'Fragment' && !isNative && !values.has(tag)) return tag
    if (node.type === 'JSXAttribute' && /^on[A-Z]/.test(nameOf(node.name))) return nameOf(node.name)
    const callee = node.type === 'CallExpression' ? nameOf(node.callee) : ''
    return /^(?:use[A-Z]|map$)/.test(callee) && !idHook.test(callee) ? callee : []
  }
  const allowed = fresh ? nodesOf(fresh).flatMap(behaviourOf) : []
  return nodesOf(body)
    .flatMap(behaviourOf)
    .every((each) => allowed.includes(each))
}

function isSameDrawingAndName(old: t.Program, fresh: t.Program): boolean {
  const names = (program: t.Program) =>
    nodesOf(program, (node) => isFunction(node)).flatMap((node) =>
      'id' in node && /^[A-Z]/.test(nameOf(node.id)) ? nameOf(node.id) : [],
    )
  const [oldNames, freshNames] = [names(old), names(fresh)]
  const isAnonymous = oldNames.length + freshNames.length === 0
  const hasSameName = isAnonymous || oldNames.some((name) => freshNames.includes(name))
  return hasSameName && hasDrawing(old) && sharesShape(old, fresh)
}

/** Whether some path's data is in both. */
function sharesShape(old: t.Program, fresh: t.Program): boolean {
  const paths = (program: t.Program) =>
    nodesOf(program)
      .map(nameOf)
      .filter((text) => /^m\s*[-.\d].{6}/i.test(text))
  const known = new Set(paths(fresh))
  return paths(old).some((data) => known.has(data))
}
