import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename } from 'node:path'
import { transform } from 'esbuild'
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { launchBrowser, openPage } from '../support/browser.mjs'
import { converters } from './converters.mjs'

const origin = 'http://localhost'
const size = 104
const cell = 124

const style = `
  body { margin: 0; font: 13px Inter, 'Liberation Sans', Arial, sans-serif; color: #64748b }
  table { padding: 18px 20px 14px; border-spacing: 0; background: #fff; border-radius: 16px }
  td { width: ${cell}px; padding: 0 0 4px; text-align: center }
  th { padding: 0 18px 0 8px; text-align: left; font-size: 18px; color: #0f172a; white-space: nowrap }
  tr + tr + tr > * { border-top: 1px solid #e2e8f0 }
  td[colspan] { padding: 0 }
  iframe { display: block; border: 0; height: ${cell}px }`

/**
 * A PNG file with a column for each file: as an image, through SVGR and through svgcast. As in the
 * `together` check, each tool's components share a page, and each follows a hidden copy of itself.
 */
export async function drawSideBySide(paths, options) {
  const images = paths.map((path) => {
    const src = `data:image/svg+xml;base64,${readFileSync(path, 'base64')}`
    return createElement('img', { src, width: size, height: size })
  })
  const rows = {
    'The file': images,
    SVGR: await componentsOf(paths, converters.svgr, options),
    svgcast: await componentsOf(paths, converters.svgcast, options),
  }
  const body = `<!doctype html><style>${style}</style>${renderToStaticMarkup(table(paths, rows))}`

  const browser = await launchBrowser()
  try {
    const serve = ({ pathname }) => (pathname === '/' ? { contentType: 'text/html', body } : null)
    const viewport = { width: (paths.length + 2) * cell, height: 4 * cell }
    const { page } = await openPage(browser, origin, { serve, viewport, deviceScaleFactor: 2 })
    await page.goto(origin)
    return await page.locator('table').screenshot({ omitBackground: true })
  } finally {
    await browser.close()
  }
}

function componentsOf(paths, convert, options) {
  const elements = paths.map(async (path) => {
    const source = await convert(readFileSync(path), path, options)
    const { code } = await transform(source, { loader: 'tsx', format: 'cjs' })
    const module = { exports: {} }
    new Function('module', 'require', code)(module, createRequire(import.meta.url))
    return createElement(module.exports.default, { width: size, height: size })
  })
  return Promise.all(elements)
}

function table(paths, rows) {
  const h = createElement
  const names = paths.map((path) => h('td', null, basename(path, '.svg')))
  const lines = Object.entries(rows).map(([name, drawings]) => {
    const frame = h('iframe', { width: paths.length * cell, srcDoc: pageOf(drawings) })
    return h('tr', null, h('th', null, name), h('td', { colSpan: paths.length }, frame))
  })
  return h('table', null, h('tr', null, h('th'), ...names), ...lines)
}

function pageOf(drawings) {
  const h = createElement
  const box = { display: 'grid', placeItems: 'center', width: cell, height: cell }
  const cells = drawings.map((drawing) =>
    h('div', { style: box }, h('div', { hidden: true }, drawing), drawing),
  )
  return renderToStaticMarkup(h('body', { style: { display: 'flex', margin: 0 } }, ...cells))
}
