import { describe, expect, test, vi } from 'vitest'
import { forDropIns } from '../hosts/packages.mjs'
import { square } from '../hosts/render.mjs'
import { buildEntry, serve } from '../hosts/vite-run.mjs'
import { runBuild } from '../hosts/webpack-build.mjs'
import { useInstalledHost } from '../install/host.mjs'
import { resolutions, typeErrors } from '../support/tsc.mjs'
import { idsIn, render, svg, withGradient } from './harness.mjs'

const { makeProject, require, render: renderInApp } = await useInstalledHost(forDropIns)
const dropIn = require('svgcast/vite-plugin-svgr')
const scripted = svg('viewBox="0 0 9 9"', '<script>go()</script><path d="M0 0h9v9z"/>')

describe('svgcast/vite-plugin-svgr', () => {
  const build = (entry, options, files) =>
    buildEntry(makeProject({ 'a.svg': square(), 'entry.js': entry, ...files }), dropIn(options), {
      resolve: { alias: { '@': '.' } },
    })

  test.each([
    `import url, { ReactComponent } from './a.svg'; export { url, ReactComponent as Icon }`,
    `import url, {\n// The logo\nReactComponent as Icon,\n} from "@/a.svg"; export { url, Icon }`,
    `export { default as url, ReactComponent as Icon } from './a.svg'`,
    `import * as a from './a.svg'; export const { default: url, ReactComponent: Icon } = a`,
    `const { './a.svg': a } = import.meta.glob('./*.svg', { eager: true })
    export const url = a.default, Icon = a.ReactComponent`,
  ])('a plain import gives the URL and ReactComponent: %s', async (entry) => {
    const { exports, read } = await build(entry)
    expect(read(exports.url)).toBe(square())
    expect(render(exports.Icon)).toContain('#123456')
  })

  test('a file that is only a URL adds no script, and may hold anything', async () => {
    const entry = `export { ReactComponent } from './a.svg'
      export { default as broken } from './broken.svg'
      import scripted from '@/scripted.svg'
      export { scripted }
      export * from './gallery.js'`
    const { exports, code, warnings } = await build(entry, undefined, {
      'gallery.js': `export const all = import.meta.glob('./*.svg', { eager: true })`,
      'broken.svg': '<svg><g>',
      'scripted.svg': scripted,
    })
    expect(exports).toMatchObject({ broken: '/broken.svg', scripted: '/scripted.svg' })
    expect(Object.keys(exports.all['./a.svg'])).toEqual(['default'])
    expect(code).not.toContain('M0 0h9v9z')
    expect(warnings).toBe('')
  })

  test.each([{ exportAsDefault: true }, { include: '**/*.svg' }])(
    'with %j a plain import is the component, unless it asks for ReactComponent',
    async (options) => {
      const { exports } = await build(
        `export * from './one.js'; export * from './two.js'`,
        options,
        {
          'one.js': `export { default as Icon } from './a.svg'`,
          'two.js': `export { default as url, ReactComponent } from './a.svg'`,
        },
      )
      expect(render(exports.Icon)).toBe(render(exports.ReactComponent))
      expect(exports.url).toBe('/a.svg')
    },
  )

  test('the named export follows namedExport in a config file', async () => {
    const files = { '.svgrrc': 'namedExport: Logo' }
    const { exports } = await build(`export { Logo } from './a.svg'`, {}, files)
    expect(render(exports.Logo)).toContain('#123456')
  })

  test('options that the plugin ignored change nothing, and give a warning', async () => {
    const options = { icon: true, svgrOptions: { limit: 5 } }
    const { exports, warnings } = await build(`export { default } from './a.svg?react'`, options)
    expect(render(exports.default)).toContain('width="24"')
    expect(warnings).toMatch(/"icon" is ignored.*svgrOptions[^]*Unknown option "limit"/)
  })

  test("svgcast's own options and queries work", async () => {
    const entry = `export { default as Icon } from './b.svg?react'
      export { default as Linked } from './a.svg?external'
      export { default as text } from './a.svg?raw'`
    const options = { sizeProp: true, svgrOptions: { idScope: 'instance' } }
    const { exports } = await build(entry, options, { 'b.svg': withGradient })
    const { createElement } = require('react')
    const Twice = () => ['a', 'b'].map((key) => createElement(exports.Icon, { key }))
    expect(new Set(idsIn(renderInApp(Twice))).size).toBe(2)
    expect(render(exports.Icon, { size: 7 })).toContain('width="7"')
    expect(render(exports.Linked)).toContain('<use href="/a.svg#')
    expect(exports.text).toBe(square())
  })

  test('the dev server gives both exports, to the browser and for rendering', async () => {
    const entry = `export { default as url, ReactComponent } from './a.svg'`
    const folder = makeProject({ 'a.svg': square(), 'entry.js': entry })
    const { server, get } = await serve(folder, dropIn())
    try {
      const [, address] = /from "(.*?)"/.exec(await (await get('/entry.js')).text())
      expect(await (await get(address)).text()).toContain('as ReactComponent')
      const { url, ReactComponent } = await server.ssrLoadModule('/entry.js')
      expect(await (await get(url)).text()).toBe(square())
      expect(render(ReactComponent)).toContain('#123456')
    } finally {
      await server.close()
    }
  })

  test.each(Object.keys(resolutions))('has types under %s resolution', (resolution) => {
    const folder = makeProject({
      'env.d.ts': `/// <reference types="vite/client" />\n/// <reference types="svgcast/vite-plugin-svgr/client" />`,
      'use.tsx': `import svgr from 'svgcast/vite-plugin-svgr'
        import url, { ReactComponent as Named } from './a.svg'
        import Asked from './a.svg?react'
        export const plugin = svgr({ exportAsDefault: true, svgrOptions: { icon: true } })
        export const good = [<Named title="Hi" width={2} />, <Asked descId="a" />, url.length]
        // @ts-expect-error
        export const bad = <Asked nonsense />`,
    })
    const settings = { ...resolutions[resolution], jsx: 'react-jsx', skipLibCheck: true }
    expect(typeErrors(folder, ['env.d.ts', 'use.tsx'], settings)).toBe('')
  })
})

describe.each(['webpack', 'rspack'])('svgcast/svgr-webpack in %s', (bundler) => {
  const build = (source, options, files) => {
    const entry = `export { default } from './a.svg'`
    const folder = makeProject({ 'a.svg': source, 'entry.js': entry, ...files })
    const use = typeof options === 'string' ? options : { loader: 'svgcast/svgr-webpack', options }
    return runBuild(bundler, folder, { rules: [{ test: /\.svg$/, use }] })
  }
  const markupOf = async (...given) => render((await build(...given)).exports.default)
  const named = withGradient.replace('id="a"', 'id="sky"').replace('#a', '#sky')

  test('an id that SVGO renamed is unique, and one that it left stays', async () => {
    const idsWith = async (options) =>
      idsIn(render((await build(named, options)).exports.default, {}, 2))
    expect(new Set(await idsWith()).size).toBe(2)
    expect(new Set(await idsWith({ svgoConfig: { plugins: ['preset-default'] } })).size).toBe(2)
    for (const options of [
      'svgcast/svgr-webpack?-svgo',
      { svgoConfig: { plugins: ['removeDimensions'] } },
      { idScope: 'none' },
      { keepIds: ['sky'] },
    ]) {
      expect(await idsWith(options)).toEqual(['sky', 'sky'])
    }
  })

  test('keeps the viewBox, and a title only if asked', async () => {
    const titled = square().replace('<path', '<title>Box</title><path')
    expect(await markupOf(titled)).toMatch(/viewBox="0 0 24 24"><path/)
    expect(await markupOf(titled, { title: true })).toContain('<title>Box</title>')
    expect(await markupOf(titled, { a11y: true })).toContain('>Box</title>')
  })

  test("reads the project's SVGO config in place of the default", async () => {
    const files = { 'svgo.config.js': `module.exports = { plugins: ['removeDimensions'] }` }
    expect(await markupOf(named, {}, files)).toContain('id="sky"')
  })

  test('leaves out the steps of SVGO that would break an animation', async () => {
    const body = '<rect width="1" height="4"><set attributeName="width" to="9"/></rect>'
    expect(await markupOf(svg('viewBox="0 0 9 9"', body))).toContain('<rect')
  })

  test('warns in the terminal, so that a build that fails on warnings still passes', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    try {
      const { exports, warnings } = await build(scripted, { name: bundler })
      expect(render(exports.default)).not.toContain('script')
      expect(warnings).toBe('')
      expect(warn.mock.calls.join()).toMatch(/Unknown option "name"[^]*<script>/)
    } finally {
      warn.mockRestore()
    }
    await expect(build(scripted, { warnings: 'error' })).rejects.toThrow('<script>')
  })
})
