import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { stripVTControlCharacters } from 'node:util'
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { writeFiles } from '../hosts/project.mjs'
import {
  attempt,
  install,
  packTarball,
  pinned,
  run,
  useOutsideFolders,
} from '../install/install.mjs'
import { launchBrowser, openPage } from '../support/browser.mjs'

const makeFolder = useOutsideFolders()
const app = path.join(makeFolder(), 'app')
const address = { host: '127.0.0.1', port: 0 }
let browser
let vite

function edit(name, change) {
  writeFiles(app, { [name]: change(fs.readFileSync(path.join(app, name), 'utf8')) })
}

beforeAll(async () => {
  const create = ['--yes', 'create-vite@9.4.1', 'app', '--template', 'react-ts', '--no-interactive']
  await run(path.dirname(app), 'npx', ...create)
  const tools = pinned('vite', '@vitejs/plugin-react', 'oxlint', 'react', 'react-dom')
  await install(app, await packTarball(makeFolder()), ...tools)
  edit('vite.config.ts', (code) =>
    `import svgcast from 'svgcast/vite'\n${code}`.replace(
      '[react()]',
      "[react(), svgcast({ types: ['src'], sizeProp: true })]",
    ),
  )
  writeFiles(app, { 'src/svgcast-env.d.ts': '/// <reference types="svgcast/client" />\n' })
  vite = await import(pathToFileURL(path.join(app, 'node_modules/vite/dist/node/index.js')))
  browser = await launchBrowser()
}, 900_000)

afterAll(() => browser?.close())

async function visit(server) {
  onTestFinished(() => server.close())
  const [url] = server.resolvedUrls.local
  const opened = await openPage(browser, url)
  await opened.page.goto(url)
  await opened.page.waitForSelector('img', { state: 'attached' })
  return opened
}

test('with its imports unchanged, the terminal and the console say what to do', async () => {
  const warnings = []
  // Vite colours its warnings in a terminal and in CI.
  const warn = (text) => warnings.push(stripVTControlCharacters(text))
  const customLogger = { ...vite.createLogger('silent'), warn }
  const server = await vite.createServer({ root: app, customLogger, server: address })
  const { messages } = await visit(await server.listen())
  const cure = /reactLogo is used as a URL.*'\.\/assets\/react\.svg\?url'/
  expect(warnings.join('\n')).toMatch(cure)
  expect(warnings.join('\n')).toContain('App.tsx:15:')
  expect(messages.map(({ text }) => text).join('\n')).toMatch(cure)
  // The app's build runs tsc first, so it needs what the dev server has written.
  await vi.waitFor(() => fs.statSync(path.join(app, 'src/svgcast-paths.svg.d.ts')), 60_000)
})

test('with ?url it passes its own build and lint, and shows its images beside a component', async () => {
  edit('src/App.tsx', (code) =>
    `import Logo from './assets/vite.svg'\n${code.replaceAll(".svg'", ".svg?url'")}`.replace(
      '<h1>',
      '<Logo id="component" size={32} /><h1>',
    ),
  )
  expect(await run(app, 'npm', 'run', 'lint', '--', '--deny-warnings')).toContain('oxlint')
  await run(app, 'npm', 'run', 'build')
  const { page, messages } = await visit(await vite.preview({ root: app, preview: address }))
  const widths = await page.$$eval('img', (images) =>
    Promise.all(images.map((image) => image.decode().then(() => image.naturalWidth))),
  )
  expect(widths.filter((width) => width > 0)).toHaveLength(5)
  expect(await page.locator('svg#component path').count()).toBeGreaterThan(0)
  expect(messages).toEqual([])
})

test('a mistyped path fails its tsc, and a file outside the named folder does not', async () => {
  writeFiles(app, {
    'src/more.ts': `export { default as Typo } from './assets/vit.svg'
      export { default as Public } from '../public/favicon.svg'`,
  })
  const { output } = await attempt(app, ['npx', 'tsc', '-b'])
  expect(output.match(/^.*error.*/gm)).toEqual([expect.stringMatching(/more\.ts\(1,.*'default'/)])
})
