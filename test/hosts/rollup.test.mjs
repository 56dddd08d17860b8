import fs from 'node:fs'
import path from 'node:path'
import { transformSync } from 'esbuild'
import { expect, onTestFinished, test, vi } from 'vitest'
import { useInstalledHost } from '../install/host.mjs'
import { forRollup } from './packages.mjs'
import { writeFiles } from './project.mjs'
import { loadBuilt, square } from './render.mjs'
import { hostSuite } from './suite.mjs'

const { makeProject, require, render } = await useInstalledHost(forRollup)
const { rollup, watch } = require('rollup')
const url = require('@rollup/plugin-url')
const svgcast = require('svgcast/vite')

function settingsFor(folder, plugins) {
  const output = { dir: path.join(folder, 'dist'), entryFileNames: 'entry.mjs' }
  return { input: path.join(folder, 'entry.js'), external: [/^p?react/], plugins, output }
}

async function build(folder, plugins, cache) {
  const warnings = []
  const settings = settingsFor(folder, plugins)
  const bundle = await rollup({
    ...settings,
    cache,
    onwarn: ({ message }) => warnings.push(message),
  })
  const { output } = await bundle.write(settings.output)
  await bundle.close()
  const exports = loadBuilt(path.join(folder, 'dist/entry.mjs'))
  return { exports, code: output[0].code, warnings: warnings.join('\n'), cache: bundle.cache }
}

hostSuite('Rollup', {
  packages: forRollup,
  external: 'asset',
  lacks: { css: 'Rollup reads no stylesheets' },
  async build({ folder, options }) {
    const built = await build(folder, [svgcast(options)])
    const readAsset = (href) => fs.readFileSync(new URL(href))
    return { ...built, html: render(built.exports.default), readAsset }
  },
})

test.each([
  ['after', () => [url(), svgcast()]],
  ['before', () => [svgcast(), url()]],
])(
  '%s @rollup/plugin-url, the default is the URL and ReactComponent the component',
  async (_, plugins) => {
    const folder = makeProject({
      'a.svg': square(),
      'entry.js': `export { default as url, ReactComponent } from './a.svg'
      export { default as Icon } from './a.svg?react'`,
    })
    const { exports } = await build(folder, plugins())
    expect(exports.url).toMatch(/^data:image\/svg\+xml,.*123456/)
    expect(render(exports.ReactComponent)).toContain('#123456')
    expect(render(exports.Icon)).toContain('#123456')
  },
)

test('an excluded file is left to other plugins, and babel: false leaves JSX to them', async () => {
  const folder = makeProject({
    'a.svg': square(),
    'photos/b.svg': square(),
    'entry.js': `export { default as a } from './a.svg'; export { default as b } from './photos/b.svg'`,
  })
  const quote = {
    name: 'quote',
    transform: (code, id) =>
      id.endsWith('.svg') ? `export default ${JSON.stringify(code)}` : null,
  }
  const { exports } = await build(folder, [
    svgcast({ exclude: '**/photos/**', babel: false }),
    quote,
  ])
  expect(exports.a).toMatch(/props => <svg/)
  expect(exports.b).toBe(square())
})

test('an import that asks for a type is left to other plugins', async () => {
  const folder = makeProject({
    'a.svg': square(),
    'entry.js': `export { default } from './a.svg' with { type: 'text' }`,
  })
  const text = {
    name: 'text',
    transform: (code, id) =>
      id.endsWith('.svg') ? `export default ${JSON.stringify(code)}` : null,
  }
  expect((await build(folder, [svgcast(), text])).exports.default).toBe(square())
})

const oneIcon = { 'a.svg': square(), 'entry.js': `export { default } from './a.svg'` }

test.each([{}, { jsxRuntime: 'classic-preact' }])(
  'with babel: false and %o, a plugin that compiles the whole bundle gets the JSX',
  async (options) => {
    const jsxFactory = options.jsxRuntime && 'h'
    const compile = {
      name: 'compile',
      renderChunk: (code) => transformSync(code, { loader: 'jsx', jsxFactory }).code,
    }
    const plugins = [svgcast({ ...options, babel: false }), compile]
    const { exports } = await build(makeProject(oneIcon), plugins)
    expect(exports.default({ width: 8 })).toMatchObject({ type: 'svg', props: { width: 8 } })
  },
)

test("Rollup's cache hides no change of the config", async () => {
  const folder = makeProject(oneIcon)
  const { cache } = await build(folder, [svgcast()])
  writeFiles(folder, { '.svgrrc': 'icon: 2em' })
  expect(render((await build(folder, [svgcast()], cache)).exports.default)).toContain('2em')
})

test('watch mode notices the file and a new config', async () => {
  const folder = makeProject(oneIcon)
  // Rollup has no root, so the project is where it runs.
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(folder)
  onTestFinished(() => cwd.mockRestore())
  const watcher = watch(settingsFor(folder, [svgcast()]))
  onTestFinished(() => watcher.close())
  // Rollup does not say when it has begun to watch, so an edit is repeated until it shows.
  const shows = (files, text) =>
    vi.waitFor(
      () => {
        const built = fs.readFileSync(path.join(folder, 'dist/entry.mjs'), 'utf8')
        if (!built.includes(text)) writeFiles(folder, files)
        expect(built).toContain(text)
      },
      { timeout: 20_000, interval: 250 },
    )
  await shows({}, '#123456')
  await shows({ 'a.svg': square('#654321') }, '#654321')
  await shows({ '.svgrrc': 'icon: 2em' }, '2em')
})
