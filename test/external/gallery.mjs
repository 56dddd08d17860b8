import { readFileSync } from 'node:fs'
import { createElement as h } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { capacity, columns, side } from '../fidelity/grid.mjs'
import { cutCells, mismatch } from '../fidelity/pictures.mjs'
import { referencesOf } from '../fidelity/references.mjs'
import { openStage, urlOf } from '../fidelity/stage.mjs'
import { openEngine } from '../support/engine.mjs'

// As on the stage that draws the references.
const checkerboard = 'repeating-conic-gradient(#fff 0 25%, #9ab 0 50%) 0 0 / 32px 32px'

// The stage's own modules, which run only in a page.
const modules = ['/grid.mjs', '/page/layout.mjs', '/page/settle.mjs']

// As text, since the test runner would rewrite the imports.
const prepare = `async () => {
  const { pageStyle } = await import('/page/layout.mjs')
  const { settle } = await import('/page/settle.mjs')
  document.querySelector('style').prepend(pageStyle)
  await settle(document)
}`

// Nothing tells when the images inside a linked sheet have been painted, so a page that differs is
// pictured again until it has stopped changing.
const restingShots = 4
const mostShots = 40

/** `{ picture, layout }` or `{ notJudged }` for each file, shown as a document of its own. */
export async function referencesIn(engine, paths) {
  const stage = await openStage(engine, {})
  try {
    const files = paths.map((path) => ({ path, bytes: readFileSync(path), url: urlOf(path) }))
    const references = []
    for (const page of inPages(files)) references.push(...(await referencesOf(page, stage)))
    return references
  } finally {
    await stage.close()
  }
}

/** A page that shows server-rendered elements, and serves the SVG files in `assets`. */
export async function openGallery(engine, assets) {
  let html = ''
  const size = side * columns
  const page = await openEngine(engine, {
    viewport: { width: size, height: size },
    serve({ pathname }) {
      if (pathname === '/') return { contentType: 'text/html; charset=utf-8', body: html }
      if (modules.includes(pathname)) {
        const script = readFileSync(new URL(`../fidelity${pathname}`, import.meta.url))
        return { contentType: 'text/javascript', body: script }
      }
      const body = assets.get(pathname)
      return body && { contentType: 'image/svg+xml', body }
    },
  })
  const devtools = page.playwright?.devtools
  let visits = 0

  async function show(items) {
    const background = devtools ? '' : `body { background: ${checkerboard} }`
    const cells = items.map(({ element, layout }, key) =>
      h(
        'fidelity-cell',
        { key },
        h('fidelity-hidden', null, element),
        h('fidelity-box', layout, element),
      ),
    )
    const grid = renderToStaticMarkup(h('fidelity-grid', null, cells))
    html = `<!doctype html><style>${background}</style>${grid}`
    await page.visit(`/?${visits++}`)
    const color = { r: 0, g: 0, b: 0, a: 0 }
    await devtools?.send('Emulation.setDefaultBackgroundColorOverride', { color })
    await page.evaluate(prepare)
    const height = Math.ceil(items.length / columns) * side
    return async () => cutCells(await page.screenshot({ height }), items.length)
  }

  async function compare(items) {
    const shoot = await show(items)
    let pictures = []
    for (let shots = 0, resting = 0; shots < mostShots && resting < restingShots; shots++) {
      const previous = pictures
      pictures = await shoot()
      if (items.every(({ picture }, index) => !mismatch(picture, pictures[index]))) return []
      resting = pictures.every((each, index) => previous[index]?.equals(each)) ? resting + 1 : 0
    }
    return items
      .map((item, index) => ({ ...item, actual: pictures[index] }))
      .filter(({ picture, actual }) => mismatch(picture, actual))
  }

  return {
    /** Of items with `{ element, layout, picture }`, those that look otherwise, with `actual`. */
    async differing(items) {
      const found = []
      for (const members of inPages(items)) found.push(...(await compare(members)))
      return found
    },
    /** The picture of each `{ element, layout }`, for one page of elements that link to nothing. */
    pictures: async (items) => (await show(items))(),
    close: page.close,
  }
}

function inPages(items) {
  return Array.from({ length: Math.ceil(items.length / capacity) }, (_, index) =>
    items.slice(index * capacity, (index + 1) * capacity),
  )
}
