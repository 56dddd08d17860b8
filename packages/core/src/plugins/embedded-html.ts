import { setProp } from '../tree/props.js'
import { allElements, type Element, text, textContent, walk } from '../tree/hast.js'
import { words } from '../base/vocabulary.js'
import type { BuiltInPlugin, PictureBuilder } from '../picture/builder.js'
import { mendNesting } from './helpers/html-nesting.js'

/** React rejects any text in these, even the whitespace that browsers skip. */
const textless = words('table thead tbody tfoot tr colgroup html head frameset')

/** Nobody edits the value of these inputs, and React sets no default value on a submit button. */
const fixedValueTypes = words('button checkbox hidden image radio reset submit')

/** Fits the HTML inside each `<foreignObject>` to React. */
export const embeddedHtml: BuiltInPlugin = {
  name: 'embedded-html',
  run(root, builder) {
    walk(root, (node) => {
      if (node.tagName !== 'foreignObject') return true
      mendNesting(node)
      adaptHtml(node, builder)
      return false
    })
  },
}

/** Keeps the form controls at and below `root` editable, and takes the whitespace out of tables. */
export function adaptHtml(root: Element, builder: PictureBuilder): void {
  walk(root, (node) => {
    const { tagName, properties } = node
    if (textless.has(tagName)) {
      node.children = node.children.filter(
        (child) => child.type !== 'text' || /[^ \t\n\f\r]/.test(child.value),
      )
    }
    if (tagName === 'input') adaptInput(node)
    // Preact takes the other controls as they are written.
    if (builder.target.dialect === 'preact') return
    if (tagName === 'select') adaptSelect(node, builder)
    if (tagName === 'option') adaptOption(node)
    if (tagName === 'textarea') {
      const value = textContent(node)
      setProp(node, 'value', null)
      setProp(node, 'children', value ? { name: 'defaultValue', value } : null)
    } else if (properties.contenteditable && node.children.length > 0) {
      setProp(node, 'suppresscontenteditablewarning', {
        name: 'suppressContentEditableWarning',
        value: true,
      })
    }
  })
}

function adaptInput(node: Element): void {
  const { value, checked, type = '' } = node.properties
  if (checked !== undefined) setProp(node, 'checked', { name: 'defaultChecked', value: true })
  if (value === undefined || fixedValueTypes.has(type)) return
  // Only the user may choose a file: setting its value throws.
  setProp(node, 'value', type.toLowerCase() === 'file' ? null : { name: 'defaultValue', value })
}

function adaptSelect(select: Element, { expressions, warn }: PictureBuilder): void {
  const options = allElements(select).filter(({ tagName }) => tagName === 'option')
  const chosen = options.filter(({ properties }) => properties.selected !== undefined)
  const last = chosen.at(-1)
  setProp(select, 'value', null)
  if (!last) return
  const elements = chosen.map((option) => expressions.toNode(valueOf(option)))
  const isMultiple = select.properties.multiple !== undefined
  const value = isMultiple ? expressions.add({ type: 'ArrayExpression', elements }) : valueOf(last)
  setProp(select, 'selected', { name: 'defaultValue', value })

  const values = new Set((isMultiple ? chosen : [last]).map(valueOf))
  const hasTwin = (option: Element): boolean =>
    option.properties.selected === undefined && values.has(valueOf(option))
  if (options.some(hasTwin)) {
    const message = 'A selected <option> shares its value with another: React may select that one.'
    warn('ambiguous-option', message)
  }
}

function adaptOption(option: Element): void {
  setProp(option, 'selected', null)
  if (option.properties.value !== undefined || option.children.length === 0) return
  const value = valueOf(option)
  // On a server React takes an option's value from its text as it stands, and only from text.
  if (option.children.some(({ type }) => type !== 'text')) {
    setProp(option, 'value', { name: 'value', value })
  } else option.children = [text(value)]
}

function valueOf(option: Element): string {
  return (
    option.properties.value ??
    textContent(option)
      .replace(/[ \t\n\f\r]+/g, ' ')
      .replace(/^ | $/g, '')
  )
}
