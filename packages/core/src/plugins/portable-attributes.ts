import { effectiveDeclarations } from '../css/effective.js'
import { parseDeclarations, printItems } from '../css/rules.js'
import { element, type Element, someElement, text, textContent, walk } from '../tree/hast.js'
import { animationElements } from '../base/vocabulary.js'
import type { BuiltInPlugin, PictureBuilder } from '../picture/builder.js'
import { stylesheetsOf } from '../css/edit.js'

/** No spelling of these as a prop works in both React 18 and 19; as styles they do. */
const styleOnly = ['transform-origin', 'mask-type']

/** Restates what a prop cannot say in a form that React and Preact can render. */
export const portableAttributes: BuiltInPlugin = {
  name: 'portable-attributes',
  run(root, builder) {
    if (builder.target.dialect !== 'preact' && !someElement(root, mayNeedRestating)) return
    const sheets = stylesheetsOf(root)
    const css = sheets.map(textContent).join('')
    const setByRules = styleOnly.filter((name) => css.includes(name))
    const important: Element[] = []
    let isAnimated = css.includes('keyframes')
    const rules = { weak: '', strong: '' }
    let count = 0
    const ruleFor = ({ properties }: Element, declarations: string): string => {
      const mark = `data-svgcast-rule-${count++}`
      properties[mark] = ''
      return `:where([${mark}]){${declarations}}`
    }

    walk(root, (node) => {
      const { properties } = node
      if (animationElements.has(node.tagName)) {
        isAnimated = true
        // React does not bind the xlink prefix, and both spellings name the same thing.
        if (properties.attributeName === 'xlink:href') properties.attributeName = 'href'
      }
      if (properties.style?.includes('!')) important.push(node)
      for (const name of styleOnly) {
        const declaration = takeAsDeclaration(node, name)
        if (!declaration) continue
        // An attribute yields to a rule, and an inline style would not.
        if (setByRules.includes(name)) rules.weak += ruleFor(node, declaration)
        else prependStyle(node, declaration)
      }
      if (builder.target.dialect === 'preact') adaptToPreact(node)
    })

    // A style prop cannot be !important. That matters only against such rules and animations.
    for (const node of css.includes('!') || isAnimated ? important : []) {
      const declarations = effectiveDeclarations(parseDeclarations(node.properties.style ?? ''))
      const strong = declarations.filter((declaration) => declaration.important)
      if (strong.length > 0) rules.strong += ruleFor(node, printItems(strong))
    }
    addLayer(root, sheets, rules.weak + rules.strong, builder)
  },
}

function mayNeedRestating({ tagName, properties }: Element): boolean {
  if (animationElements.has(tagName) || properties.style?.includes('!')) return true
  return styleOnly.some((name) => name in properties)
}

function takeAsDeclaration({ properties }: Element, name: string): string | undefined {
  const value = properties[name]
  if (value === undefined) return undefined
  delete properties[name]
  // An attribute may leave out the unit of a length.
  const withUnits = value.replace(/(?<=^|\s)[-+]?\d*\.?\d+(?:e[-+]?\d+)?(?=\s|$)/gi, '$&px')
  return /[;!]/.test(value) ? undefined : printItems(parseDeclarations(`${name}:${withUnits}`))
}

function prependStyle({ properties }: Element, declaration: string): void {
  properties.style = properties.style ? `${declaration};${properties.style}` : declaration
}

/** In a layer, normal declarations lose to every other rule and important ones beat them all. */
function addLayer(
  root: Element,
  sheets: Element[],
  rules: string,
  { options }: PictureBuilder,
): void {
  if (rules === '' || !options.scopeCss) return
  const [first] = sheets
  const layer = `@layer{${rules}}`
  if (first && !first.properties.media) {
    const css = textContent(first)
    // Ahead of the file's own layers, though nothing may come before a namespace.
    first.children = [text(/@namespace/i.test(css) ? css + layer : layer + css)]
  } else root.children.push(element('style', {}, [text(layer)]))
}

/** Preact sets every attribute without a namespace. */
function adaptToPreact(node: Element): void {
  const { properties } = node
  const link = properties['xlink:href']
  if (link !== undefined) properties.href ??= link
  if (properties['xml:lang'] !== undefined) properties.lang ??= properties['xml:lang']
  if (properties['xml:space'] === 'preserve') {
    walk(node, (inner) => {
      if (inner.tagName === 'text' || (inner === node && inner.tagName === 'tspan')) {
        prependStyle(inner, 'white-space:pre')
      }
    })
  }
  for (const name in properties) if (name.includes(':')) delete properties[name]
}
