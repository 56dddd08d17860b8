import { conditional, identifier, logical } from '../ast/nodes.js'
import { animationElements, words } from '../base/vocabulary.js'
import { stylesheetsOf } from '../css/edit.js'
import { effectiveDeclarations } from '../css/effective.js'
import { toAttributes } from '../css/presentation.js'
import { isPresentationAttribute } from '../svg/properties.js'
import { type Declaration, printItems } from '../css/rules.js'
import { selectsByPosition } from '../css/selectors.js'
import { familyOf, longhandsOf } from '../css/shorthands.js'
import { takeFromRoot } from '../css/take-from-root.js'
import { printTokens, raw } from '../css/tokens.js'
import type { BuiltInPlugin, PictureBuilder } from '../picture/builder.js'
import { isCode } from '../options/code-values.js'
import { isDropIn } from '../options/drop-in.js'
import { isResized, sizeProps } from '../options/size.js'
import { type Child, childElements, element, type Element, textContent } from '../tree/hast.js'

const sizeProperty = /^((min|max)-)?(width|height)$/
const fontRelative = /\d(em|ex|ch)$/i
/** A child combinator, or a selector that may match a bare `<g>`. */
const mayNoticeGroup = /[>*]|(^|[\s,{}(])(g\b|:(?!root))/
/** These describe or animate their parent, or draw nothing. */
const staysOnRoot = new Set([...animationElements, ...words('title desc metadata style')])

/** Where an option gives the size, keeps the root's own CSS from overruling it or changing `1em`. */
export const rootStyle: BuiltInPlugin = {
  name: 'root-style',
  run(root, builder) {
    const { options } = builder
    if (!isResized(options)) return
    if (isDropIn(options) && sizeProps(options).length === 0) return
    releaseSize(root, builder)
    const { icon, svgProps } = options
    const sizes = [icon === true ? '1em' : icon, svgProps?.width, svgProps?.height]
    const mayBeEm = sizes.some((size) => fontRelative.test(String(size)) || isCode(size))
    // A size that the file itself gives in em means the file's font.
    const { width = '', height = '' } = root.properties
    const takesSize = sizeProps(options).length > 0
    if (mayBeEm || (takesSize && !fontRelative.test(width) && !fontRelative.test(height))) {
      handFontDown(root)
    }
  },
}

function releaseSize(root: Element, { options, expressions }: PictureBuilder): void {
  const { properties } = root
  const props = sizeProps(options)
  const limits: Declaration[] = []
  for (const declaration of effectiveDeclarations(
    takeFromRoot(root, (name) => sizeProperty.test(name)),
  )) {
    const value = printTokens(declaration.value)
    const [attribute] = toAttributes(declaration.name, value, ':root') ?? []
    if (attribute) properties[declaration.name] = attribute[1]
    else if (props.length > 0 && options.dimensions && options.icon === false) {
      // Unless a prop gives a size, the picture is as large as the file.
      const unlessSized = conditional(
        logical('||', ...props.map(identifier)),
        identifier('undefined'),
        expressions.toNode(value),
      )
      limits.push({ ...declaration, value: [raw(expressions.add(unlessSized))], important: false })
    }
  }
  if (limits.length > 0) properties.style = `${printItems(limits)};${properties.style ?? ''}`
}

/** An `em` on the root is the root's own font size, so that moves to the content. */
function handFontDown(root: Element): void {
  const css = (): string => stylesheetsOf(root).map(textContent).join('')
  const size = root.properties['font-size']
  const setsSize = /font(-size)?\s*:/i.test(`${root.properties.style};${css()}`)
  const declared = setsSize ? takeFromRoot(root, (name) => familyOf(name) === 'font') : []
  if (size === undefined && declared.length === 0) return
  delete root.properties['font-size']

  const font: Element['properties'] = {}
  if (size !== undefined) font['font-size'] = size
  if (declared.length > 0) font.style = printItems(declared)
  const isContent = (node: Child): boolean =>
    node.type !== 'element' || !staysOnRoot.has(node.tagName)
  if (!mayNoticeGroup.test(css()) && !selectsByPosition(css())) {
    const group = element('g', font, root.children.filter(isContent))
    root.children = [...root.children.filter((node) => !isContent(node)), group]
    return
  }
  // A group would change what the rules match.
  const attributes = declared.flatMap(({ name, value }) => longhandsOf(name, printTokens(value)))
  const inherited = Object.entries({ 'font-size': size, ...Object.fromEntries(attributes) })
  for (const { properties } of childElements(root).filter(isContent)) {
    for (const [name, value] of inherited) {
      if (value !== undefined && isPresentationAttribute(name)) properties[name] ??= value
    }
  }
}
