import { type Element, elementsNamed, removeElements, text, textContent } from '../tree/hast.js'
import {
  type Declaration,
  type Item,
  parseDeclarations,
  parseStylesheet,
  printItems,
  walkItems,
} from './rules.js'
import { selectsByPosition } from './selectors.js'

export function stylesheetsOf(root: Element): Element[] {
  return elementsNamed('style', root)
}

/** Browsers ignore a `<style>` of any other type. */
export function holdsCss({ properties: { type } }: Element): boolean {
  return !type || type.toLowerCase() === 'text/css'
}

/** An empty one stays while a rule may count it among its siblings. */
export function removeEmptyStylesheets(root: Element): void {
  if (selectsByPosition(stylesheetsOf(root).map(textContent).join(''))) return
  removeElements(root, (node) => node.tagName === 'style' && textContent(node) === '')
}

/** Parses a `<style>` element, lets `edit` change its rules in place, and writes them back. */
export function editStylesheet(node: Element, edit: (items: Item[]) => void): void {
  const items = parseStylesheet(textContent(node))
  edit(items)
  node.children = [text(printItems(items))]
}

/** Lets `edit` change each declaration of an element's `style` attribute in place. */
export function editInlineStyle(node: Element, edit: (declaration: Declaration) => void): void {
  if (node.properties.style === undefined) return
  const declarations = parseDeclarations(node.properties.style)
  declarations.forEach((declaration) => edit(declaration))
  node.properties.style = printItems(declarations)
}

/** Edits an element's own declarations: its `style` attribute and, for `<style>`, its rules. */
export function editDeclarations(node: Element, edit: (declaration: Declaration) => void): void {
  editInlineStyle(node, edit)
  if (node.tagName !== 'style') return
  editStylesheet(node, (items) =>
    walkItems(items, (item) => {
      if (item.kind === 'declaration') edit(item)
    }),
  )
}
