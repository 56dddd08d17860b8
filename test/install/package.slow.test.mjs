import fs from 'node:fs'
import path from 'node:path'
import vm from 'node:vm'
import { build } from 'esbuild'
import { beforeAll, describe, expect, test } from 'vitest'
import { checkout, writeFiles } from '../hosts/project.mjs'
import { resolutions, typeErrors } from '../support/tsc.mjs'
import {
  commitSources,
  install,
  packTarball,
  packWorkspaces,
  run,
  useOutsideFolders,
} from './install.mjs'

const makeFolder = useOutsideFolders()
const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><rect width="4" height="4" fill="#123456"/></svg>`
const manifest = JSON.parse(fs.readFileSync(path.join(checkout, 'package.json'), 'utf8'))
const entryPoints = Object.entries(manifest.exports)
  .filter(([, conditions]) => conditions.import)
  .map(([subpath]) => subpath.replace('.', 'svgcast'))

const typedUse = `
import { transform, type Options } from 'svgcast'
import { htmlToJsx } from 'svgcast/html'
import { withSvgcast } from 'svgcast/next'
import svgcast from 'svgcast/vite'
import { SvgcastPlugin } from 'svgcast/webpack'

const options: Options = { icon: true }
export const code: Promise<string>[] = [transform('<svg/>', options), htmlToJsx('<p>')]
export const hosts = [svgcast(options).name, new SvgcastPlugin(options), withSvgcast({}, options)]
// @ts-expect-error
transform.sync('<svg/>', { memo: 'yes' })
// @ts-expect-error
svgcast({ memo: 'yes' })
// @ts-expect-error
new SvgcastPlugin({ memo: 'yes' })
`

/** Builds icons/box.svg with the checkout's webpack and Vite, and the adapters below `scope`. */
async function expectBundles(folder, scope) {
  writeFiles(folder, {
    'entry.js': `export { default } from './icons/box.svg'`,
    'build.mjs': `
      import svgcast from '${scope}/vite'
      const { build } = await import(${JSON.stringify(import.meta.resolve('vite'))})
      const { default: webpack } = await import(${JSON.stringify(import.meta.resolve('webpack'))})
      await build({
        plugins: [svgcast()],
        build: { outDir: 'vite', lib: { entry: 'entry.js', formats: ['es'], fileName: 'main' }, rollupOptions: { external: ['react'] } },
      })
      const rules = [{ test: /\\.svg$/, use: '${scope}/webpack' }]
      webpack({ mode: 'development', entry: './entry.js', externals: ['react'], module: { rules } }, (error, stats) => {
        if (error || stats.hasErrors()) throw error ?? new Error(stats.toString())
      })`,
  })
  await run(folder, process.execPath, 'build.mjs')
  for (const bundle of ['vite/main.mjs', 'dist/main.js']) {
    expect(fs.readFileSync(path.join(folder, bundle), 'utf8')).toMatch(/createElement.*#123456/s)
  }
}

describe.each([
  ['its tarball', packTarball],
  ['a git URL', commitSources],
])('svgcast installed from %s', (_, publish) => {
  const folder = makeFolder()
  const node = (...words) => run(folder, process.execPath, ...words)
  beforeAll(async () => {
    await install(folder, await publish(makeFolder()))
    writeFiles(folder, { 'icons/box.svg': svg, 'icons/crate.svg': svg })
  }, 900_000)

  test.each(['svgr', 'svgcast'])('%s converts a folder, on two threads', async (bin) => {
    await run(folder, 'npx', '--no', '--', bin, '--threads', '2', '-d', bin, 'icons')
    expect(fs.readdirSync(path.join(folder, bin))).toEqual(['Box.js', 'Crate.js', 'index.js'])
    expect(fs.readFileSync(path.join(folder, bin, 'Box.js'), 'utf8')).toContain('fill="#123456"')
  })

  test('every entry point loads through import and require', async () => {
    const script = `
      const names = (api) => Object.keys(api).filter((name) => name !== 'default')
      const both = async (id) => [id, names(require(id)), names(await import(id))]
      Promise.all(${JSON.stringify(entryPoints)}.map(both)).then((all) => console.log(JSON.stringify(all)))`
    const loaded = JSON.parse(await node('-e', script))
    expect(loaded.length).toBeGreaterThan(8)
    for (const [id, required, imported] of loaded)
      expect(required, id).toEqual(expect.arrayContaining(imported))
  })

  test('the API converts and formats, with and without a promise', async () => {
    const script = `
      import { transform } from 'svgcast'
      const svg = ${JSON.stringify(svg)}
      console.log(JSON.stringify([await transform(svg), transform.sync(svg)]))`
    const [promised, direct] = JSON.parse(await node('--input-type=module', '-e', script))
    expect(promised).toContain('  <svg ')
    expect(direct).toBe(promised)
  })

  test("the loader and the plugin work with the checkout's webpack and Vite", async () => {
    await expectBundles(folder, 'svgcast')
  })

  test('svgcast/browser, bundled as its manual says, converts where there is no Node', async () => {
    const { outputFiles } = await build({
      stdin: { contents: `export { transform } from 'svgcast/browser'`, resolveDir: folder },
      absWorkingDir: folder,
      bundle: true,
      write: false,
      globalName: 'svgcast',
      external: ['@babel/core', '@babel/template'],
      define: { 'process.env': '{}' },
    })
    const page = { TextDecoder, TextEncoder, structuredClone, URL }
    vm.runInNewContext(outputFiles[0].text, page)
    expect(await page.svgcast.transform(svg)).toContain('<path fill="#123456"')
  })

  test.each(Object.keys(resolutions))('it has types under %s resolution', (resolution) => {
    writeFiles(folder, { 'use.mts': typedUse, 'use.cts': typedUse })
    expect(typeErrors(folder, ['use.mts', 'use.cts'], resolutions[resolution])).toBe('')
  })

  test('it brings no host with it', () => {
    const hosts = ['webpack', 'vite', 'rollup', 'next', 'esbuild', 'jest', 'metro', 'react']
    const installed = fs.readdirSync(path.join(folder, 'node_modules'))
    expect(installed).toContain('svgo')
    expect(installed.filter((name) => hosts.includes(name))).toEqual([])
  })
})

describe('core, cli, webpack and vite, installed as packages of their own', () => {
  const folder = makeFolder()
  // The CLI depends on html.
  const names = ['cli', 'core', 'html', 'vite', 'webpack']
  beforeAll(async () => {
    await install(folder, ...(await packWorkspaces(makeFolder(), names)))
    writeFiles(folder, { 'icons/box.svg': svg, 'icons/crate.svg': svg })
  }, 900_000)

  test('they share one core, with no all-in-one package', () => {
    const { packages } = JSON.parse(fs.readFileSync(path.join(folder, 'package-lock.json')))
    expect(Object.keys(packages).filter((place) => place.includes('svgcast'))).toEqual(
      names.map((name) => `node_modules/@svgcast/${name}`),
    )
  })

  test('the CLI, on two threads, writes what the API gives', async () => {
    await run(folder, 'npx', '--no', '--', 'svgr', '--threads', '2', '-d', 'out', 'icons')
    const script = `require('@svgcast/core')
      .transform(${JSON.stringify(svg)}, {}, { filePath: 'icons/box.svg' })
      .then((code) => process.stdout.write(code))`
    const code = await run(folder, process.execPath, '-e', script)
    expect(code).toContain('fill="#123456"')
    expect(fs.readFileSync(path.join(folder, 'out/Box.js'), 'utf8')).toContain(code)
  })

  test('the loader and the plugin work', () => expectBundles(folder, '@svgcast'))

  test('their types find each other', () => {
    const use = `import { transform, type Options } from '@svgcast/core'
      import svgcast from '@svgcast/vite'
      import { SvgcastPlugin } from '@svgcast/webpack'
      const options: Options = { icon: true }
      export const all = [transform('<svg/>', options), svgcast(options), new SvgcastPlugin(options)]
      // @ts-expect-error
      svgcast({ memo: 'yes' })`
    writeFiles(folder, { 'use.mts': use, 'use.cts': use })
    expect(typeErrors(folder, ['use.mts', 'use.cts'], resolutions.node16)).toBe('')
  })
})

test("in the checkout, svgr is svgcast's and not SVGR's", async () => {
  expect(await run(checkout, 'npx', '--no', '--', 'svgr', '--version')).toBe(
    `${manifest.version}\n`,
  )
})
