// Makes a package of Phosphor's 9,072 files, and uses it as people use Phosphor's own.
import fs from 'node:fs'
import path from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import { beforeAll, expect, test } from 'vitest'
import { buildNext } from '../../../test/hosts/next-run.mjs'
import { checkout, writeFiles } from '../../../test/hosts/project.mjs'
import { install, pinned, run, useOutsideFolders } from '../../../test/install/install.mjs'
import { resolutions, typeErrors } from '../../../test/support/tsc.mjs'
import { problemsOf } from './package-checks.mjs'
import { bin } from './project.mjs'

const makeFolder = useOutsideFolders()
const name = 'phosphor-by-svgcast'
const weights = ['regular', 'thin', 'light', 'bold', 'fill', 'duotone']
let app, tarball, assets

beforeAll(async () => {
  app = makeFolder()
  const tools = pinned('react', 'react-dom', '@types/react', 'next', 'jest')
  await install(app, '@phosphor-icons/core@2.1.1', '@phosphor-icons/react@2.1.10', ...tools)
  assets = path.join(app, 'node_modules/@phosphor-icons/core/assets')

  // The example's package.json, with the props that Phosphor's components have.
  const example = JSON.parse(fs.readFileSync(path.join(checkout, 'examples/library/package.json')))
  const props = { icon: true, sizeProp: true, ref: true, titleProp: true, childrenProp: true }
  const svgr = { library: true, outDir: 'dist', clean: true, variants: weights, ...props }
  const library = makeFolder()
  writeFiles(library, { 'package.json': JSON.stringify({ ...example, name, scripts: {}, svgr }) })
  fs.cpSync(assets, path.join(library, 'icons'), { recursive: true })
  for (const ext of ['js', 'cjs'])
    await run(library, process.execPath, bin, '--silent', '--no-cache', '--ext', ext, 'icons')
  const packed = await run(library, 'npm', 'pack', '--silent')
  tarball = path.join(library, packed.trim())
  await install(app, tarball)
}, 900_000)

test('publint and attw find nothing', async () => {
  expect(await problemsOf(tarball, ['./Acorn', './icon-names'])).toEqual([])
})

test('a Jest with no config draws every weight of every icon', async () => {
  writeFiles(app, {
    'icons.test.js': `const { createElement } = require('react')
      const { renderToStaticMarkup } = require('react-dom/server')
      const icons = require('${name}')
      const { iconNames, iconImports } = require('${name}/icon-names')
      test('icons', async () => {
        expect(iconNames).toHaveLength(${fs.readdirSync(path.join(assets, 'regular')).length})
        const drawn = (Icon) => ${JSON.stringify(weights)}.map((variant) => renderToStaticMarkup(createElement(Icon, { variant })))
        expect(iconNames.filter((name) => new Set(drawn(icons[name])).size < 5)).toEqual([])
        expect((await iconImports.Acorn()).default).toBe(icons.Acorn)
      })`,
  })
  const results = await run(app, process.execPath, 'node_modules/jest/bin/jest.js', '--json')
  expect(JSON.parse(results)).toMatchObject({ success: true, numPassedTests: 1 })
})

test.each(Object.entries(resolutions))('its types hold under %s', (_, options) => {
  writeFiles(app, {
    'types/use.tsx': `import { Acorn } from '${name}'
      export const right = <Acorn variant="duotone" size={32} color="red" />
      // @ts-expect-error
      export const wrong = <Acorn variant="heavy" />`,
  })
  const settings = { ...options, jsx: 'react-jsx' }
  expect(typeErrors(path.join(app, 'types'), ['use.tsx'], settings)).toBe('')
})

test('a Server Component of Next.js draws it, and ships no script for it', async () => {
  writeFiles(app, {
    'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>',
    'app/page.js': `import { Acorn } from '${name}'
      export default () => <Acorn variant="bold" size={32} title="Nut" />`,
  })
  await buildNext(app, 'turbopack')
  const page = fs.readFileSync(path.join(app, '.next/server/app/index.html'), 'utf8')
  const [, data] = /<svg[^>]* width="32"[^>]*><title>Nut<\/title><path d="([^"]+)"/.exec(page)
  const scripts = fs.readdirSync(path.join(app, '.next/static'), { recursive: true })
  const holders = scripts
    .filter((file) => file.endsWith('.js'))
    .filter((file) => fs.readFileSync(path.join(app, '.next/static', file), 'utf8').includes(data))
  expect(holders).toEqual([])
})

/** The bytes of Vite's production bundle of some imports, without React. */
async function bundleSize(names, source) {
  writeFiles(app, { 'main.js': `import { ${names} } from '${source}'\nconsole.log(${names})` })
  const rollupOptions = { input: path.join(app, 'main.js'), external: /^react/ }
  const settings = { root: app, configFile: false, logLevel: 'silent' }
  const { output } = await build({ ...settings, build: { write: false, rollupOptions } })
  expect(output).toHaveLength(1)
  return { minified: Buffer.byteLength(output[0].code), gzipped: gzipSync(output[0].code).length }
}

test.each([1, 50])("a Vite bundle of %i is no larger than Phosphor's", async (count) => {
  const index = fs.readFileSync(path.join(app, 'node_modules', name, 'dist/index.js'), 'utf8')
  const all = index.match(/(?<=default as )\w+/g)
  const step = Math.floor(all.length / count)
  const names = Array.from({ length: count }, (_, at) => all[at * step])
  const ours = await bundleSize(names, name)
  const theirs = await bundleSize(
    names.map((each) => `${each}Icon`),
    '@phosphor-icons/react',
  )
  console.log(JSON.stringify({ count, ours, theirs }))
  expect(ours.minified).toBeLessThanOrEqual(theirs.minified)
  expect(ours.gzipped).toBeLessThanOrEqual(theirs.gzipped)
})
