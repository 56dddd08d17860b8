import { fileStem } from '../base/names.js'
import { elementsIn, walkXast, type XastElement } from '../tree/xast.js'

const longestName = 200
/** The names that Sketch and Illustrator give to what a designer has not named. */
const unnamed =
  /^(Artboard|Combined[ -]Shape|Untitled|(Artboard|Asset|Layer|Group|Slice|Shape|Combined Shape|Rectangle|Oval|Path|Fill|Untitled)([ _-](\d+|copy)){1,3})$/i
/** Illustrator's "Artboard 1" and "Asset 1" in other languages. */
const translated =
  /^(Zeichenfläche|Element|Plan de travail|Fichier|Mesa de trabajo|Recurso|Tavola disegno|Risorsa|Prancheta|Ativo|Tekengebied|Middel|Монтажная область|Ресурс|画板|资源|資產|アートボード|アセット|대지|자산) \d+/
/** Nobody writes `key_4_fill` or `icons/16/pin` for a reader, whichever tool has passed the file on. */
const coded = /^(?=\S+$)[a-z][\w./-]*(_|\/[\w-]+\/)\w/i
/** As in `close`, `arrowLeft`, `IC_CLOSE` or `Icon/Close`. */
const fileLike = /^[\p{Ll}\d]\S*$|^\S*[_/]\S*$/u
/** As in "Our company logo". */
const sentence = /^\p{Lu}[^_/]* \p{Ll}[^_/]*$/u

/**
 * Takes out the `<title>` that Sketch or Illustrator fills with the name of a layer or an artboard,
 * which would become a tooltip and a part of a button's name. It must run before SVGO, which removes
 * the signs of who wrote it.
 */
export function removeLayerTitle(svg: XastElement, filePath: string | undefined): void {
  const title = elementsIn(svg).find(({ name }) => name === 'title')
  // Editors give it no attributes, and no file of theirs refers to it.
  if (!title || Object.keys(title.attributes).length > 0) return
  if (!isLayerName(textOf(title), svg, filePath)) return
  // Later steps remove a <metadata>, unless a rule counts it among its siblings.
  title.name = 'metadata'
  title.children = []
}

function isLayerName(title: string, svg: XastElement, filePath: string | undefined): boolean {
  if (title.length > longestName) return false
  const editor = editorOf(svg)
  // Only a person adds a role, and has then read the title.
  const isReviewed = 'role' in svg.attributes
  if (unnamed.test(title) || coded.test(title)) return editor !== undefined || !isReviewed
  if (!editor || isReviewed) return false
  if (hasLayerNamed(title, svg) || (filePath && title === fileStem(filePath))) return true
  // Sketch always writes a title. Illustrator often writes none, so one there may be a person's.
  return editor === 'Sketch'
    ? !sentence.test(title)
    : translated.test(title) || fileLike.test(title)
}

function editorOf(svg: XastElement): 'Sketch' | 'Illustrator' | undefined {
  const outermost = [svg, ...elementsIn(svg)]
  if (outermost.some(isFromSketch)) return 'Sketch'
  return outermost.some(isFromIllustrator) ? 'Illustrator' : undefined
}

function isFromSketch(node: XastElement): boolean {
  if (node.name === 'desc') return textOf(node).startsWith('Created with Sketch')
  // Newer versions leave no name, but still open with a group that resets the paint.
  const { id, stroke, 'stroke-width': width, fill, 'fill-rule': rule } = node.attributes
  return id !== undefined && [stroke, width, fill, rule].join() === 'none,1,none,evenodd'
}

function isFromIllustrator(node: XastElement): boolean {
  if (node.name === 'defs') return elementsIn(node).some((inner) => /\.cls-\d/.test(textOf(inner)))
  return 'data-name' in node.attributes
}

/** A layer's name is its id, with a dash or an underscore for each space. */
function hasLayerNamed(title: string, svg: XastElement): boolean {
  const spaced = (name: string): string => name.replace(/[\s_-]+/g, ' ')
  const wanted = spaced(title)
  let isFound = false
  walkXast(svg, ({ attributes }) => {
    isFound ||= spaced(attributes['data-name'] ?? attributes.id ?? '') === wanted
  })
  return isFound
}

function textOf({ children }: XastElement): string {
  return children
    .map((child) => (child.type === 'text' ? child.value : ''))
    .join('')
    .trim()
}
