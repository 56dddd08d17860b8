import { stylesheetsOf } from '../css/edit.js'
import { selectsByPosition } from '../css/selectors.js'
import { once } from '../base/once.js'
import { allElements, type Child, type Element, text, textContent } from '../tree/hast.js'
import { type Space, spaceOf, svgElements, voidHtmlElements, words } from '../base/vocabulary.js'
import type { BuiltInPlugin, PictureBuilder } from '../picture/builder.js'
import { keptIdTest } from '../options/kept-ids.js'
import { referencedIds } from './helpers/references.js'

const textOnly = words('title desc style')
const foreignAttribute = /^(?!(xlink:(href|title)|xml:(space|lang|base)|xmlns:xlink)$)[^:]*:/
/** WebKit draws text in these fonts. */
const fontElements = words(`
  font font-face font-face-src font-face-uri font-face-name font-face-format glyph missing-glyph
  hkern vkern`)
const pageElements = words('title head')

interface Pruning extends Pick<PictureBuilder, 'warn'> {
  /** Whether something in the file depends on an element that draws nothing. */
  isNeeded(node: Element): boolean
  isDrawn(tagName: string): boolean
}

/** Removes what browsers ignore and React would warn about: editor data and unknown elements. */
export const prune: BuiltInPlugin = {
  name: 'prune',
  run(root, { options, warn }) {
    const isKept = keptIdTest(options)
    const ids = once(() => referencedIds(root))
    const countsSiblings = once(() =>
      selectsByPosition(stylesheetsOf(root).map(textContent).join('')),
    )
    const holdsTarget = ({ tagName, properties: { id }, children }: Element): boolean =>
      tagName === 'style' ||
      (id !== undefined && (isKept?.(id) || ids().has(id))) ||
      children.some((child) => child.type === 'element' && holdsTarget(child))
    const hasText = once(() => allElements(root).some(({ tagName }) => tagName === 'text'))
    delete root.properties.version
    // draw.io keeps the whole editable diagram here.
    delete root.properties.content
    pruneElement(root, 'svg', {
      warn,
      isNeeded: (node) => holdsTarget(node) || countsSiblings(),
      isDrawn: (tagName) => svgElements.has(tagName) || (fontElements.has(tagName) && hasText()),
    })
  },
}

function pruneElement(node: Element, space: Space, pruning: Pruning): void {
  const { properties, tagName } = node
  for (const name in properties) {
    if (name.includes(':') && foreignAttribute.test(name)) delete properties[name]
  }
  // React warns about an empty address, which loads nothing anyway.
  if (properties.href === '' && tagName !== 'a') delete properties.href
  if (properties.src === '' && tagName !== 'a') delete properties.src
  if (node.children.length === 0) return
  if (textOnly.has(tagName)) node.children = [text(textContent(node))]
  else if (space === 'html' && voidHtmlElements.has(tagName)) node.children = []
  else node.children = node.children.filter((child) => keep(child, node, space, pruning))
}

function keep(node: Child, parent: Element, parentSpace: Space, pruning: Pruning): boolean {
  if (node.type !== 'element') return true
  const { tagName } = node
  const space = spaceOf(tagName, node.properties.xmlns, parentSpace, parent.tagName)
  const isInSvg = parentSpace === 'svg' && parent.tagName !== 'foreignObject'
  if (space === 'html' && tagName === 'style' && isInSvg) delete node.properties.xmlns
  else if (space && !isInSvg) {
    // React would read any other name as a component or a member of one.
    const isTag = /^[a-z][a-z\d-]*$/.test(tagName) && !pageElements.has(tagName)
    if (!isTag) return drop(tagName, pruning)
    // React does not render the parts of a page below its root.
    if (tagName === 'html' || tagName === 'body') node.tagName = 'div'
    pruneElement(node, space, pruning)
    return true
  } else if (space !== 'svg' || tagName === 'metadata' || !pruning.isDrawn(tagName)) {
    if (!isInSvg || !pruning.isNeeded(node)) {
      const isEditorData = space === undefined || tagName.includes(':') || tagName === 'metadata'
      return isEditorData ? false : drop(tagName, pruning)
    }
    // <metadata> draws nothing either, and keeps the element's place and content.
    Object.assign(node, { tagName: 'metadata', properties: {} })
    if (space !== 'svg') node.children = []
  }
  pruneElement(node, 'svg', pruning)
  return true
}

function drop(tagName: string, { warn }: Pruning): false {
  warn('dropped-element', `Dropped <${tagName}>: browsers do not draw it here.`)
  return false
}
