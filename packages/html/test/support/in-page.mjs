// Runs in the browser: shows HTML as the browser reads it, and its component as React renders it.
import * as React from 'react'
import { flushSync } from 'react-dom'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server.browser'

const names = (list) => new Set(list.split(' '))
const hoisted = names('title meta link')
const textless = names('table thead tbody tfoot tr colgroup html head')
const flags = names(
  'allowfullscreen async autoplay controls default defer disabled formnovalidate hidden inert itemscope loop multiple novalidate open playsinline readonly required reversed',
)
// React sets these as properties, which `stateOf` reads.
const states = names('checked selected muted autofocus')

function stateOf(node) {
  if (node.localName === 'input') return ` [${node.value}|${node.checked}]`
  if (node.localName === 'textarea') return ` [${node.value}]`
  return node.localName === 'option' ? ` [${node.value}|${node.selected}]` : ''
}

function attributeOf(node, { name, value }) {
  if (name.startsWith('on') || states.has(name) || name === 'data-precedence') return []
  if (name === 'value' && node.localName === 'input') return []
  if (name !== 'style') return `${name}=${flags.has(name) ? '' : value}`
  return [...node.style].map((key) => `${key}:${node.style.getPropertyValue(key)}`)
}

const isProgram = ({ localName, type }) =>
  localName === 'script' && !/^\w+\/(?!.*script)/.test(type)

/** One line for each node. React may move the page's metadata, so that is listed apart. */
function describe(root, isExact) {
  const lines = []
  const metadata = []
  const visit = (parent, indent, into) => {
    let text = ''
    const flush = () => {
      const isBare = !isExact || parent.localName === 'option' || parent.localName === 'title'
      const shown = isBare ? text.replace(/[ \t\n\r]+/g, ' ').replace(/^ | $/g, '') : text
      if (shown && !textless.has(parent.localName)) into.push(indent + JSON.stringify(shown))
      text = ''
    }
    for (const node of (parent.content?.nodeType ? parent.content : parent).childNodes) {
      if (node.nodeType === Node.TEXT_NODE) text += node.data
      if (node.nodeType !== Node.ELEMENT_NODE || isProgram(node)) continue
      // React asks for images ahead of time on a server.
      if (node.matches('link[rel=preload][as=image]')) continue
      const isHoisted = hoisted.has(node.localName) && node.namespaceURI.endsWith('xhtml')
      if (!isHoisted) flush()
      const attributes = [...node.attributes].flatMap((each) => attributeOf(node, each)).sort()
      const head = `<${node.namespaceURI.split('/').at(-1)}:${node.localName} ${attributes.join(' ')}>`
      const own = isHoisted ? [] : into
      own.push((isHoisted ? '' : indent) + head + stateOf(node))
      visit(node, isHoisted ? '' : `${indent} `, own)
      if (isHoisted) metadata.push(own.join(''))
    }
    flush()
  }
  visit(root, '', lines)
  return [...lines, ...metadata.sort()]
}

/** The text as it shows, and the width and place of each element that has a size. */
function look({ body }) {
  const boxes = [...body.querySelectorAll('*')]
    .map((node) => [node.localName, node.getBoundingClientRect()])
    .filter(([, { width, height }]) => width > 0 && height > 0)
    .map(([name, { x, y, width }]) => ({ name, x, y, width }))
  return { text: body.innerText, boxes }
}

function open(html, isDocument, outsideCss) {
  const frame = document.body.appendChild(document.createElement('iframe'))
  frame.width = 100_000
  const page = frame.contentDocument
  page.write(`<!doctype html>${isDocument ? html : '<div></div>'}`)
  page.close()
  const sheet = new frame.contentWindow.CSSStyleSheet()
  sheet.replaceSync(outsideCss)
  page.adoptedStyleSheets = [sheet]
  const container = isDocument ? page : page.body.firstChild
  if (!isDocument) container.innerHTML = html
  return { page, container }
}

function load(script) {
  const module = { exports: {} }
  new Function('module', 'require', script)(module, () => React)
  return React.createElement(module.exports.default)
}

function capture() {
  const logged = []
  console.error = console.warn = (...parts) => logged.push(parts.join(' ').slice(0, 600))
  const onError = (error) => logged.push(String(error))
  return { logged, settings: { onUncaughtError: onError, onRecoverableError: onError } }
}

window.compare = async ({ html, script, isDocument, isExact, outsideCss }) => {
  const { logged, settings } = capture()
  const element = load(script)
  const view = ({ page }) => ({ dom: describe(page, isExact), ...look(page) })
  const source = view(open(html, isDocument, outsideCss))

  const mounted = open('', isDocument, outsideCss)
  const roots = [createRoot(mounted.container, settings)]
  flushSync(() => roots[0].render(element))
  const client = view(mounted)

  const served = open(renderToString(element), isDocument, outsideCss)
  const server = view(served)
  await new Promise((resolve) => {
    const Hydrated = () => (React.useEffect(resolve, []), element)
    const onUncaughtError = (error) => resolve(logged.push(String(error)))
    const all = { ...settings, onUncaughtError }
    roots.push(hydrateRoot(served.container, React.createElement(Hydrated), all))
  })
  for (const root of roots) root.unmount()
  document.body.replaceChildren()
  return { source, client, server, logged }
}

/** Renders into the page itself, for a test to use; `window.logged` gathers what React logs. */
window.mount = (script) => {
  const { logged, settings } = capture()
  window.logged = logged
  const container = document.createElement('div')
  document.body.replaceChildren(container)
  flushSync(() => createRoot(container, settings).render(load(script)))
}
