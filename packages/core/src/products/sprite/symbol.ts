import type * as t from '@babel/types'
import { attributeAsProperty, identifier, object } from '../../ast/nodes.js'
import type { Warning } from '../../base/errors.js'
import { stylesheetsOf } from '../../css/edit.js'
import { chooseLink } from '../../external/choose.js'
import { frameOf, toImageSymbol, toSymbol } from '../../external/symbol.js'
import { addressesIn, valuesOf } from '../../external/values.js'
import { toJsx } from '../../jsx/index.js'
import type { HastPlugin } from '../../options/plugin.js'
import type { ResolvedOptions, State } from '../../options/types.js'
import { reportWarnings } from '../../options/warnings.js'
import { PictureBuilder } from '../../picture/builder.js'
import { hashOf, type Picture } from '../../picture/picture.js'
import { embeddedHtml } from '../../plugins/embedded-html.js'
import { inlineCss } from '../../plugins/inline-styles.js'
import type { Source } from '../../read/index.js'
import { allElements, element, type Element } from '../../tree/hast.js'
import { toPixels } from '../../tree/lengths.js'
import { toMarkup } from '../../tree/markup.js'
import { compileWithoutProps } from '../tree.js'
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
  const { root } = picture
  const { options, warnings, warn } = picture.request
  const choice = chooseLink(root, options, true)
  const frame = frameOf(root)
  const entry = { props: frameProps(frame, picture), hasStyle: 'style' in frame }
  if (choice.way !== 'inline') {
    const symbol = (choice.way === 'use' ? toSymbol : toImageSymbol)(choice.root, id)
    return { markup: toMarkup(symbol), frame: entry, warnings: reportWarnings(warnings, options) }
  }
  const message = `The sprite's component holds this drawing as script: ${choice.reason}.`
  warn('not-in-sprite', message)
  const drawing = drawingOf(picture)
  return {
    markup: toMarkup(toSymbol(root, id)),
    frame: { ...entry, drawing },
    warnings: reportWarnings(warnings, options),
  }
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
  const picture = compileWithoutProps(
    source,
    { ...options, idScope: 'file', keepIds: undefined, scopeCss: true, viewBox: true, hastPlugins },
    state,
  )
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
  const suffix = hashOf(picture)
  const json = JSON.stringify(picture.root)
  // Each instance needs its own, which a sheet that is pasted into the page does not hold either.
  const unique = `${suffix}_${picture.expressions.add(identifier('uid'))}`
  const root = JSON.parse(json.replaceAll(suffix, unique)) as Element
  new PictureBuilder({ ...picture, root }).run([embeddedHtml])
  const needs: Drawing['needs'] = json.includes(suffix) ? ['uid'] : []
  const sheets = stylesheetsOf(root)
  if (sheets.length > 0) needs.push('nonce')
  for (const { properties } of sheets)
    properties.nonce = picture.expressions.add(identifier('nonce'))
  return { jsx: jsxOf(root, picture), needs }
}
