import {
  adaptHtml,
  type Element,
  escapeText,
  isTypedElement,
  nodes,
  onLines,
  propsOf,
  setProp,
  text,
  textContent,
  walk,
  words,
} from '@svgcast/core/internal'
import { parseFragment, serialize } from 'parse5'
import { adaptAttributes } from './attributes.js'
import type { Origin, Page } from './page.js'
import { holdsRawText, tableParts } from './parsed-tree.js'
import { dropScripts } from './scripts.js'

const obsoleteElements = words(`
  acronym basefont dir font frame frameset listing marquee nobr noembed noframes rb rtc strike tt xmp`)

/** Gives each element the props and content with which React renders it as a browser would. */
export function adaptElements(page: Page): void {
  walk(page.root, (node) => {
    liftOutOfTables(node, page)
    const origin = page.origins.get(node)
    if (!origin) return
    adaptContent(node, origin, page)
    adaptAttributes(node, origin, page)
    if (node.tagName === 'select') adaptSelect(node, origin, page)
  })
  adaptHtml(page.root, page.builder)
  walk(page.root, (node) => noteFormProps(node, page))
}

/** Apart from the rest of the page, so that its warnings have a place. */
function adaptSelect(select: Element, { parsed }: Origin, page: Page): void {
  adaptHtml(select, page.builder)
  const { warnings } = page.builder.request
  for (const { code, message } of warnings.splice(0)) page.warn(code, message, parsed)
}

function adaptContent(node: Element, { parsed, space }: Origin, page: Page): void {
  const setHtml = (html: string): void => {
    const value = page.code(nodes.object([nodes.property('__html', onLines(nodes.string(html)))]))
    node.children = []
    setProp(node, 'children', { name: 'dangerouslySetInnerHTML', value })
    page.note('inner-html', `Kept the content of <${node.tagName}> as HTML text.`)
  }
  const raw = parsed.childNodes.map((child) => ('value' in child ? child.value : '')).join('')

  if (node.tagName === 'title') {
    // React takes one piece of text for a title, and a formatter could split off a space.
    const parts = node.children.filter((child) => !page.comments.has(child))
    const title = parts.map(textContent).join('').replace(/^ | $/g, '')
    node.children = title ? [text(title)] : []
  } else if (node.tagName === 'style' && space !== 'html') {
    // Here browsers do read entities, which React 18 writes on a server and React 19 does not.
    if (/[<&]/.test(raw)) setHtml(escapeText(raw))
    else node.children = raw ? [text(page.plain(raw))] : []
  } else if (space !== 'html') return
  else if (node.tagName === 'script') {
    if (raw) setHtml(raw)
  } else if (node.tagName === 'plaintext') {
    node.tagName = 'pre'
    page.warn(
      'renamed-element',
      'Replaced <plaintext>, which cannot be closed, with <pre>.',
      parsed,
    )
  } else if (node.tagName === 'template' || losesFirstLine(node, page)) {
    // React would put a template's children beside its content, not in it.
    const html = serialize(parsed)
    if (html) setHtml(html)
  } else if (node.tagName === 'noscript' && /<script/i.test(raw)) {
    const content = parseFragment(raw)
    dropScripts(content, page, parsed)
    setHtml(serialize(content))
  } else if (node.tagName !== 'style' && holdsRawText(parsed) && /[<>&"']/.test(raw)) setHtml(raw)
  else if (!isKnown(node.tagName)) {
    const message = `<${node.tagName}> is not an HTML element, and React will say so in the browser.`
    page.warn('unknown-element', message, parsed)
  }
}

function isKnown(tagName: string): boolean {
  return isTypedElement(tagName) || obsoleteElements.has(tagName) || tagName.includes('-')
}

/** Parsers skip a line end after `<pre>`; React adds one for them only before a lone string. */
function losesFirstLine({ tagName, children }: Element, { comments }: Page): boolean {
  if (tagName !== 'pre' && tagName !== 'listing') return false
  const [first, second] = children.filter((child) => !comments.has(child))
  return second !== undefined && first?.type === 'text' && first.value.startsWith('\n')
}

/** Parsers leave a hidden input or an empty form among a table's rows, where React rejects them. */
function liftOutOfTables(parent: Element, page: Page): void {
  const takeStrays = (part: Element): Element[] => {
    const strays: Element[] = []
    part.children = part.children.filter((child) => {
      if (child.type !== 'element') return true
      if (tableParts.has(child.tagName)) strays.push(...takeStrays(child))
      if (child.tagName !== 'input' && child.tagName !== 'form') return true
      const message = `Moved <${child.tagName}> from between the rows of a table to before it.`
      page.warn('moved-element', message, page.origins.get(child)?.parsed)
      strays.push(child)
      return false
    })
    return strays
  }
  parent.children = parent.children.flatMap((child) =>
    child.type === 'element' && child.tagName === 'table' ? [...takeStrays(child), child] : child,
  )
}

function noteFormProps(node: Element, page: Page): void {
  for (const [attribute, prop] of propsOf(node) ?? []) {
    if (!prop?.name.startsWith('default')) continue
    const what = attribute === 'children' ? 'the text' : attribute
    page.note('form', `Turned ${what} into the ${prop.name} of <${node.tagName}>.`)
  }
}
