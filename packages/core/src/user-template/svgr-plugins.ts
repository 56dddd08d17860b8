import type { NodePath, PluginItem, PluginObj } from '@babel/core'
import type * as t from '@babel/types'
import { parseExpression } from '../ast/babel.js'
import { identifier, isPropsSpread, jsxAttribute, jsxSpread, literal } from '../ast/nodes.js'
import type { ResolvedOptions } from '../options/types.js'
import { addMissing, nativeImport } from './declarations.js'
import { type Attribute, isSvg, nameOf, setAttribute, tagOf, valueOf } from './elements.js'
import { addLabel, plainLabel } from './labels.js'
import { toNative } from './native.js'

// SVGR installs its Babel plugins, so configs name them with no install of their own. These take
// the same settings. There, they run before the options' edits, which therefore win on the root.

type Scalar = string | number | boolean

interface Addition {
  name: string
  value?: Scalar | null
  spread?: boolean
  literal?: boolean
  position?: 'start' | 'end'
}

interface Replacement {
  value: string
  newValue: Scalar
  literal?: boolean
}

type Maker = (settings: never, options: ResolvedOptions) => PluginObj['visitor']

const makers: Record<string, Maker> = {
  'add-jsx-attribute': (settings: { elements: string[]; attributes: Addition[] }, options) =>
    onElements(settings.elements, (element) => {
      for (const addition of settings.attributes) {
        if (!isSetByOption(addition.name, element, options)) add(element, addition, options)
      }
    }),

  'remove-jsx-attribute': (settings: { elements: string[]; attributes: string[] }, options) =>
    onElements(settings.elements, (element) => {
      const isListed = (name = '') =>
        settings.attributes.includes(name) && !isSetByOption(name, element, options)
      const { openingElement: tag } = element
      tag.attributes = tag.attributes.filter((attribute) => !isListed(nameOf(attribute)))
    }),

  'replace-jsx-attribute-value': ({ values }: { values: Replacement[] }) => ({
    JSXAttribute({ node }) {
      for (const { value, newValue, literal: isCode } of values) {
        const own = valueOf(node)
        if (own?.type !== 'StringLiteral' || own.value !== value) continue
        node.value = jsxAttribute('', toExpression(newValue, isCode)).value ?? null
      }
    },
  }),

  'remove-jsx-empty-expression': () => ({
    JSXEmptyExpression: ({ parentPath }: NodePath) => parentPath?.remove(),
  }),

  'svg-em-dimensions': (size: { width?: Scalar; height?: Scalar }, options) =>
    onElements(['svg', 'Svg'], (element) => {
      for (const name of ['width', 'height'] as const) {
        if (isSetByOption(name, element, options)) continue
        add(element, { name, value: size[name] ?? '1em' }, options)
      }
    }),

  'svg-dynamic-title': ({ tag = 'title' }: { tag?: string }) =>
    onElements(['svg', 'Svg'], (element) => {
      addLabel(element, tag, plainLabel(tag))
    }),

  'transform-react-native-svg': () => ({
    Program({ node }) {
      toNative(node)
      addMissing(node, [], [nativeImport()])
    },
  }),
}

/** An entry of Babel's `plugins`, with our own plugin in the place of the name of one of SVGR's. */
export function withOwnPlugin(entry: PluginItem, options: ResolvedOptions): PluginItem {
  const [target, ...rest]: unknown[] = Array.isArray(entry) ? entry : [entry]
  const name = typeof target === 'string' && /^@svgr\/(?:babel-plugin-)?(.+)/.exec(target)?.[1]
  if (!name || !Object.hasOwn(makers, name)) return withoutModuleWrapper(entry)
  const plugin = (_: unknown, settings: never): PluginObj => ({
    name,
    visitor: makers[name]!(settings, options),
  })
  return [plugin, ...rest] as PluginItem
}

/** Imported from an ES module, a plugin that was compiled to CommonJS is `{ default: plugin }`. */
export function withoutModuleWrapper(entry: PluginItem): PluginItem {
  const [target, ...rest]: unknown[] = Array.isArray(entry) ? entry : [entry]
  const inner = (target as { default?: unknown } | null | undefined)?.default
  return typeof inner === 'function' ? ([inner, ...rest] as PluginItem) : entry
}

function onElements(tags: string[], edit: (element: t.JSXElement) => void): PluginObj['visitor'] {
  return {
    JSXElement({ node }) {
      if (tags.includes(tagOf(node) ?? '')) edit(node)
    },
  }
}

function isSetByOption(name: string, element: t.JSXElement, options: ResolvedOptions): boolean {
  if (!isSvg(element)) return false
  const isIconSize = options.icon !== false && options.dimensions && /^(width|height)$/.test(name)
  const links = {
    ref: options.ref,
    'aria-labelledby': options.titleProp,
    'aria-describedby': options.descProp,
  }
  const isLink = Object.entries(links).some(([prop, isOn]) => isOn && prop === name)
  return isIconSize || isLink || Object.hasOwn(options.svgProps ?? {}, name)
}

function add(element: t.JSXElement, addition: Addition, options: ResolvedOptions): void {
  const { name, value, spread, literal: isCode, position } = addition
  const { attributes } = element.openingElement
  const attribute = spread
    ? jsxSpread(identifier(name))
    : jsxAttribute(name, value == null ? true : toExpression(value, isCode))
  const isSame = (node: Attribute): boolean =>
    node.type === 'JSXSpreadAttribute' && node.argument.type === 'Identifier'
      ? Boolean(spread) && node.argument.name === name
      : !spread && nameOf(node) === name
  if (attributes.some(isSame)) return spread ? undefined : setAttribute(element, attribute)

  // The props keep the end that `expandProps` gave them.
  const props = isSvg(element) && options.expandProps ? attributes.findIndex(isPropsSpread) : -1
  const propsAreFirst = options.expandProps === 'start'
  const start = propsAreFirst ? props + 1 : 0
  const own = attributes.slice(0, propsAreFirst || props === -1 ? undefined : props)
  // Under SVGR the options add theirs afterwards, so those stay last.
  const isAdded = (node: Attribute): boolean => isSetByOption(nameOf(node) ?? '', element, options)
  const end = own.findLastIndex((node) => !isAdded(node)) + 1
  attributes.splice(position === 'start' ? start : end, 0, attribute)
}

function toExpression(value: Scalar, isCode: boolean | undefined): t.Expression {
  return isCode && typeof value === 'string' ? parseExpression(value) : literal(value)
}
