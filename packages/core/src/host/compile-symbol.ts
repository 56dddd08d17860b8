import type * as t from '@babel/types'
import { attributeAsProperty, identifier, object } from '../ast/nodes.js'
import type { Warning } from '../base/errors.js'
import type { Drawing, Frame } from '../component/sprite.js'
import { stylesheetsOf } from '../css/edit.js'
import { chooseLink } from '../external/choose.js'
import { frameOf, toImageSymbol, toSymbol } from '../external/symbol.js'
import { addressesIn, valuesOf } from '../external/values.js'
import { toJsx } from '../jsx/index.js'
import type { Compilation } from '../options/compilation.js'
import type { HastPlugin } from '../options/plugin.js'
import type { ResolvedOptions, State } from '../options/types.js'
import { embeddedHtml } from '../plugins/embedded-html.js'
import { inlineCss } from '../plugins/inline-styles.js'
import type { Source } from '../read/index.js'
import { allElements, element, type Element } from '../tree/hast.js'
import { toPixels } from '../tree/lengths.js'
import { toMarkup } from '../tree/markup.js'
import { compileWithoutProps } from './compile-tree.js'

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
  const compilation = compileAlone(source, given, state, id)
  const { root, options, warnings } = compilation
  const choice = chooseLink(root, options, true)
  const frame = frameOf(root)
  const entry = { props: frameProps(frame, compilation), hasStyle: 'style' in frame }
  if (choice.way !== 'inline') {
    const symbol = (choice.way === 'use' ? toSymbol : toImageSymbol)(choice.root, id)
    return { markup: toMarkup(symbol), frame: entry, warnings }
  }
  const message = `The sprite's component holds this drawing as script: ${choice.reason}.`
  compilation.warn('not-in-sprite', message)
  const drawing = drawingOf(compilation)
  return { markup: toMarkup(toSymbol(root, id)), frame: { ...entry, drawing }, warnings }
}

/** The file's tree, with no id that any other file in the sheet could have. */
function compileAlone(
  source: Source,
  options: ResolvedOptions,
  state: State,
  id: string,
): Compilation {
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
  const compilation = compileWithoutProps(
    source,
    { ...options, idScope: 'file', keepIds: undefined, scopeCss: true, viewBox: true, hastPlugins },
    state,
  )
  const { properties } = compilation.root
  delete properties['data-symbol']
  const [width, height] = [toPixels(properties.width), toPixels(properties.height)]
  if (width && height) properties.viewBox ??= `0 0 ${width} ${height}`

  // An id that got no suffix is unused, unless an option's value refers to it.
  const elements = allElements(compilation.root)
  const used = new Set(elements.flatMap(valuesOf).flatMap((entry) => addressesIn(...entry)))
  for (const node of elements) {
    const own = node.properties.id
    if (written.has(own) && !used.has(`#${own}`)) delete node.properties.id
  }
  return compilation
}

function jsxOf(node: Element, { target, options, expressions, warn }: Compilation): t.JSXElement {
  const { dialect } = target
  const { typescript } = options
  return toJsx(node, { dialect, typescript, mayRespellNumbers: false, expressions, warn })
}

function frameProps(frame: Element['properties'], compilation: Compilation): t.ObjectExpression {
  const { attributes } = jsxOf(element('svg', frame), compilation).openingElement
  return object(attributes.map(attributeAsProperty))
}

function drawingOf(compilation: Compilation): Drawing {
  const suffix = compilation.fileSuffix()
  const json = JSON.stringify(compilation.root)
  // Each instance needs its own, which a sheet that is pasted into the page does not hold either.
  const unique = `${suffix}_${compilation.expressions.add(identifier('uid'))}`
  const root = JSON.parse(json.replaceAll(suffix, unique)) as Element
  embeddedHtml.run(root, compilation)
  const needs: Drawing['needs'] = json.includes(suffix) ? ['uid'] : []
  const sheets = stylesheetsOf(root)
  if (sheets.length > 0) needs.push('nonce')
  for (const { properties } of sheets)
    properties.nonce = compilation.expressions.add(identifier('nonce'))
  return { jsx: jsxOf(root, compilation), needs }
}
