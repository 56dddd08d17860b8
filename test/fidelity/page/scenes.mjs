import { columns, side } from '../grid.mjs'
import { applyLayout, layoutOf, pageStyle } from './layout.mjs'
import { settle } from './settle.mjs'

// Each export fills the grid, for one screenshot. `loadRuntime()` gives a React that is new, and so
// has warned of nothing yet.

const svgNamespace = 'http://www.w3.org/2000/svg'
const head = `<base><style>${pageStyle}</style>`
const emptyPage = `<!doctype html>
  <meta http-equiv="Content-Security-Policy" content="script-src 'none'">${head}`

document.head.innerHTML = head
const emptyPages = addGrid()
const scratch = addGrid()
let undo = []
let documents = []

/** Shows each file as a document of its own. Gives its layout, or why it cannot be shown. */
export async function files(urls) {
  begin(scratch)
  const frames = await Promise.all(urls.map((src) => addFrame(scratch, { src }, side)))
  documents = frames.map((frame) => frame.contentDocument)
  return frames.map((frame) => {
    const root = frame.contentDocument?.documentElement
    const readable = root?.namespaceURI === svgNamespace && !root.querySelector('parsererror')
    if (!readable || root.localName !== 'svg') return { unreadable: true }
    const layout = layoutOf(root)
    applyLayout(frame, layout)
    return { layout }
  })
}

/** Puts each file in an empty page with plain DOM calls. */
export async function inlined(items) {
  const sources = await Promise.all(items.map(({ url }) => fetchDocument(url)))
  await inEmptyPages(items, (page, { layout }, index) => {
    const box = page.createElement('fidelity-box')
    box.dataset.fit = layout['data-fit']
    Object.assign(box.style, layout.style)
    box.append(page.importNode(sources[index].documentElement, true))
    page.body.appendChild(page.createElement('fidelity-cell')).append(box)
  })
}

/** Renders each component in an empty page. */
export async function alone(items) {
  const { mount } = loadRuntime()
  await inEmptyPages(items, (page, item) => {
    const container = page.body.appendChild(page.createElement('fidelity-grid'))
    listen(() => undo.push(mount(container, [item])))
  })
}

/** Renders all in this one page, each after a hidden copy. Gives what React logged for each. */
export function together(items, baseUrl) {
  begin(scratch)
  setBase(document, baseUrl)
  documents = [document]
  const container = scratch.appendChild(document.createElement('fidelity-grid'))
  const logged = listen(() => undo.push(loadRuntime().mount(container, items, withCopies)))
  if (logged.length === 0) return items.map(() => [])

  // React gives each warning once, so it takes a new React to learn who else deserves it.
  let runtime = loadRuntime()
  const logs = items.map((item) => {
    const own = listen(() => runtime.mount(document.createElement('div'), [item], withCopies)())
    if (own.length > 0) runtime = loadRuntime()
    return own
  })
  return logs.some((own) => own.length > 0) ? logs : items.map(() => logged)
}

/** Waits until the scene is ready to be pictured. Gives whether it loaded any resource. */
export async function ready() {
  const loaded = await Promise.all(documents.filter(Boolean).map(settle))
  return loaded.includes(true)
}

const withCopies = { hiddenCopies: true }

function begin(shown) {
  for (const step of undo) step()
  undo = []
  scratch.replaceChildren()
  for (const grid of [scratch, emptyPages]) grid.style.display = grid === shown ? '' : 'none'
}

async function inEmptyPages(items, fill) {
  begin(emptyPages)
  // These pages are as large as the shared one: a file whose picture depends on the size of the
  // window is then found out by inlining it, and not held against its component.
  const missing = items.slice(emptyPages.children.length)
  await Promise.all(missing.map(() => addFrame(emptyPages, { srcdoc: emptyPage }, side * columns)))
  documents = items.map((item, index) => {
    const page = emptyPages.children[index].firstChild.contentDocument
    setBase(page, item.url)
    fill(page, item, index)
    undo.push(() => page.body.replaceChildren())
    return page
  })
}

// The folder and not the file, which Firefox would load as the image for <feImage href="#id">.
function setBase(page, fileUrl) {
  page.querySelector('base').href = new URL('.', new URL(fileUrl, location.href)).href
}

function addGrid() {
  return document.body.appendChild(document.createElement('fidelity-grid'))
}

function addFrame(grid, source, size) {
  const frame = document.createElement('iframe')
  Object.assign(frame, source, { width: size, height: size })
  return new Promise((resolve) => {
    frame.onload = () => resolve(frame)
    grid.appendChild(document.createElement('fidelity-cell')).append(frame)
  })
}

// Unlike fetch, this leaves the file's encoding to the browser's XML parser.
function fetchDocument(url) {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest()
    request.open('GET', url)
    request.responseType = 'document'
    request.onload = () => resolve(request.response)
    request.onerror = () => reject(new Error(`Could not load ${url}`))
    request.send()
  })
}

function listen(action) {
  const logged = []
  const original = { error: console.error, warn: console.warn, log: console.log }
  const record = (format, ...values) =>
    logged.push(String(format).replace(/%[sdoO]/g, () => String(values.shift())))
  Object.assign(console, { error: record, warn: record, log: record })
  try {
    action()
  } finally {
    Object.assign(console, original)
  }
  return logged
}
