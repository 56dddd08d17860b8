import { allElements, element, type Element } from '../tree/hast.js'
import { viewBoxOf } from '../tree/lengths.js'
import { forImage, labelsOf } from './documents.js'
import { isInherited, pickValues, refersToId, valuesOf } from './values.js'

type Properties = Element['properties']

/** What acts on a root's box, and does nothing or something else on a symbol. */
const boxAttribute = /^(transform(-origin)?|filter|clip-path|overflow|display|opacity)$/
const frameAttribute = /^(xmlns(:xlink)?|version|x|y|width|height|viewBox|preserveAspectRatio)$/

/** The attributes of the `<svg>` around a `<use>`, which takes the room and the looks of the file's root. */
export function frameOf({ properties }: Element): Properties {
  const { width, height, viewBox, preserveAspectRatio } = properties
  const frame = defined({ width, height, viewBox: atOrigin(viewBox), preserveAspectRatio })
  return { ...frame, ...shareOut(properties).onFrame }
}

/** A file's shapes as a symbol. */
export function toSymbol(root: Element, id: string): Element {
  const viewport = viewportOf(root)
  const { onSymbol } = shareOut(root.properties)
  if (!onSymbol.id && !allElements(root).some(({ tagName }) => tagName === 'style')) {
    return element('symbol', { id, ...viewport, ...onSymbol }, root.children)
  }
  // A stylesheet or a reference may mean the root, which must then stay an <svg> with its own id.
  const inner = element('svg', { ...viewport, ...onSymbol }, root.children)
  const viewBox = atOrigin(viewport.viewBox)
  return element('symbol', defined({ id, ...viewport, viewBox }), [inner])
}

/** A symbol that holds the file as an image, in which every engine draws every feature. */
export function toImageSymbol(root: Element, id: string): Element {
  const { markup, link } = forImage(root)
  const opacity = pickValues(shareOut(root.properties).onSymbol, (name) => name === 'opacity')
  Object.assign(link.properties, opacity, { href: toDataUrl(markup) })
  return element('symbol', { id, ...viewportOf(root) }, [...labelsOf(root), link])
}

const paintSwitch = '--svgcast-paint'

/** The style of a `<use>` whose symbol is to inherit its paint. No paint can have this value. */
export const inheritsPaint = `${paintSwitch}:1x`

/**
 * Lets a link choose between the symbol's own paint, which a hand-written `<use>` needs, and the
 * page's: a `var()` that gives an invalid value makes a property inherit. Returns that paint.
 */
export function releasePaint({ properties }: Element): Properties {
  const paint = pickValues(
    properties,
    (name, value) => /^((fill|stroke)(-|$)|color$)/.test(name) && !/url|[;!]/i.test(value),
  )
  const switched = valuesOf(element('g', paint)).map(
    ([name, value]) => `${name}:var(${paintSwitch},${value})`,
  )
  if (switched.length > 0) properties.style = joinStyles(properties.style, ...switched)
  return paint
}

export function joinStyles(...styles: (string | undefined)[]): string {
  return styles.filter(Boolean).join(';')
}

/** The outer `<svg>` does the clipping, as it does for the file. */
function viewportOf({ properties: { viewBox, preserveAspectRatio } }: Element): Properties {
  return defined({ viewBox, preserveAspectRatio, overflow: 'visible' })
}

function atOrigin(viewBox: string | undefined): string | undefined {
  const size = viewBoxOf(viewBox).slice(2)
  return size.length === 2 ? `0 0 ${size.join(' ')}` : undefined
}

/** What of a root goes to the `<svg>` in the page, and what stays in the sheet. */
function shareOut({
  style = '',
  ...attributes
}: Properties): Record<'onFrame' | 'onSymbol', Properties> {
  const hasBox = /background|border/.test(style)
  // Opacity stays where a hand-written <use> gets it too, unless it must fade a background.
  const stays = (name: string, value: string): boolean =>
    isInherited(name) || refersToId(name, value) || (name === 'opacity' && !hasBox)
  const goes = (name: string, value: string): boolean =>
    boxAttribute.test(name) && !stays(name, value)
  return {
    onFrame: {
      ...pickValues(attributes, goes),
      ...pickValues(
        { style },
        (name, value) => !stays(name, value) && name !== 'enable-background',
      ),
    },
    onSymbol: {
      ...pickValues(attributes, (name, value) => !goes(name, value) && !frameAttribute.test(name)),
      ...pickValues({ style }, stays),
    },
  }
}

/** Markup that is mostly left as it is compresses far better than Base64. */
function toDataUrl(markup: string): string {
  const quoted = markup.includes("'") ? markup : markup.replaceAll('"', "'")
  return `data:image/svg+xml,${quoted.replace(/[^ -~]+|["#%&<>]/g, encodeURIComponent)}`
}

function defined(properties: Record<string, string | undefined>): Properties {
  const entries = Object.entries(properties).filter(([, value]) => value !== undefined)
  return Object.fromEntries(entries) as Properties
}
