import { cascadeOf } from '../../css/cascade.js'
import type { Declaration } from '../../css/rules.js'
import { longhandsOf } from '../../css/shorthands.js'
import { printTokens } from '../../css/tokens.js'
import { childElements, type Element, removeElements } from '../../tree/hast.js'
import type { BuiltInPlugin } from '../../picture/builder.js'
import { words } from '../../base/vocabulary.js'
import { initialInherited } from '../../svg/initial-values.js'
import { effectProperties, inheritedProperties, nativeElements } from './elements.js'
import { matchRules } from './rules.js'
import { readValue } from './values.js'
import { declareVariables, substitute, type Variables } from '../../css/variables.js'
import type { Warn } from '../../base/errors.js'
import { warnOfProperty, warnOfValue } from './warnings.js'

const otherProperties = words(`
  display overflow transform transform-origin transform-box vector-effect stop-color stop-opacity
  flood-color flood-opacity mask-type alignment-baseline baseline-shift`)
const geometryProperties = words('x y width height cx cy r rx ry d')
const hasCssGeometry = words('svg rect circle ellipse path image foreignObject')

/** Turns stylesheets and `style` attributes into attributes, with values that devices can read. */
export const cascade: BuiltInPlugin = {
  name: 'native-cascade',
  run(root, { warn }) {
    const declarationsOf = cascadeOf(matchRules(root, warn))
    const visit = (node: Element, parent: Element['properties'], inherited: Variables): void => {
      const declarations = declarationsOf(node)
      const custom = declarations.filter(({ name }) => name.startsWith('--'))
      const variables = declareVariables(
        inherited,
        new Map(custom.map(({ name, value }) => [name, printTokens(value)])),
      )
      // An element that is dropped has a warning of its own.
      const isKept = nativeElements.has(node.tagName) || /^(a|switch)$/.test(node.tagName)
      const properties = resolve(node, declarations, variables, parent, isKept ? warn : () => {})
      node.properties = properties
      if (node.tagName === 'foreignObject') return
      for (const child of childElements(node)) visit(child, properties, variables)
    }
    visit(root, {}, Object.create(null) as Variables)
    removeElements(root, ({ tagName }) => tagName === 'style')
  },
}

function resolve(
  { tagName, properties: written }: Element,
  declarations: Declaration[],
  variables: Variables,
  parent: Element['properties'],
  warn: Warn,
): Element['properties'] {
  const properties: Element['properties'] = {}
  // The strongest value that can be read wins, as in a browser that knows fewer of them. So a
  // fallback for a wide-gamut colour does its job.
  const unread = new Map<string, string>()
  const apply = (name: string, css: string): void => {
    const filled = isProperty(name) ? substitute(css, (variable) => variables[variable]) : css
    const keyword = filled?.trim().toLowerCase() ?? 'unset'
    if (filled === undefined) warnOfValue(warn, name, css)
    const isKeyword = isProperty(name) && isWide(name, keyword)
    const value = isKeyword
      ? wideValue(name, keyword, parent)
      : readValue(tagName, name, filled ?? '')
    if (value === undefined && !isKeyword) {
      if (!Object.hasOwn(properties, name)) unread.set(name, css)
      return
    }
    unread.delete(name)
    if (value === undefined || (value === '' && /transform$/i.test(name))) delete properties[name]
    else properties[name] = value
  }

  for (const [name, value] of Object.entries(written)) {
    if (name === 'xlink:href') apply('href', written.href ?? value)
    else if (name !== 'style') apply(name, value)
  }
  for (const declaration of declarations) {
    for (const [name, value] of longhands(declaration.name, printTokens(declaration.value))) {
      const isGeometry = geometryProperties.has(name)
      if (isGeometry ? hasCssGeometry.has(tagName) : isProperty(name)) apply(name, value)
      else if (!isGeometry) warnOfProperty(warn, name, value)
    }
  }
  for (const [name, value] of unread) warnOfValue(warn, name, value)
  return properties
}

function isProperty(name: string): boolean {
  return [inheritedProperties, effectProperties, otherProperties, geometryProperties].some((set) =>
    set.has(name),
  )
}

function isWide(name: string, keyword: string): boolean {
  return (
    /^(inherit|initial|unset|revert)$/.test(keyword) ||
    (name === 'color' && keyword === 'currentcolor')
  )
}

function wideValue(
  name: string,
  keyword: string,
  parent: Element['properties'],
): string | undefined {
  // Leaving the attribute out would inherit instead.
  if (keyword === 'initial') return initialInherited[name]
  return keyword === 'inherit' && !inheritedProperties.has(name) ? parent[name] : undefined
}

function longhands(name: string, value: string): [name: string, value: string][] {
  if (name === 'text-decoration-line') return [['text-decoration', value]]
  if (name === 'd') return [[name, value.replace(/^path\( ?["'](.*)["'] ?\)$|^none$/is, '$1')]]
  return longhandsOf(name, value)
}
