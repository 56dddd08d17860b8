import type * as t from '@babel/types'
import { string } from '../ast/nodes.js'
import { toTreeJsx } from '../jsx/root.js'
import type { Picture } from '../picture/picture.js'
import { replacedValue } from '../picture/file-values.js'
import { replacesSize } from '../options/size.js'
import { generate } from '../print/generate.js'
import { type Child, element, type Element, text } from '../tree/hast.js'
import { type Attribute, nameOf, valueOf } from './elements.js'
import { markOf } from './instance-id.js'
import { labelsOf } from './labels.js'
import { svgNameOf } from './native.js'

const standIns = /\uFFFF\d+\uFFFF/g

/** What holds one of the file's values: an attribute, or a text among the children. */
export type Value = Attribute | t.JSXExpressionContainer

/**
 * The JSX that a template is shown. As under SVGR it is the file's, with literal values and none of
 * the options' edits. The view remembers what each value is to become afterwards.
 */
export class FileView {
  readonly jsx: t.JSXElement
  readonly descendants = new Set<t.Node>()
  private readonly byNode = new Map<Value, { key: string; finished: Value }>()
  /** For values that the template has copied, or printed. */
  private readonly byKey = new Map<string, Value>()

  constructor(private readonly picture: Picture) {
    const root = this.bareRoot()
    this.jsx = toTreeJsx(this.shown(root), picture, false)
    this.pair(this.jsx, toTreeJsx(root, picture, picture.request.options.typescript))
  }

  /** What a value of the file becomes; nothing for one that the template wrote or changed. */
  finished(node: Value): Value | undefined {
    const key = this.keyOf(node)
    const own = this.byNode.get(node)
    return own?.key === key ? own.finished : this.byKey.get(key)
  }

  /** The root with the file's own size and labels. */
  private bareRoot(): Element {
    const { root, fileSize, rootProps } = this.picture
    const { options } = this.picture.request
    const properties = { ...root.properties }
    if (replacesSize(options)) {
      for (const name of ['width', 'height']) if (!(name in fileSize)) delete properties[name]
      Object.assign(properties, fileSize)
    }
    for (const [name, value] of rootProps) {
      const own = this.textOf(value)
      if (own !== undefined) properties[name] = own
    }
    const labels = labelsOf(this.picture)
    const children = root.children.flatMap((child): Child[] => {
      const label = labels.find(({ place }) => place === child)
      if (!label) return [child]
      if (!label.own) return []
      const { id = '', ...others } = label.own.properties
      const ownId = id && this.textOf(this.picture.expressions.toNode(id))
      return [{ ...label.own, properties: ownId ? { id: ownId, ...others } : others }]
    })
    if (options.dimensions) return { ...root, properties, children }
    // The size is no longer in the tree. SVGO and most editors put it right after the namespace.
    const entries = Object.entries(properties)
    const head = entries.slice(0, entries.findIndex(([name]) => name === 'xmlns') + 1)
    const ordered = { ...Object.fromEntries(head), ...fileSize, ...properties }
    return { ...root, properties: ordered, children }
  }

  private shown(node: Element): Element {
    const { tagName, properties, children } = node
    const { expressions, request } = this.picture
    const plain = (value: string): string =>
      value.replace(standIns, (standIn) => this.textOf(expressions.toNode(standIn)) ?? standIn)
    const shown = element(
      request.target.isNative ? svgNameOf(tagName) : tagName,
      Object.fromEntries(Object.entries(properties).map(([name, value]) => [name, plain(value)])),
      children.map((child) => {
        if (child.type === 'element') return this.shown(child)
        return child.type === 'text' ? text(plain(child.value)) : child
      }),
    )
    return { ...node, ...shown }
  }

  /** The text that the file has where the component has this code. */
  private textOf(node: t.Node): string | undefined {
    const { instanceId } = this.picture
    const replaced = replacedValue(node)
    if (replaced !== undefined) return replaced
    switch (node.type) {
      case 'StringLiteral':
      case 'NumericLiteral':
        return String(node.value)
      case 'UnaryExpression':
        return node.operator === '-' ? generate(node) : undefined
      case 'Identifier':
        return node.name === instanceId?.variable ? markOf(instanceId) : undefined
      // A prop that falls back on the file's value.
      case 'LogicalExpression':
        return node.operator === '&&' ? undefined : this.textOf(node.right)
      case 'TemplateLiteral': {
        const parts = node.expressions.map((part) => this.textOf(part))
        if (parts.includes(undefined)) return undefined
        return node.quasis.map(({ value }, index) => value.cooked + (parts[index] ?? '')).join('')
      }
      default:
        return undefined
    }
  }

  private pair(shown: t.JSXElement, finished: t.JSXElement): void {
    for (const attribute of shown.openingElement.attributes) {
      unbrace(attribute)
      const name = nameOf(attribute)
      const twin = finished.openingElement.attributes.find((node) => nameOf(node) === name)
      if (twin) this.remember(attribute, twin)
    }
    shown.children.forEach((child, index) => {
      const twin = finished.children[index]
      this.descendants.add(child)
      if (child.type === 'JSXElement') this.pair(child, twin as t.JSXElement)
      else this.remember(child as Value, twin as Value)
    })
  }

  private remember(shown: Value, finished: Value): void {
    const key = this.keyOf(shown)
    this.byNode.set(shown, { key, finished })
    // Two attributes can look the same and end differently, as when `currentColor` spares a mask's
    // fill. We cannot tell which of them a template has copied, so the copy stays as it is.
    if (!this.byKey.has(key) || this.keyOf(finished) === key) this.byKey.set(key, finished)
  }

  private keyOf(node: Value): string {
    const isChild = node.type === 'JSXExpressionContainer'
    const value = isChild ? node.expression : valueOf(node)
    const name = isChild ? '' : nameOf(node)
    if (value?.type === 'StringLiteral') return `${name}"${value.value}`
    if (value?.type === 'NumericLiteral') return `${name}#${value.value}`
    return generate(node)
  }
}

/** Text with a quote or a line end is written in braces, where no template looks for it. */
function unbrace(attribute: Attribute): void {
  if (attribute.type !== 'JSXAttribute' || attribute.value?.type === 'StringLiteral') return
  const value = valueOf(attribute)
  if (value?.type !== 'StringLiteral') return
  const escaped = value.value.replace(
    /["&\0-\x1f]/g,
    (character) => `&#${character.charCodeAt(0)};`,
  )
  attribute.value = {
    ...string(value.value),
    extra: { raw: `"${escaped}"`, rawValue: value.value },
  }
}
