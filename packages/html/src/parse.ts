import { type Child, type Element, stages, SvgcastError } from '@svgcast/core'
import * as parse5 from 'parse5'
import type {
  DefaultTreeAdapterMap,
  DefaultTreeAdapterTypes as Parsed,
  ParserOptions,
} from 'parse5'
import type { Page, Space } from './page.js'

const { element, text } = stages.tree
const { defaultTreeAdapter, html } = parse5

/** Parses HTML as a browser does, into the page's tree. Scripts are left out. */
export function parse(source: string, page: Page): void {
  const parsed = parseDocument(source, page) ?? parseFragment(source, page)
  page.root.children = toChildren(parsed, page)
}

function parseFragment(source: string, page: Page): Parsed.DocumentFragment {
  const fragment = parse5.parseFragment(source, settings(source, page))
  // After a leading <col> the parser reads only more of them, unless it is in a table.
  const hasColumn = fragment.childNodes.some(({ nodeName }) => nodeName === 'col')
  if (!hasColumn || !/<(?!col\b)[a-z]/i.test(source)) return fragment
  const table = defaultTreeAdapter.createElement('table', html.NS.HTML, [])
  return parse5.parseFragment(table, source, settings(source, page))
}

/** Nothing unless the source has a doctype or a tag of a whole page. */
function parseDocument(source: string, page: Page): Parsed.Document | undefined {
  if (!/<(!doctype|html|head|body|frameset)\b/i.test(source)) return undefined
  const document = parse5.parse(source, settings(source, page))
  const nodes = document.childNodes
  const root = nodes.find((node) => 'tagName' in node) as Parsed.Element
  const hasDoctype = nodes.some(({ nodeName }) => nodeName === '#documentType')
  const parts = [root, ...root.childNodes.filter((node) => 'tagName' in node)]
  // A tag that comes after some content only lends its attributes to the implied element.
  const isWritten = parts.some((node) => node.sourceCodeLocation ?? node.attrs.length > 0)
  if (!hasDoctype && !isWritten) return undefined

  if (hasDoctype) page.note('doctype', 'Left out the doctype, which JSX cannot hold.')
  // Comments move inside, so that the result has one root.
  const before = nodes.slice(0, nodes.indexOf(root))
  root.childNodes = [...before, ...root.childNodes, ...nodes.slice(before.length + 1)]
  document.childNodes = [root]
  return document
}

function settings(source: string, { job }: Page): ParserOptions<DefaultTreeAdapterMap> {
  const { maxDepth } = job.options
  // The parser's stack starts with <html>, which a fragment does not have.
  let depth = -1
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    // In quirks mode a table may sit in a paragraph, which React rejects.
    getDocumentMode: () => html.DOCUMENT_MODE.NO_QUIRKS,
    onItemPop: () => void depth--,
    onItemPush({ sourceCodeLocation }) {
      if (++depth <= maxDepth) return
      const reason = `Elements nest deeper than ${maxDepth} levels. Raise the maxDepth option (--max-depth) to allow it.`
      const place = {
        filePath: job.state.filePath,
        source,
        offset: sourceCodeLocation?.startOffset,
      }
      throw new SvgcastError('too-deep', reason, place)
    },
  }
  return { treeAdapter, sourceCodeLocationInfo: true }
}

/** Takes every script out of `parent`, at any depth. */
export function dropScripts(parent: Parsed.ParentNode, page: Page): void {
  const holder = 'content' in parent ? parent.content : parent
  holder.childNodes = holder.childNodes.filter((node) => {
    if (!('tagName' in node)) return true
    if (isScript(node, page)) return false
    dropScripts(node, page)
    return true
  })
}

function isScript(node: Parsed.Element, page: Page): boolean {
  if (node.tagName !== 'script') return false
  page.warn('dropped-script', 'Dropped <script>: React does not run the scripts it renders.', node)
  return true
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
    } else if (!('tagName' in node) || isScript(node, page)) continue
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
