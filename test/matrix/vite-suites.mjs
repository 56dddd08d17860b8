import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { afterAll } from 'vitest'
import { writeFiles } from '../hosts/project.mjs'
import { hostSuite } from '../hosts/suite.mjs'
import { env } from '../install/install.mjs'
import { launchBrowser, openPage } from '../support/browser.mjs'
import { printPage, recordedModules, recorder, runScript } from './project.mjs'

const types = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
}

/**
 * Gives `viteSuites(name, settings)`, which runs the shared suite in Vite: built and in the dev
 * server, and each of them in Chromium and on the server.
 *
 * `mount` is code that declares `mount(Page, element)`. `prepare(folder)` may edit the project.
 */
export function useViteSuites() {
  let browser
  afterAll(async () => (await browser)?.close())
  const open = async (...words) => openPage(await (browser ??= launchBrowser()), ...words)

  return (name, { packages, lacks, mount, prepare, options: own, isReact = true }) => {
    const suite = (mode, run, settings) =>
      hostSuite(`${name}, ${mode}`, {
        packages,
        lacks,
        external: 'asset',
        ...settings,
        build({ folder, options }) {
          writeApp(folder, { ...own, ...options }, mount)
          prepare?.(folder)
          return run(folder, open)
        },
      })
    suite('build', buildForBrowser, { bundles: isReact, showsModules: true })
    suite('dev', serveToBrowser)
    if (!isReact) return
    suite('server build', buildForServer)
    suite('server dev', serveOnServer)
  }
}

/** How an app starts in a version of React. */
export function mountIn(reactVersion) {
  return parseInt(reactVersion) >= 18
    ? `import { createElement } from 'react'
      import { createRoot } from 'react-dom/client'
      const mount = (Page, element) => createRoot(element).render(createElement(Page))`
    : `import { createElement } from 'react'
      import { render } from 'react-dom'
      const mount = (Page, element) => render(createElement(Page), element)`
}

function writeApp(folder, options, mount) {
  writeFiles(folder, {
    'index.html': `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
      <div id="root"></div><script type="module" src="/main.js"></script>`,
    'main.js': `import Page from './entry.js'
      ${mount}
      mount(Page, document.getElementById('root'))`,
    'vite.config.mjs': `import fs from 'node:fs'
      import svgcast from 'svgcast/vite'
      export default {
        plugins: [svgcast(${JSON.stringify(options)}), ${recorder}],
        build: { assetsInlineLimit: 0 },
      }`,
  })
}

async function buildForBrowser(folder, open) {
  const warnings = await runScript(folder, `await (await import('vite')).build()`)
  const published = path.join(folder, 'dist')
  const readAsset = (url) => fs.readFileSync(path.join(published, url))
  const serve = ({ pathname }) => ({
    body: readAsset(pathname),
    contentType: types[path.extname(pathname)],
  })
  const origin = 'http://127.0.0.1'
  const { html } = await visit(await open(origin, { serve }), `${origin}/index.html`)
  const modules = recordedModules(folder)
  return { html, warnings, published, modules, readAsset, ...outputIn(published) }
}

async function buildForServer(folder) {
  const { output, html } = await printPage(
    folder,
    `const { build } = await import('vite')
    // Before Vite 4.1 a server build writes no assets, so they come from the browser's.
    await build({ logLevel: 'silent' })
    const rollupOptions = { output: { entryFileNames: 'entry.mjs' } }
    await build({ build: { ssr: 'entry.js', outDir: 'server', rollupOptions } })
    const Page = (await import('./server/entry.mjs')).default`,
  )
  const { css } = outputIn(path.join(folder, 'dist'))
  const code = fs.readFileSync(path.join(folder, 'server/entry.mjs'), 'utf8')
  const readAsset = (url) => fs.readFileSync(path.join(folder, 'dist', url))
  return { html, warnings: output, code, css, readAsset }
}

function outputIn(dist) {
  const assets = path.join(dist, 'assets')
  const read = (extension) =>
    fs
      .readdirSync(assets)
      .filter((name) => name.endsWith(extension))
      .map((name) => fs.readFileSync(path.join(assets, name), 'utf8'))
      .join('\n')
  return { code: read('.js'), css: read('.css') }
}

function serveToBrowser(folder, open) {
  return withDevServer(folder, async (origin, failure) =>
    visit(await open(origin), `${origin}/index.html`, failure),
  )
}

function serveOnServer(folder) {
  return withDevServer(folder, async (origin) => {
    const response = await fetch(`${origin}/rendered`)
    if (!response.ok) throw new Error(await response.text())
    const css = await (await fetch(`${origin}/cases/style.css?direct`)).text()
    return { html: await response.text(), css }
  })
}

// Some versions of Vite take port 0 to mean their default, so the server is the script's own.
const devServer = `import http from 'node:http'
import { createRequire } from 'node:module'
import { createServer } from 'vite'

const require = createRequire(import.meta.url)
const server = http.createServer(async (request, response) => {
  if (request.url !== '/rendered') return vite.middlewares(request, response)
  try {
    const page = require('react').createElement((await vite.ssrLoadModule('/entry.js')).default)
    response.end(require('react-dom/server').renderToStaticMarkup(page))
  } catch (error) {
    response.writeHead(500).end(error.message)
  }
})
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
const { port } = server.address()
const hmr = { server, clientPort: port }
const vite = await createServer({ server: { middlewareMode: true, hmr } })
process.send(port)
`

/** `use(origin, failure)` gives the page. `failure` rejects once the server reports an error. */
async function withDevServer(folder, use) {
  writeFiles(folder, { 'dev.mjs': devServer })
  const stdio = ['ignore', 'pipe', 'pipe', 'ipc']
  const server = spawn(process.execPath, ['dev.mjs'], {
    cwd: folder,
    env: { ...env, NO_COLOR: '1' },
    stdio,
  })
  const closed = once(server, 'close')
  let log = ''
  const failure = new Promise((_, reject) => {
    const record = (text) => {
      log += text
      if (/Internal server error.*\n/.test(log)) reject(new Error(log))
    }
    for (const stream of [server.stdout, server.stderr]) stream.on('data', record)
    closed.then(() => reject(new Error(`The dev server ended.\n${log}`)))
  })
  let page
  try {
    const [port] = await Promise.race([once(server, 'message'), failure])
    const origin = `http://127.0.0.1:${port}`
    const get = async (url) => (await fetch(origin + url)).text()
    const { html, css } = await use(origin, failure)
    const urls = `${html} ${css}`.match(/(?<=["'(;])\/[^"'()&#]*\.svg/g)
    const assets = new Map(await Promise.all(urls.map(async (url) => [url, await get(url)])))
    // Vite itself writes the path of React into the import.
    const code = (await get('/icons/square.svg?import')).replace(/^import .*/gm, '')
    page = { html, css, code, readAsset: (url) => assets.get(url) }
  } finally {
    server.kill('SIGKILL')
    await closed
  }
  return { ...page, warnings: log }
}

async function visit({ page, messages }, url, failure = new Promise(() => {})) {
  const read = async () => {
    await page.goto(url, { timeout: 0 })
    // The dev server loads the page again if it finds another dependency.
    const shown = await page.waitForFunction(
      () =>
        document.querySelector('main') &&
        JSON.stringify({
          html: document.querySelector('#root').innerHTML,
          css: [...document.querySelectorAll('style')].map((style) => style.textContent).join(''),
        }),
      undefined,
      { timeout: 0 },
    )
    return JSON.parse(await shown.jsonValue())
  }
  const thrown = new Promise((_, reject) => page.on('pageerror', reject))
  try {
    const shown = await Promise.race([read(), thrown, failure])
    const complaints = messages.filter(
      ({ type, text }) => type === 'error' && !/^Failed to load/.test(text),
    )
    if (complaints.length > 0) throw new Error(complaints.map(({ text }) => text).join('\n'))
    return shown
  } finally {
    await page.close()
  }
}
