import fs from 'node:fs'
import path from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { useInstalledHost } from '../install/host.mjs'
import { attempt, run } from '../install/install.mjs'
import { launchBrowser, openPage } from '../support/browser.mjs'
import { forVite } from './packages.mjs'
import { checkout, writeFiles } from './project.mjs'
import { markingTemplate, square } from './render.mjs'
import { settingsFor } from './vite-run.mjs'

const { makeProject, require } = await useInstalledHost(forVite)
const { createServer, preview } = require('vite')
const react = require('@vitejs/plugin-react')
const svgcast = require('svgcast/vite')
const address = { host: '127.0.0.1', port: 0 }
let browser

beforeAll(async () => void (browser = await launchBrowser()))
afterAll(() => browser?.close())

function copyOfExample() {
  const folder = makeProject()
  for (const name of ['vite', 'icons']) {
    fs.cpSync(path.join(checkout, 'examples', name), path.join(folder, name), { recursive: true })
  }
  return folder
}

async function visit(server) {
  onTestFinished(() => server.close())
  const [url] = server.resolvedUrls.local
  const opened = await openPage(browser, url)
  await opened.page.goto(url)
  return opened
}

async function expectWorkingPage(page) {
  await expect
    .poll(async () => {
      await page.click('button')
      return page.textContent('button')
    })
    .not.toContain(' 0 likes')
  const ids = await page.$$eval('svg [id]', (nodes) => nodes.map(({ id }) => id))
  expect(ids.length).toBeGreaterThan(2)
  expect(new Set(ids).size).toBe(ids.length)
  expect(await page.locator('li > svg').count()).toBeGreaterThan(9)
  const imageWidths = await page.evaluate(() => {
    const { backgroundImage } = getComputedStyle(document.querySelector('.bookmarked'))
    const urls = [document.querySelector('img').src, JSON.parse(backgroundImage.slice(4, -1))]
    const load = (src) => Object.assign(new Image(), { src })
    return Promise.all(urls.map(load).map((image) => image.decode().then(() => image.width)))
  })
  expect(Math.min(...imageWidths)).toBeGreaterThan(0)
}

// React's development build is the one that reports a mismatch.
test.each(['production', 'development'])(
  'the %s build hydrates with no message and no repeated id',
  async (NODE_ENV) => {
    const root = path.join(copyOfExample(), 'vite')
    expect(await attempt(root, ['npm', 'run', 'build'], { NODE_ENV })).toMatchObject({ status: 0 })
    expect(fs.readFileSync(path.join(root, 'dist/index.html'), 'utf8')).toContain('<linearGradient')
    const { page, messages, blocked } = await visit(await preview({ root, preview: address }))
    await expectWorkingPage(page)
    expect(messages.filter(({ text }) => !text.includes('React DevTools'))).toEqual([])
    expect(blocked).toEqual([])
  },
)

test('in dev, edits of an icon, a config and a template show, and the app keeps its state', async () => {
  const folder = copyOfExample()
  const server = await createServer({
    root: path.join(folder, 'vite'),
    logLevel: 'silent',
    server: address,
  })
  const { page, messages } = await visit(await server.listen())
  await expectWorkingPage(page)
  expect(messages.filter(({ text }) => !/^\[vite\]|React DevTools/.test(text))).toEqual([])

  const likes = await page.textContent('button')
  const shows = async (files, selector) => {
    writeFiles(folder, files)
    await page.waitForSelector(`button ${selector}`, { state: 'attached' })
    expect(await page.textContent('button')).toBe(likes)
  }
  await shows({ 'icons/heart.svg': square('#654321') }, '[fill="#654321"]')
  await shows({ 'icons/.svgrrc': 'svgProps: { data-set: one }' }, '[data-set=one]')
  await shows({ 'icons/.svgrrc': 'svgProps: { data-set: two }' }, '[data-set=two]')
  await shows(
    { 't.cjs': markingTemplate('one'), 'icons/.svgrrc': 'template: ../t.cjs' },
    '[data-mark=one]',
  )
  await shows({ 't.cjs': markingTemplate('two') }, '[data-mark=two]')
  fs.rmSync(path.join(folder, 'icons/.svgrrc'))
  await shows({}, 'svg:not([data-mark])')

  const overlay = page.locator('vite-error-overlay .message-body')
  writeFiles(folder, { 'icons/heart.svg': '<svg><g></svg>' })
  expect(await overlay.textContent()).toMatch(/heart\.svg:1:9: .*<\/g>/)
  await shows({ 'icons/heart.svg': square('#abcdef') }, '[fill="#abcdef"]')
  writeFiles(folder, { 'icons/.svgrrc': 'icon: [' })
  await expect
    .poll(() => overlay.textContent(), { timeout: 20_000 })
    .toContain('Invalid JSON or YAML')
  await shows({ 'icons/.svgrrc': 'svgProps: { data-set: three }' }, '[data-set=three]')
})

test('in dev, a linked drawing loads, and an edit of it shows with no reload', async () => {
  const root = makeProject({
    'a.svg': square(),
    'index.html':
      '<link rel="icon" href="data:,"><p></p><script type="module" src="/main.jsx"></script>',
    'main.jsx': `import { createRoot } from 'react-dom/client'
      import App from './App.jsx'
      createRoot(document.querySelector('p')).render(<App />)`,
    'App.jsx': `import A from './a.svg?external'
      export default function App() { return <A /> }`,
  })
  const settings = settingsFor(root, [react(), svgcast()])
  const { page } = await visit(
    await (await createServer({ ...settings, server: address })).listen(),
  )
  const hasWidth = (width) => document.querySelector('use')?.getBBox().width === width
  await page.waitForFunction(hasWidth, 20)
  await page.evaluate(() => (window.isSamePage = true))
  writeFiles(root, { 'a.svg': square().replace('h20', 'h10') })
  await page.waitForFunction(hasWidth, 10)
  expect(await page.evaluate(() => window.isSamePage)).toBe(true)
})

test('Vitest gives the real component, also from node_modules', async () => {
  const folder = makeProject({
    'a.svg': square(),
    'vitest.config.mjs': `import svgcast from 'svgcast/vite'
      export default { plugins: [svgcast()] }`,
    'a.spec.js': `import { createElement } from 'react'
      import { renderToStaticMarkup } from 'react-dom/server'
      import { expect, test } from 'vitest'
      import A from './a.svg'
      import B from './a.svg?react'
      import Linked from './a.svg?external'
      import url from './a.svg?url'
      import Check from 'lucide-static/icons/check.svg'
      import Cross from 'lucide-static/icons/x.svg?react'
      test('imports', () => {
        for (const icon of [A, B, Check, Cross]) {
          expect(renderToStaticMarkup(createElement(icon))).toMatch(/^<svg.*<path/)
        }
        expect(renderToStaticMarkup(createElement(Linked))).toMatch(/^<svg.*<use/)
        expect(url).toMatch(/svg/)
      })`,
  })
  const stdout = await run(folder, '../node_modules/.bin/vitest', 'run', '--reporter=json')
  expect(JSON.parse(stdout)).toMatchObject({ numPassedTests: 1, success: true })
})
