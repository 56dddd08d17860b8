import fs from 'node:fs'
import path from 'node:path'
import { gzipSync } from 'node:zlib'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { useInstalledHost } from '../install/host.mjs'
import { iconSample } from '../support/corpus.mjs'
import { forVite } from './packages.mjs'
import { writeFiles } from './project.mjs'
import { square } from './render.mjs'
import { hostSuite } from './suite.mjs'
import { buildEntry, serve, settingsFor } from './vite-run.mjs'

const { makeProject, require, render } = await useInstalledHost(forVite)
const { build } = require('vite')
const svgcast = require('svgcast/vite')
const svgr = require('vite-plugin-svgr')

// test/matrix has the dev server and the server build too, in each version.
hostSuite('Vite', {
  packages: forVite,
  external: 'asset',
  async build({ folder, options }) {
    const { exports, read, ...built } = await buildEntry(folder, svgcast(options))
    const sheet = fs.readdirSync(path.join(folder, 'dist')).find((name) => name.endsWith('.css'))
    return { ...built, html: render(exports.default), css: sheet && read(sheet), readAsset: read }
  },
})

/** Exports each import under its key, and gives the markup of components and other values as they are. */
async function importsThrough(plugin, imports, files = {}) {
  const entry = Object.entries(imports)
    .map(([name, source]) => `export { default as ${name} } from '${source}'`)
    .join('\n')
  const folder = makeProject({ 'a.svg': square(), 'entry.js': entry, ...files })
  const { exports } = await buildEntry(folder, plugin)
  return Object.fromEntries(
    Object.entries(exports).map(([name, value]) => [
      name,
      typeof value === 'string' ? value : render(value),
    ]),
  )
}

const component = expect.stringMatching(/^<svg/)

describe("what stays Vite's", () => {
  test('an image in index.html and new URL() get the file, though it is imported too', async () => {
    const folder = makeProject({
      'a.svg': square(),
      'index.html': '<img src="./a.svg"><script type="module" src="./main.js"></script>',
      'main.js': `import A from './a.svg'; globalThis.uses = [A, new URL('./a.svg', import.meta.url)]`,
    })
    const output = { entryFileNames: 'main.js', assetFileNames: '[name][extname]' }
    await build({
      ...settingsFor(folder, svgcast()),
      build: { assetsInlineLimit: 0, rolldownOptions: { external: ['react'], output } },
    })
    const read = (name) => fs.readFileSync(path.join(folder, 'dist', name), 'utf8')
    expect(read('index.html')).toContain('<img src="/a.svg">')
    expect(read('main.js')).toMatch(/new URL\(.\/a\.svg/)
    expect(read('main.js')).toContain('#123456')
    expect(read('a.svg')).toBe(square())
  })

  test('other queries, fragments and public files give URLs', async () => {
    const imports = {
      inline: './a.svg?inline',
      noInline: './a.svg?no-inline',
      fragment: './a.svg?no-inline#part',
      bareFragment: './a.svg#part',
      inPublic: '/b.svg',
      publicReact: '/b.svg?react',
    }
    expect(await importsThrough(svgcast(), imports, { 'public/b.svg': square() })).toEqual({
      inline: expect.stringMatching(/^data:image\/svg/),
      noInline: '/a.svg',
      fragment: '/a.svg#part',
      bareFragment: '/a.svg#part',
      inPublic: '/b.svg',
      publicReact: component,
    })
  })

  test('the dev server gives out no file from outside server.fs.allow', async () => {
    const text = square('#fedcba')
    const outside = makeProject({ 'a.svg': text, 'b.SVG': text, 'c.svgz': gzipSync(text) })
    const { server, get } = await serve(makeProject({ 'in.svgz': gzipSync(text) }), svgcast())
    onTestFinished(() => server.close())
    expect(await (await get('/in.svgz?import')).text()).toContain('#fedcba')
    for (const name of ['a.svg', 'b.SVG', 'c.svgz']) {
      for (const query of ['?import', '?import&react']) {
        const response = await get(`/@fs/${outside}/${name}${query}`)
        expect(await response.text(), name).not.toContain('fedcba')
      }
    }
  })
})

describe('a component used as a URL', () => {
  const warningsFor = async (use, { options, source = './a.svg' } = {}) => {
    const folder = makeProject({
      'a.svg': square(),
      'public/b.svg': square(),
      'entry.js': `export { default } from './App.jsx'`,
      'App.jsx': `import logo from '${source}'\nexport default ({ Card }) => ${use}`,
    })
    return (await buildEntry(folder, svgcast(options))).warnings
  }

  test.each([
    '<img src={logo} />',
    '<img onLoad={() => {}}\n src={ logo } alt="" />',
    '<svg><use href={logo} /></svg>',
    '<p style={{ background: `url("${logo}")` }} />',
  ])('%j gets a warning with the cure', async (use) => {
    expect(await warningsFor(use)).toMatch(/logo is used as a URL.*'\.\/a\.svg\?url'/)
  })

  test.each([
    ['<Card src={logo} />', {}],
    ['<img src={logo} />', { source: './a.svg?url' }],
    ['<img src={logo} />', { source: '/b.svg' }],
    ['<img src={logo} />', { options: { defaultExport: 'url' } }],
    ['<img src={logo} />', { options: { warnings: { 'used-as-url': 'off' } } }],
    ['<img src={logo} />', { options: { exclude: '**/a.svg' } }],
  ])('%s under %j gets none', async (use, settings) => {
    expect(await warningsFor(use, settings)).toBe('')
  })
})

test('import.meta.glob gives components or URLs, the same in the browser and on the server', async () => {
  const folder = makeProject({
    'icons/a.svg': square('#111111'),
    'icons/b.svg': square('#222222'),
    'entry.js': `
      export const bare = import.meta.glob('./icons/*.svg', { eager: true, import: 'default' })
      export const lazy = import.meta.glob('./icons/*.svg', { query: '?react&x', import: 'default' })
      export const urls = import.meta.glob('./icons/*.svg', { eager: true, query: '?url', import: 'default' })`,
  })
  const { server } = await serve(folder, svgcast())
  onTestFinished(() => server.close())
  const check = async ({ bare, lazy, urls }) => {
    expect(render(bare['./icons/a.svg'])).toContain('#111')
    expect(render(await lazy['./icons/b.svg']())).toContain('#222')
    expect(urls['./icons/b.svg']).toMatch(/\/b\.svg$/)
  }
  await check(await server.ssrLoadModule('/entry.js'))
  await check((await buildEntry(folder, svgcast(), { ssr: true })).exports)
  expect((await server.transformRequest('/icons/b.svg?react&x')).code).toContain('#222')
})

describe("vite-plugin-svgr's options", () => {
  const both = { bare: './a.svg', react: './a.svg?react', more: './a.svg?x&react' }

  test.each([
    [{ include: '**/*.svg?react' }, { bare: '/a.svg', react: component, more: component }],
    [{ include: '**/*.svg' }, { bare: component, react: component, more: component }],
    [{ include: [/\?react$/] }, { bare: '/a.svg', react: component, more: component }],
    [
      { include: 'elsewhere/**' },
      { bare: '/a.svg', react: '/a.svg?react', more: '/a.svg?x&react' },
    ],
    [{ exclude: '**/a.svg' }, { bare: '/a.svg', react: component, more: component }],
    [{ exclude: '' }, { bare: component, react: component, more: component }],
  ])('%o', async (options, expected) => {
    expect(await importsThrough(svgcast(options), both)).toEqual(expected)
  })

  test('include can name a query of its own', async () => {
    const plugin = svgcast({ include: '**/*.svg?component' })
    expect(await importsThrough(plugin, { own: './a.svg?component' })).toEqual({ own: component })
  })

  test.each([
    { icon: true, titleProp: true, ref: true },
    { typescript: true, memo: true, svgProps: { role: 'img' } },
    { jsxRuntime: 'automatic', replaceAttrValues: { '#123456': 'currentColor' } },
  ])('svgrOptions %o render as they do there', async (svgrOptions) => {
    const imports = { icon: './a.svg?react' }
    const { typescript: _, ...loadable } = svgrOptions
    expect(await importsThrough(svgcast({ svgrOptions, svgo: false }), imports)).toEqual(
      await importsThrough(svgr({ svgrOptions: loadable }), imports),
    )
  })

  test('svgoConfig applies with no list of plugins', async () => {
    const svgoConfig = { plugins: [{ name: 'removeAttrs', params: { attrs: 'fill' } }] }
    const { icon } = await importsThrough(svgcast({ svgrOptions: { svgoConfig } }), {
      icon: './a.svg',
    })
    expect(icon).toMatch(/<path d="[^"]*">/)
  })

  test("oxcOptions reach Vite's compiler", async () => {
    const folder = makeProject({
      'a.svg': square(),
      'entry.js': `export { default } from './a.svg'`,
    })
    const plugin = svgcast({
      svgrOptions: { jsxRuntime: 'automatic', typescript: true },
      oxcOptions: { jsx: { importSource: 'preact' } },
    })
    const { code, exports } = await buildEntry(folder, plugin)
    expect(code).toContain('preact/jsx-runtime')
    expect(exports.default({}).type).toBe('svg')
  })

  test('babel: false is harmless, and a misspelt option is named', async () => {
    const imports = { icon: './a.svg' }
    expect(await importsThrough(svgcast({ babel: false }), imports)).toEqual({ icon: component })
    await expect(importsThrough(svgcast({ icno: true }), imports)).rejects.toThrow(/mean "icon"/)
  })
})

test('500 icons from node_modules build and render with no warning', async () => {
  const icons = iconSample({ count: 500 }).map((file) => fs.readFileSync(file))
  const folder = makeProject({
    ...Object.fromEntries(icons.map((icon, at) => [`node_modules/set/${at}.svg`, icon])),
    'entry.js': icons
      .map((_, at) => `export { default as I${at} } from 'set/${at}.svg'`)
      .join('\n'),
  })
  const { exports, warnings } = await buildEntry(folder, svgcast())
  const logged = vi.spyOn(console, 'error')
  onTestFinished(() => logged.mockRestore())
  const markup = Object.values(exports).map((icon) => render(icon))
  expect(markup.filter((html) => /^<svg[^>]*viewBox[^>]*><\w/.test(html))).toHaveLength(500)
  expect(logged).not.toHaveBeenCalled()
  expect(warnings).toBe('')
})

test('a build in watch mode notices the file and its config', async () => {
  const folder = makeProject({
    'a.svg': square(),
    '.svgrrc': 'icon: 2em',
    'entry.js': `export { default } from './a.svg'`,
  })
  const watcher = await build({
    ...settingsFor(folder, svgcast()),
    build: {
      ssr: 'entry.js',
      watch: {},
      rolldownOptions: { output: { entryFileNames: 'entry.mjs' } },
    },
  })
  onTestFinished(() => watcher.close())
  let builds = 0
  watcher.on('event', ({ code }) => code === 'END' && builds++)
  const built = () => fs.readFileSync(path.join(folder, 'dist/entry.mjs'), 'utf8')
  const shows = async (files, text) => {
    const before = builds
    writeFiles(folder, files)
    await vi.waitFor(() => expect(builds > before && built()).toContain(text), 20_000)
  }
  await shows({}, '#123456')
  await shows({ 'a.svg': square('#654321') }, '#654321')
  await shows({ '.svgrrc': 'icon: 3em' }, '3em')
})
