import { editInlineStyle, stylesheetsOf } from '../css/edit.js'
import { GlobalNames } from '../css/global-names.js'
import { pageAncestorsOf } from '../css/page-ancestors.js'
import { isPresentationAttribute } from '../svg/properties.js'
import {
  groupingRules,
  isKeyframes,
  type Item,
  parseStylesheet,
  printItems,
  walkItems,
} from '../css/rules.js'
import {
  type Reach,
  rootAttribute,
  type Scope,
  scopeAttribute,
  scopeSelectors,
} from '../css/scope-selectors.js'
import { printTokens, tokenize } from '../css/tokens.js'
import { holdsExpression } from '../ast/expressions.js'
import { type Element, elementsNamed, text, textContent, walk } from '../tree/hast.js'
import { words } from '../base/vocabulary.js'
import type { BuiltInPlugin, PictureBuilder } from '../picture/builder.js'

/** At-rules that can be confined by renaming what they declare, or that are local anyway. */
const confinable = words('font-face property counter-style namespace')

/** Makes the file's stylesheets reach this file's elements alone. Class names stay as they are. */
export const scopeCss: BuiltInPlugin = {
  name: 'scope-css',
  run(root, builder) {
    if (!builder.options.scopeCss) return
    const nodes = stylesheetsOf(root)
    const svgFonts = elementsNamed('font-face', root)
    if (nodes.length + svgFonts.length === 0) return
    // Rules that name an instance's ids or props are right for that instance only.
    const differsByInstance = nodes.some((node) => holdsExpression(textContent(node)))
    const name = differsByInstance ? builder.instanceSuffix() : builder.fileSuffix()
    const reach: Reach = {
      classes: new Set(),
      tags: new Set(),
      ids: false,
      everything: false,
      root: false,
    }
    const scope: Scope = { name, reach, pageAncestors: pageAncestorsOf(root) }
    const sheets = nodes.map((node) => ({
      node,
      items: confine(parseStylesheet(textContent(node)), scope, builder, false),
    }))
    // An animation starts again when its name changes, as a Server Component's suffix does.
    const areOwn = differsByInstance && sheets.some(({ items }) => definesWithCode(items))
    const names = new GlobalNames(areOwn ? name : builder.fileSuffix())
    for (const { properties } of svgFonts)
      names.declareFont(tokenize(properties['font-family'] ?? ''))

    for (const { items } of sheets) names.declare(items)
    for (const { node, items } of sheets) {
      walkItems(items, (item) => {
        if (item.kind === 'declaration') names.use(item)
      })
      node.children = [text(printItems(items))]
    }
    if (!names.isEmpty) walk(root, (node) => useNames(node, names))
    if (nodes.length > 0) markElements(root, scope)
  },
}

/** Whether keyframes, a font or the like hold an instance's id or a prop. */
function definesWithCode(items: Item[]): boolean {
  let isFound = false
  walkItems(items, (item) => {
    const isDefinition = item.kind === 'at-rule' && (isKeyframes(item) || confinable.has(item.name))
    isFound ||= isDefinition && holdsExpression(printItems([item]))
  })
  return isFound
}

function confine(
  items: Item[],
  scope: Scope,
  builder: PictureBuilder,
  inScopeRule: boolean,
): Item[] {
  return items.filter((item) => {
    if (item.kind === 'declaration' || isKeyframes(item)) return true
    if (item.kind === 'rule') item.prelude = scopeSelectors(item.prelude, scope, inScopeRule)
    else if (confinable.has(item.name)) return true
    else if (!groupingRules.has(item.name)) {
      const message = `Dropped @${item.name} from a stylesheet: it would act on the whole page.`
      if (item.name !== 'charset') builder.warn('dropped-at-rule', message)
      return false
    } else if (item.name === 'scope') {
      // Declarations may stand straight in @scope, so the elements it picks are confined too.
      const roots = item.prelude.find(({ type }) => type === '(')
      if (roots?.children) roots.children = scopeSelectors(roots.children, scope, false)
    }
    const isScoped = inScopeRule || (item.kind === 'at-rule' && item.name === 'scope')
    item.body &&= confine(item.body, scope, builder, isScoped)
    return true
  })
}

function useNames(node: Element, names: GlobalNames): void {
  editInlineStyle(node, (declaration) => names.use(declaration))
  for (const [name, css] of Object.entries(node.properties)) {
    if (name !== 'font-family' && !(isPresentationAttribute(name) && css.includes('var('))) continue
    const declaration = { name, value: tokenize(css) }
    names.use(declaration)
    node.properties[name] = printTokens(declaration.value)
  }
}

function markElements(root: Element, { name: scope, reach }: Scope): void {
  walk(root, ({ properties }) => {
    reach.everything ||= properties.attributeName === 'class'
  })
  walk(root, (node) => {
    const { tagName, properties } = node
    const isReached =
      node === root ||
      (reach.everything && tagName !== 'style') ||
      reach.tags.has(tagName.toLowerCase()) ||
      (reach.ids && properties.id !== undefined) ||
      properties.class?.split(/\s+/).some((name) => reach.classes.has(name))
    if (isReached) properties[scopeAttribute] = scope
  })
  if (reach.root) root.properties[rootAttribute] = ''
}
