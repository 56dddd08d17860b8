// A parser mends any markup without a word. These find where it lost or moved something.
import { words } from '@svgcast/core/internal'
import { type DefaultTreeAdapterTypes as Parsed, ErrorCodes, type ParserError } from 'parse5'
import { type Markup, markupIn } from './markup.js'
import type { Page } from './page.js'
import { contentOf, tableParts, walkParsed } from './parsed-tree.js'
import { lastAtMost } from './places.js'

/** An end tag of these that matches no start tag changes nothing. */
const idleEndTags = words(`
  area base col embed hr img input link meta param source track wbr body colgroup html tbody tr`)

/** Warns of each repair that the parser made to get `root`. */
export function reportRepairs(root: Parsed.ParentNode, errors: ParserError[], page: Page): void {
  const markup = markupIn(page.source.text)
  const starts = markup.map(({ offset }) => offset)
  for (const error of errors)
    reportError(error, markup[lastAtMost(starts, error.startOffset)], page)

  const used = new Set<number | undefined>()
  // The parser gives each copy of an element the first one's list of attributes.
  const originals = new Map<Parsed.Element['attrs'], Parsed.Element>()
  const repeated = new Set<string>()
  reportMovedChildren(root, page)
  walkParsed(root, (node) => {
    if (!('tagName' in node)) return
    used.add(node.sourceCodeLocation?.startTag?.startOffset)
    used.add(node.sourceCodeLocation?.endTag?.startOffset)
    reportMovedChildren(node, page)
    const original = originals.get(node.attrs)
    if (!original) originals.set(node.attrs, node)
    else {
      const message = `Repeated <${node.tagName}> around later content, as browsers do: it is not closed in order.`
      page.warn('misnested-tag', message, original.sourceCodeLocation ? original : node)
      repeated.add(node.tagName)
    }
  })
  reportIgnored(
    markup.filter(({ offset }) => !used.has(offset)),
    repeated,
    page,
  )
}

/** `tag` is the last markup that starts at or before the error. */
function reportError({ code, startOffset }: ParserError, tag: Markup | undefined, page: Page) {
  const { text } = page.source
  const atTag = (kind: string, message: string): void => page.warnAt(kind, message, tag?.offset)
  switch (code) {
    case ErrorCodes.nonVoidHtmlElementStartTagWithTrailingSolidus:
      return atTag(
        'self-closed-tag',
        `<${tag?.name}/> stays open in HTML, and holds what follows it. Write <${tag?.name}></${tag?.name}> if it is empty.`,
      )
    case ErrorCodes.duplicateAttribute: {
      const name =
        text
          .slice(tag?.offset, startOffset)
          .split(/[\s"'/]/)
          .at(-1) ?? ''
      const message = `Dropped a second "${name}" from <${tag?.name}>: browsers read only the first.`
      return page.warnAt('dropped-attribute', message, startOffset - name.length)
    }
    case ErrorCodes.endTagWithAttributes:
      return atTag('dropped-attribute', `Dropped the attributes of </${tag?.name}>.`)
    case ErrorCodes.eofInTag: {
      const after = tag ? tag.offset + tag.text.length : 0
      const offset = after + text.slice(after).search(/<\/?[a-z]/i)
      const message = 'Dropped the rest of the source: this tag, or a quote in it, is never closed.'
      return page.warnAt('unclosed-markup', message, offset)
    }
    case ErrorCodes.eofInComment:
      return atTag('unclosed-markup', 'This comment is never closed, and holds all that follows.')
    case ErrorCodes.eofInElementThatCanContainOnlyText:
      return atTag('unclosed-markup', `<${tag?.name}> is never closed, and holds all that follows.`)
    case ErrorCodes.cdataInHtmlContent:
      return atTag('dropped-text', 'Turned a CDATA section into a comment, as browsers do.')
    case ErrorCodes.unexpectedNullCharacter:
      return page.warnAt('dropped-text', 'HTML cannot hold a NUL character.', startOffset)
    default:
  }
}

/** `explained` names the elements whose end tags need no warning of their own. */
function reportIgnored(tags: Markup[], explained: Set<string>, page: Page): void {
  for (const { kind, name, offset } of tags) {
    if (kind === 'start') explained.add(name)
    if (kind === 'start' && /^(html|head|body)$/.test(name)) {
      const message = `<${name}> comes too late: earlier content began the page, and is now inside <body>.`
      page.warnAt('moved-element', message, offset)
    } else if (kind === 'start') {
      const message = `Replaced <${name}> with its content: browsers ignore the tag in this place.`
      page.warnAt('dropped-element', message, offset)
    } else if (kind === 'end' && !idleEndTags.has(name) && !explained.has(name)) {
      const message = `</${name}> has no open <${name}> to close, so the content before it is not inside one.`
      page.warnAt('misnested-tag', message, offset)
    }
  }
}

/** Finds the children that are written inside a table or after the body, and are there no more. */
function reportMovedChildren(parent: Parsed.ParentNode, page: Page): void {
  const children = contentOf(parent).childNodes
  const report = (node: Parsed.ChildNode, from: number, where: string): void => {
    if ('value' in node && node.value.trim() === '') return
    const what = 'tagName' in node ? `<${node.tagName}>` : 'text'
    const offset = Math.max(from, node.sourceCodeLocation?.startOffset ?? 0)
    page.warnAt('moved-element', `Moved ${what} ${where}, as browsers do.`, offset)
  }

  for (const [index, { nodeName, sourceCodeLocation: table }] of children.entries()) {
    if (!tableParts.has(nodeName) || !table) continue
    for (const step of [-1, 1]) {
      for (let at = index + step; overlaps(children[at], table); at += step) {
        report(children[at]!, table.startOffset, `out of <${nodeName}>, where it is in no cell`)
      }
    }
  }

  const end = 'tagName' in parent ? parent.sourceCodeLocation?.endTag : undefined
  if (!end || !/^(head|body)$/.test(parent.nodeName)) return
  const after = { startOffset: end.endOffset, endOffset: Infinity }
  for (const node of children) {
    if (!overlaps(node, after)) continue
    // The last text of a body takes in the line ends that follow its end tag.
    const written = page.source.text.slice(end.endOffset, node.sourceCodeLocation?.endOffset)
    if ('value' in node && written.replace(/<!--.*?-->|<[^<>]*>/gs, '').trim() === '') continue
    report(node, end.endOffset, `from after </${parent.nodeName}> to inside it`)
  }
}

interface Range {
  startOffset: number
  endOffset: number
}

function overlaps(node: Parsed.ChildNode | undefined, { startOffset, endOffset }: Range): boolean {
  const range = node?.sourceCodeLocation
  return !!range && range.startOffset < endOffset && range.endOffset > startOffset
}
