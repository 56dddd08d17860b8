import fs from 'node:fs'
import path from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { useInstalledHost } from '../install/host.mjs'
import { forVite } from './packages.mjs'
import { writeFiles } from './project.mjs'
import { loadBuilt, square } from './render.mjs'
import { serve, settingsFor } from './vite-run.mjs'

const { makeProject, require, render } = await useInstalledHost(forVite)
const { build } = require('vite')
const svgcast = require('svgcast/vite')
const files = {
  'a.svg': square(),
  'icon.svg': square('currentColor'),
  'large.svg': square('#654321').replace('</svg>', `<!--${' '.repeat(1000)}--></svg>`),
  'entry.js': `export { default as Linked } from './a.svg?external'
    export { default as Icon } from './icon.svg?external'
    export { default as Small } from './a.svg'
    export { default as Large } from './large.svg'
    export { default as Asked } from './large.svg?react'`,
}

const markupOf = (exports) =>
  Object.fromEntries(Object.entries(exports).map(([name, value]) => [name, render(value)]))
const hrefIn = (html) => /href="([^"#]*)/.exec(html)[1]

/** Builds with Vite's own limit for `data:` URLs, which every file here is under. */
async function built({ options, build: settings, ...config } = {}) {
  const folder = makeProject(files)
  const warnings = []
  const rolldownOptions = {
    input: path.join(folder, 'entry.js'),
    external: [/^react/],
    preserveEntrySignatures: 'strict',
    output: { entryFileNames: 'entry.mjs' },
  }
  await build({
    ...settingsFor(folder, svgcast(options), warnings),
    ...config,
    build: { modulePreload: false, rolldownOptions, ...settings },
  })
  const dist = path.join(folder, 'dist')
  const shown = markupOf(loadBuilt(path.join(dist, 'entry.mjs')))
  const read = (name) => fs.readFileSync(path.join(dist, name), 'utf8')
  return { shown, read, warnings: warnings.join('\n') }
}

test('a small drawing is a hashed file below the base, at one URL for browser and server', async () => {
  const browser = await built({ base: '/app/', build: { manifest: true } })
  expect(browser.shown.Linked).toMatch(/<use href="\/app\/assets\/a-[\w-]{8}\.svg#/)
  const name = hrefIn(browser.shown.Linked).replace('/app/', '')
  expect(browser.read(name)).toContain('#123456')
  expect(JSON.parse(browser.read('.vite/manifest.json'))['entry.js'].assets).toContain(name)
  expect(browser.warnings).toBe('')
  expect((await built({ base: '/app/', build: { ssr: true } })).shown).toEqual(browser.shown)
})

test('under a relative base, the URL follows the script', async () => {
  const { shown } = await built({ base: './' })
  expect(fs.readFileSync(new URL(hrefIn(shown.Linked)), 'utf8')).toContain('#123456')
})

test.each([
  [true, ['Icon', 'Large', 'Linked', 'Small']],
  [500, ['Icon', 'Large', 'Linked']],
])('external: %s takes bare imports, and never ?react', async (external, expected) => {
  const { shown } = await built({ options: { external } })
  expect(Object.keys(shown).filter((name) => shown[name].includes('<use'))).toEqual(expected)
})

function expectOtherOrigin(shown, warnings) {
  expect(shown.Linked).toMatch(/<image[^>]* href="https:\/\/cdn\.example\/[^"]*\.svg"/)
  expect(shown.Icon).toContain('fill="currentColor"')
  expect(warnings).toMatch(/icon\.svg.*another origin.*currentColor/)
}

test.each([
  ['base', { base: 'https://cdn.example/' }],
  ['renderBuiltUrl', { experimental: { renderBuiltUrl: (name) => `https://cdn.example/${name}` } }],
])('with %s on another origin, no <use> links there', async (_, config) => {
  const { shown, warnings } = await built(config)
  expectOtherOrigin(shown, warnings)
})

test('with server.origin, no <use> links there', async () => {
  const warnings = []
  const { server } = await serve(makeProject(files), svgcast(), warnings, {
    server: { host: '127.0.0.1', port: 0, ws: false, origin: 'https://cdn.example' },
  })
  onTestFinished(() => server.close())
  expectOtherOrigin(markupOf(await server.ssrLoadModule('/entry.js')), warnings.join('\n'))
})

test('a library keeps its drawings, and says why', async () => {
  const { shown, warnings } = await built({
    build: { lib: { entry: 'entry.js', formats: ['es'] } },
  })
  expect(shown.Linked).toBe(shown.Small)
  expect(warnings).toMatch(/a\.svg.*stays in the script: a library/)
})

test('the dev server gives out the drawing below the base, at one URL for browser and server', async () => {
  const { server, get } = await serve(makeProject(files), svgcast(), [], { base: '/app/' })
  onTestFinished(() => server.close())
  const url = hrefIn(render((await server.ssrLoadModule('/entry.js')).Linked))
  expect(url).toMatch(/^\/app\//)
  expect(await (await get('a.svg?import&external')).text()).toContain(url)
  const response = await get(url)
  expect(response.headers.get('content-type')).toBe('image/svg+xml')
  expect(await response.text()).toContain('#123456')
})

test('after an edit, the dev server keeps only the current drawing of each file', async () => {
  const folder = makeProject({
    'a.svg': square(),
    'twin/a.svg': square(),
    'entry.js': `export { default as Edited } from './a.svg?external'
      export { default as Twin } from './twin/a.svg?external'`,
  })
  const { server, get } = await serve(folder, svgcast())
  onTestFinished(() => server.close())
  const urlNow = async () => hrefIn(render((await server.ssrLoadModule('/entry.js')).Edited))
  const urls = [await urlNow()]
  for (const fill of ['#abcdef', '#fedcba']) {
    // The server does not say when it has begun to watch, so the edit is repeated until it shows.
    const edited = async () => {
      const url = await urlNow()
      if (urls.includes(url)) writeFiles(folder, { 'a.svg': square(fill) })
      expect(urls).not.toContain(url)
      return url
    }
    urls.push(await vi.waitFor(edited, { timeout: 60_000, interval: 250 }))
  }
  // The first is the twin's too.
  const statuses = await Promise.all(urls.map(async (url) => (await get(url)).status))
  expect(statuses).toEqual([200, 404, 200])
})
