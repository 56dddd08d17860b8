import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { transform } from '@svgcast/core'
import { build } from 'esbuild'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { launchBrowser, openPage } from '../support/browser.mjs'
import { fixtures, svgFilesIn } from '../support/corpus.mjs'
import { capacity, columns, side } from './grid.mjs'
import { pageStyle } from './page/layout.mjs'
import { cutCells, mismatch } from './pictures.mjs'

const origin = 'http://localhost'
const homes = { 17: '../react-17', 18: '../react-18', 19: '../..' }

// Every character that React 18 escapes in a server-rendered stylesheet, where it matters.
const awkwardStyle = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40"><style><![CDATA[
  g > rect[data-x="a&b"] { fill: url('#paint') }
  g { & circle { fill: gold } }
  @media (1px <= width) { circle[data-x='</style>'] { stroke: red; stroke-width: 4 } }
]]></style><linearGradient id="paint"><stop stop-color="teal"/></linearGradient>
<g><rect data-x="a&amp;b" width="40" height="40"/><circle data-x="&lt;/style>" r="20"/></g></svg>`

const folder = mkdtempSync(join(tmpdir(), 'svgcast-react-'))
const files = [
  ...['ids', 'css'].flatMap((kind) => svgFilesIn(join(fixtures, 'render', kind))),
  join(folder, 'awkward-style.svg'),
]
let browser

beforeAll(async () => {
  writeFileSync(files.at(-1), awkwardStyle)
  browser = await launchBrowser()
})

afterAll(async () => {
  await browser.close()
  rmSync(folder, { recursive: true })
})

// Two instances of each file, as far as one page holds them.
const shown = [...files, ...files].slice(0, capacity)

const app = `
  import * as React from 'react'
  ${files.map((file, index) => `import Icon${index} from ${JSON.stringify(file)}`).join('\n')}
  const icons = [${shown.map((file) => `Icon${files.indexOf(file)}`)}]
  function App() {
    React.useEffect(() => { document.title = 'mounted' }, [])
    return icons.map((Icon, key) => <fidelity-cell key={key}><Icon display="block" /></fidelity-cell>)
  }`

async function bundle(version, svgo, platform, entry) {
  const home = fileURLToPath(new URL(homes[version], import.meta.url))
  const { outputFiles } = await build({
    stdin: { contents: `${app}\n${entry}`, loader: 'jsx', resolveDir: home },
    bundle: true,
    write: false,
    platform,
    define: { 'process.env.NODE_ENV': '"development"' },
    plugins: [
      {
        name: 'svg',
        setup: ({ onLoad }) =>
          onLoad({ filter: /\.svg$/ }, async ({ path }) => ({
            contents: await transform(
              readFileSync(path),
              { svgo, runtimeConfig: false },
              { filePath: path },
            ),
            loader: 'jsx',
            resolveDir: home,
          })),
      },
    ],
  })
  return outputFiles[0].text
}

async function renderOnServer(version, svgo) {
  const entry = `import { renderToString } from 'react-dom/server'
    module.exports.html = renderToString(<App />)
    module.exports.version = React.version`
  const module = { exports: {} }
  const code = await bundle(version, svgo, 'node', entry)
  const error = vi.spyOn(console, 'error')
  try {
    new Function('module', 'require', code)(module, createRequire(import.meta.url))
    expect(error.mock.calls).toEqual([])
  } finally {
    error.mockRestore()
  }
  expect(module.exports.version).toMatch(new RegExp(`^${version}\\.`))
  return module.exports.html
}

async function open(html) {
  const body = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
    <style>${pageStyle}</style><fidelity-grid>${html}</fidelity-grid>`
  const { page, messages } = await openPage(browser, origin, {
    viewport: { width: side * columns, height: side * columns },
    serve: ({ pathname }) =>
      pathname === '/'
        ? { contentType: 'text/html', body }
        : { contentType: 'image/svg+xml', body: readFileSync(shown[pathname.slice(1)]) },
  })
  await page.goto(origin)
  const picture = async () => cutCells(await page.screenshot(), shown.length)
  return { page, messages, picture }
}

let references
async function differing(pictures) {
  if (!references) {
    const frame = (_, index) => `<iframe src="/${index}" width="${side}" height="${side}"></iframe>`
    const cell = (file, index) => `<fidelity-cell>${frame(file, index)}</fidelity-cell>`
    const { page, picture } = await open(shown.map(cell).join(''))
    references = await picture()
    await page.close()
  }
  // These pages are not frozen in time; the fidelity check covers animation.
  const still = (file) => !/<(set|animate)/.test(readFileSync(file, 'utf8'))
  return shown.filter((file, index) => still(file) && mismatch(references[index], pictures[index]))
}

const hydrate = {
  17: `import { hydrate } from 'react-dom'
    hydrate(<App />, document.querySelector('fidelity-grid'))`,
  18: `import { hydrateRoot } from 'react-dom/client'
    hydrateRoot(document.querySelector('fidelity-grid'), <App />)`,
}

describe.each([true, false])('with svgo: %s', (svgo) => {
  test.each([17, 18, 19])('React %i renders on the server and hydrates', async (version) => {
    const { page, messages, picture } = await open(await renderOnServer(version, svgo))
    expect(await differing(await picture()), 'before hydration').toEqual([])

    const content = await bundle(version, svgo, 'browser', hydrate[Math.min(version, 18)])
    await page.addScriptTag({ content })
    await page.waitForFunction(() => document.title === 'mounted')
    expect(messages.filter(({ text }) => !text.includes('React DevTools'))).toEqual([])
    expect(await differing(await picture()), 'after hydration').toEqual([])

    // React 17 has no useId, so there the instances of one file share their ids.
    if (version >= 18) {
      const repeated = await page.evaluate(() => {
        const ids = [...document.querySelectorAll('linearGradient[id], mask[id]')].map(
          ({ id }) => id,
        )
        return ids.filter((id, index) => ids.indexOf(id) !== index)
      })
      expect(repeated).toEqual([])
    }
    await page.close()
  })
})
