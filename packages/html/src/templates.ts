import { words } from '@svgcast/core/internal'
import { defaultTreeAdapter, type DefaultTreeAdapterTypes as Parsed, parseFragment } from 'parse5'
import { markupIn } from './markup.js'
import { MaskedSource } from './masked-source.js'
import type { Page } from './page.js'
import { holdsRawText, walkParsed } from './parsed-tree.js'
import { findTemplateTags, type TemplateTag } from './template-syntax.js'

/** Text cannot stand in these: a parser moves it out, or React rejects it. */
const textless = words(
  '#document html head frameset table thead tbody tfoot tr colgroup select optgroup',
)

/** The source with its template tags masked: as words inside HTML tags, else as comments. */
export function maskTemplates(original: string): MaskedSource {
  const tags = findTemplateTags(original)
  const asWords = new MaskedSource(original, tags)
  if (tags.length === 0) return asWords
  const inContent = new Set(tags)
  for (const { text } of markupIn(asWords.text)) {
    for (const tag of asWords.tagsIn(text)) inContent.delete(tag)
  }
  return new MaskedSource(original, tags, inContent)
}

type Fate = 'text' | 'comment' | 'attribute' | 'lost'

/** Puts each template tag back into the tree, and says what became of it. */
export function restoreTemplates(root: Parsed.ParentNode, page: Page): void {
  const { source } = page
  const fates = new Map<TemplateTag, Fate>()
  const restore = (piece: string, fate: Fate, spell?: (text: string) => string): string => {
    for (const tag of source.tagsIn(piece)) fates.set(tag, fate)
    return source.unmask(piece, spell)
  }

  const restoreElement = (node: Parsed.Element): void => {
    node.tagName = source.unmask(node.tagName)
    node.attrs = node.attrs.filter(({ name, value }) => {
      const [tag] = source.tagsIn(name)
      if (!tag) return true
      const written = restore(value ? `${name}="${value}"` : name, 'attribute')
      const message = `Dropped ${written} from <${node.tagName}>: ${tag.syntax} cannot stand among props.`
      page.warn('template-syntax', message, node, name)
      return false
    })
    for (const attribute of node.attrs) {
      if (attribute.name === 'style') page.maskedStyles.set(node, attribute.value)
      attribute.value = restore(attribute.value, 'text', decoded)
    }
  }

  const hasRowsAtTop = root.childNodes.some(({ nodeName }) => /^t(r|d|h|body)$/.test(nodeName))
  const restoreComment = (node: Parsed.CommentNode, parent: Parsed.ParentNode): void => {
    const tag = source.tagOfComment(node.data)
    const mask = tag ? node.data.slice(1) : node.data
    const takesText = !textless.has(parent.nodeName) && !(parent === root && hasRowsAtTop)
    // An option holds text and nothing else.
    if (tag && takesText && (!tag.isHidden || parent.nodeName === 'option')) {
      asText.set(node, defaultTreeAdapter.createTextNode(restore(mask, 'text', decoded)))
    } else node.data = restore(mask, 'comment', inComment)
  }

  const asText = new Map<Parsed.ChildNode, Parsed.TextNode>()
  walkParsed(root, (node, parent) => {
    if ('tagName' in node) restoreElement(node)
    else if ('data' in node) restoreComment(node, parent)
    else if ('value' in node) {
      node.value = restore(node.value, 'text', holdsRawText(parent) ? inRawText : decoded)
    }
  })
  for (const parent of new Set([...asText.keys()].map(({ parentNode }) => parentNode!))) {
    parent.childNodes = parent.childNodes.map((node) => asText.get(node) ?? node)
  }

  for (const tag of source.tags) {
    const fate = fates.get(tag) ?? 'lost'
    // A dropped attribute has had its own warning.
    if (fate === 'attribute') continue
    page.warnAtOriginal('template-syntax', messages[fate](tag.syntax), tag.offset)
  }
}

const messages = {
  text: (syntax: string) => `Kept ${syntax} as text: React does not run it.`,
  comment: (syntax: string) => `Turned ${syntax} into a comment: React does not run it.`,
  lost: (syntax: string) => `Dropped ${syntax} with the markup that held it.`,
}

/** The parser never saw the character references in a tag. */
function decoded(text: string): string {
  return text.replace(/&#?\w+;/g, (reference) => {
    const [node] = parseFragment(reference).childNodes
    return node && 'value' in node ? node.value : reference
  })
}

/** Written out as HTML again, a tag must not end the comment or the element that holds it. */
function inComment(text: string): string {
  return text.replace(/--(?=!?>)/g, '-- ')
}

function inRawText(text: string): string {
  return text.replace(/<(?=[/!])/g, '<\\')
}
