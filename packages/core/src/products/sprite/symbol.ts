import type * as t from '@babel/types'
import { holdsExpression } from '../../ast/expressions.js'
import { attributeAsProperty, object } from '../../ast/nodes.js'
import type { Warning } from '../../base/errors.js'
import { chooseLink } from '../../external/choose.js'
import {
  frameOf,
  joinStyles,
  releasePaint,
  toImageSymbol,
  toSymbol,
} from '../../external/symbol.js'
import { addressesIn, valuesOf } from '../../external/values.js'
import { toJsx } from '../../jsx/index.js'
import { labelProps } from '../../options/labels.js'
import type { HastPlugin } from '../../options/plugin.js'
import type { ResolvedOptions, State } from '../../options/types.js'
import { reportWarnings } from '../../options/warnings.js'
import { type Picture, withFixedIds } from '../../picture/picture.js'
import { inlineCss } from '../../plugins/inline-styles.js'
import type { Source } from '../../read/index.js'
import { allElements, type Child, element, type Element, textContent } from '../../tree/hast.js'
import { toPixels } from '../../tree/lengths.js'
import { toMarkup } from '../../tree/markup.js'
import { addOwnHash } from '../own-hash.js'
import { compileWithoutProps, removeAttributes } from '../tree.js'
import type { Drawing, Frame } from './module.js'

/** A file in a sprite. */
export interface SpriteEntry {
  /** Its `<symbol>`. */
  markup: string
  frame: Frame
  warnings: Warning[]
}

/** A file as a symbol that every engine draws from a linked sheet, or else also as JSX. */
export function compileSymbol(
  source: Source,
  given: ResolvedOptions,
  { id, ...state }: State & { id: string },
): SpriteEntry {
  const picture = compileAlone(source, given, state, id)
  const { options, warnings, warn } = picture.request
  // A label that is a prop is the component's to show.
  const isProp = (node: Child): node is Element =>
    node.type === 'element' && labelProps(given).some(({ name }) => name === node.tagName)
  const labels = picture.root.children.filter(isProp)
  picture.root.children = picture.root.children.filter((node) => !isProp(node))

  const root = withFixedIds(picture)
  removeAttributes(root, (_, value) => holdsExpression(value))
  const choice = chooseLink(root, options, true)
  if (choice.way === 'inline') {
    warn('not-in-sprite', `The sprite's component holds this drawing as script: ${choice.reason}.`)
  }
  const wrap = choice.way === 'image' ? toImageSymbol : toSymbol
  const symbol = wrap(choice.way === 'inline' ? root : choice.root, id)
  const paint = choice.way === 'use' ? releasePaint(symbol) : {}
  const box = frameOf(root)
  const style = joinStyles(box.style, paint.style)
  const frame: Frame = {
    props: frameProps({ ...box, ...paint, ...(style && { style }) }, picture),
    hasStyle: style !== '',
    hasPaint: Object.keys(paint).length > 0,
    labels: new Map(labels.toReversed().map((node) => [node.tagName, textContent(node).trim()])),
    drawing: choice.way === 'inline' ? drawingOf(picture) : undefined,
  }
  return { markup: toMarkup(symbol), frame, warnings: reportWarnings(warnings, options) }
}

/** The file's tree, with no id that any other file in the sheet could have. */
function compileAlone(source: Source, options: ResolvedOptions, state: State, id: string): Picture {
  const written = new Set<string | undefined>()
  const prepare: HastPlugin = {
    name: 'sprite',
    run(root) {
      const elements = allElements(root)
      for (const { properties } of elements) written.add(properties.id)
      // A linked sheet needs this even where the file is not to be optimised.
      const isLeftAlone = !options.svgo || options.svgoConfig
      if (
        isLeftAlone &&
        !options.removeStyle &&
        elements.some(({ tagName }) => tagName === 'style')
      )
        inlineCss(root, options)
      // Ids get a suffix from the content, and two files may have the same.
      root.properties['data-symbol'] = id
    },
  }
  const hastPlugins = [...(options.hastPlugins ?? []), prepare]
  const idScope = options.idScope === 'none' ? 'instance' : options.idScope
  const picture = compileWithoutProps(
    source,
    { ...options, idScope, keepIds: undefined, scopeCss: true, viewBox: true, hastPlugins },
    state,
  )
  removeAttributes(picture.root, (name, value) => {
    const isCode =
      name !== 'nonce' && holdsExpression(value.replaceAll(picture.instanceId?.standIn ?? '', ''))
    if (isCode)
      picture.request.warn('dropped-attribute', `A sprite cannot hold the code in "${name}".`)
    return isCode
  })
  const { properties } = picture.root
  delete properties['data-symbol']
  const [width, height] = [toPixels(properties.width), toPixels(properties.height)]
  if (width && height) properties.viewBox ??= `0 0 ${width} ${height}`

  // An id that got no suffix is unused, unless an option's value refers to it.
  const elements = allElements(picture.root)
  const used = new Set(elements.flatMap(valuesOf).flatMap((entry) => addressesIn(...entry)))
  for (const node of elements) {
    const own = node.properties.id
    if (written.has(own) && !used.has(`#${own}`)) delete node.properties.id
  }
  return picture
}

function jsxOf(node: Element, { request, expressions }: Picture): t.JSXElement {
  const { target, options, warn } = request
  const { dialect } = target
  const { typescript } = options
  return toJsx(node, { dialect, typescript, mayRespellNumbers: false, expressions, warn })
}

function frameProps(frame: Element['properties'], picture: Picture): t.ObjectExpression {
  const { attributes } = jsxOf(element('svg', frame), picture).openingElement
  return object(attributes.map(attributeAsProperty))
}

function drawingOf(picture: Picture): Drawing {
  const { root, instanceId, ownProps } = picture
  const jsx = jsxOf(root, picture)
  if (instanceId) addOwnHash(jsx, instanceId)
  const needs: Drawing['needs'] = instanceId ? ['uid'] : []
  if (ownProps.some(({ name }) => name === 'nonce')) needs.push('nonce')
  return { jsx, needs }
}
