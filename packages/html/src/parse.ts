import { type Child, element, type Element, SvgcastError, text } from '@svgcast/core/internal'
import * as parse5 from 'parse5'
import type {
  DefaultTreeAdapterMap,
  DefaultTreeAdapterTypes as Parsed,
  ParserError,
  ParserOptions,
} from 'parse5'
import type { Page, Space } from './page.js'
import { reportRepairs } from './repairs.js'
import { dropScripts } from './scripts.js'
import { restoreTemplates } from './templates.js'

const { defaultTreeAdapter, html } = parse5

/** Parses the page's source as a browser does, into its tree. Scripts are left out. */
export function parse(page: Page): void {
  const { root, errors } = parseDocument(page) ?? parseFragment(page)
  reportRepairs(root, errors, page)
  if (page.source.tags.length > 0) restoreTemplates(root, page)
  dropScripts(root, page)
  if (root.nodeName === '#document') keepOneRoot(root, page)
  page.root.children = toChildren(root, page)
}

interface Parse {
  root: Parsed.ParentNode
  errors: ParserError[]
}

function parseFragment(page: Page, context: Parsed.Element | null = null): Parse {
  const { text: source } = page.source
  const errors: ParserError[] = []
  const root = parse5.parseFragment(context, source, settings(page, errors))
  // After a leading <col> the parser reads only more of them, unless it is in a table.
  const hasColumn = root.childNodes.some(({ nodeName }) => nodeName === 'col')
  if (context || !hasColumn || !/<(?!col\b)[a-z]/i.test(source)) return { root, errors }
  return parseFragment(page, defaultTreeAdapter.createElement('table', html.NS.HTML, []))
}

/** Nothing unless the source has a doctype or a tag of a whole page. */
function parseDocument(page: Page): Parse | undefined {
  const { text: source } = page.source
  if (!/<(!doctype|html|head|body|frameset)\b/i.test(source)) return undefined
  const errors: ParserError[] = []
  const root = parse5.parse(source, settings(page, errors))
  const top = topElementOf(root)
  const parts = [top, ...top.childNodes.filter((node) => 'tagName' in node)]
  // A tag that comes after some content only lends its attributes to the implied element.
  const isWritten = parts.some((node) => node.sourceCodeLocation ?? node.attrs.length > 0)
  return hasDoctype(root) || isWritten ? { root, errors } : undefined
}

function topElementOf({ childNodes }: Parsed.ParentNode): Parsed.Element {
  return childNodes.find((node) => 'tagName' in node) as Parsed.Element
}

function hasDoctype({ childNodes }: Parsed.ParentNode): boolean {
  return childNodes.some(({ nodeName }) => nodeName === '#documentType')
}

/** Moves the comments around `<html>` into it. */
function keepOneRoot(document: Parsed.ParentNode, page: Page): void {
  if (hasDoctype(document)) page.note('doctype', 'Left out the doctype, which JSX cannot hold.')
  const nodes = document.childNodes
  const top = topElementOf(document)
  const before = nodes.slice(0, nodes.indexOf(top))
  top.childNodes = [...before, ...top.childNodes, ...nodes.slice(before.length + 1)]
  document.childNodes = [top]
}

function settings(
  { builder, source }: Page,
  errors: ParserError[],
): ParserOptions<DefaultTreeAdapterMap> {
  const { maxDepth } = builder.options
  // The parser's stack starts with <html>, which a fragment does not have.
  let depth = -1
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    // In quirks mode a table may sit in a paragraph, which React rejects.
    getDocumentMode: () => html.DOCUMENT_MODE.NO_QUIRKS,
    onItemPop() {
      depth--
    },
    onItemPush({ sourceCodeLocation }) {
      depth++
      if (depth <= maxDepth) return
      const reason = `Elements nest deeper than ${maxDepth} levels. Raise the maxDepth option (--max-depth) to allow it.`
      const place = {
        filePath: builder.state.filePath,
        source: source.original,
        offset: source.originalOffset(sourceCodeLocation?.startOffset ?? 0),
      }
      throw new SvgcastError('too-deep', reason, place)
    },
  }
  return { treeAdapter, sourceCodeLocationInfo: true, onParseError: (error) => errors.push(error) }
}

function toChildren(parent: Parsed.ParentNode, page: Page, children: Child[] = []): Child[] {
  for (const node of parent.childNodes) {
    const last = children.at(-1)
    if ('value' in node) {
      const value = page.plain(node.value)
      if (last?.type === 'text' && !page.comments.has(last)) last.value += value
      else children.push(text(value))
    } else if ('data' in node) {
      // React reads the value of an option from its text, which must be in one piece.
      if (parent.nodeName !== 'option') children.push(toComment(node.data, page))
      else dropComment(node, page)
    } else if (!('tagName' in node)) continue
    else if (isWritable(node.tagName)) children.push(toElement(node, page))
    else {
      const message = `Replaced <${node.tagName}> with its content: React cannot render that tag.`
      page.warn('dropped-element', message, node)
      toChildren(node, page, children)
    }
  }
  return children
}

/** JSX reads other names as components or not at all, and React throws on a filled <menuitem>. */
function isWritable(tagName: string): boolean {
  return /^[a-z][\w-]*$/.test(tagName) && tagName !== 'menuitem'
}

function toElement(parsed: Parsed.Element, page: Page): Element {
  const properties: Element['properties'] = Object.create(null)
  for (const { prefix, name, value } of parsed.attrs) {
    properties[prefix ? `${prefix}:${name}` : name] = page.plain(value)
  }
  const node = element(parsed.tagName, properties, toChildren(parsed, page))
  page.origins.set(node, { parsed, space: spaceOf(parsed) })
  return node
}

function spaceOf({ namespaceURI }: Parsed.Element): Space {
  if (namespaceURI === html.NS.SVG) return 'svg'
  return namespaceURI === html.NS.MATHML ? 'math' : 'html'
}

function dropComment({ sourceCodeLocation }: Parsed.CommentNode, page: Page): void {
  const message = 'Dropped a comment from <option>, which holds only text in React.'
  page.warnAt('dropped-text', message, sourceCodeLocation?.startOffset)
}

function toComment(data: string, page: Page): Child {
  // The text must neither end the comment nor be a directive to a compiler.
  const safe = data
    .replaceAll('*/', '* /')
    .replace(/@(?=jsx|ts-|flow|refresh)|#(?= ?source)/g, '$& - ')
  const value = ` ${safe.trim()} `
  const innerComments = [{ type: 'CommentBlock' as const, value }]
  const node = text(page.code({ type: 'JSXEmptyExpression', innerComments }))
  page.comments.add(node)
  page.note('comment', 'Turned a comment into a JSX comment.')
  return node
}
