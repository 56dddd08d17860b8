import type * as t from '@babel/types'
import { isWrapper, type Outline, outline, rootOf, rootTagOf, unwrapped } from './outline.js'
import {
  hasDrawing,
  idHook,
  isFunction,
  isHandler,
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

const nothing: Expected = { code: '', componentName: '', isTemplated: false }

/** Whether a module is evidently a component that svgcast or SVGR wrote. */
export function isConvertedComponent(text: string, expected = nothing): boolean {
  const { componentName, code, isTemplated } = expected
  const old = parseModule(text)
  const hasOwnName = componentName.startsWith('Svg') && text.includes(componentName)
  // SVGR writes broken code for some files, and a template may write another language.
  if (!old) return hasOwnName || (isTemplated && !parseModule(code))
  // Nearly every file is settled here, without parsing the new code.
  if (hasPlainShape(old, undefined, expected)) return true
  const fresh = parseModule(code)
  if (fresh && hasPlainShape(old, fresh, expected)) return true
  if (!isTemplated) return false

  // The template may have changed since, or the drawing, or both.
  if (hasOwnName && !importsName(old, componentName)) return true
  if (!fresh) return false
  const isFromTemplate =
    saysNothingMore(old, fresh) &&
    sourcesOf(old).every((from) => isRuntime(from) || code.includes(from))
  return isFromTemplate || isSameDrawingAndName(old, fresh)
}

/** As a person's `Button.js` may import `SvgButton`. */
function importsName({ body }: t.Program, name: string): boolean {
  return body.some(
    (node) =>
      node.type === 'ImportDeclaration' &&
      !isRuntime(node.source.value) &&
      node.specifiers.some(({ local }) => local.name === name),
  )
}

/** One function that only returns a drawing, with nothing around it but what that needs. */
function hasPlainShape(old: t.Program, fresh: t.Program | undefined, expected: Expected): boolean {
  const module = outline(old)
  const allowed = fresh ? sourcesOf(fresh) : []
  const isAllowed = (from: string) => isRuntime(from) || allowed.includes(from)
  const main = module && mainOf(module, expected)
  if (!main || !sourcesOf(old).every(isAllowed)) return false

  const [name, value] = main
  const isNamedByConverter =
    name.startsWith('Svg') ||
    name === expected.componentName ||
    expected.isTemplated ||
    (fresh !== undefined && isRenamed(value, old, fresh))
  const leadsToComponent = (node: t.Node | undefined, depth = 0): boolean =>
    node === value ||
    (node?.type === 'Identifier' &&
      depth < module.values.size &&
      leadsToComponent(module.values.get(node.name), depth + 1)) ||
    // SVGR 4 forwards a ref through a second component.
    (isWrapper(node) && (rootTagOf(node) === name || leadsToComponent(node.arguments[0], depth)))
  const helpers = [...module.values].filter(([other]) => other !== name)
  return (
    isNamedByConverter &&
    module.exports.length > 0 &&
    module.exports.every((each) => leadsToComponent(each)) &&
    helpers.every(([, helper]) => leadsToComponent(helper) || isHelper(helper)) &&
    onlyDraws(unwrapped(value) as t.Function, fresh, module.values)
  )
}

/** The module's one drawing component, with its name. Those made of HTML take no props. */
function mainOf({ values }: Outline, { isHtml }: Expected): [string, t.Node] | undefined {
  const found = [...values].filter(([, value]) => {
    const tag = rootTagOf(value) ?? ''
    if (!isHtml) return /^(?:\w+:)?svg$/i.test(tag)
    return tag !== '' && (unwrapped(value) as t.Function).params.length === 0
  })
  return found.length === 1 ? found[0] : undefined
}

/** Whether a component differs from the new one in little but its name, as after a `--name`. */
function isRenamed(component: t.Node, old: t.Program, fresh: t.Program): boolean {
  const attributesOf = (value: t.Node) => {
    const root = rootOf(value)
    if (root?.type !== 'JSXElement') return undefined
    return root.openingElement.attributes
      .map((each) => (each.type === 'JSXAttribute' ? nameOf(each.name) : '...'))
      .join()
  }
  const own = attributesOf(component)
  const candidates = [...(outline(fresh)?.values.values() ?? [])]
  return (
    own !== undefined &&
    candidates.some((each) => attributesOf(each) === own) &&
    sharesShape(old, fresh)
  )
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
    if (/^[A-Z]\w*$/.test(tag) && tag !== 'Fragment' && !isNative && !values.has(tag)) return tag
    if (isHandler(node)) return nameOf(node.name)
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
  const isLive = (program: t.Program) => nodesOf(program).some(isInteractive)
  return (
    hasSameName && hasDrawing(old) && sharesShape(old, fresh) && (isLive(fresh) || !isLive(old))
  )
}

function isInteractive(node: t.Node): boolean {
  return isHandler(node) || /^use(?:State|Reducer|Effect)$/.test(nameOf(node))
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
