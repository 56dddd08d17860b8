import fs from 'node:fs'
import path from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { useInstalledHost } from '../install/host.mjs'
import { forEsbuild } from './packages.mjs'
import { writeFiles } from './project.mjs'
import { loadBuilt, square } from './render.mjs'
import { hostSuite } from './suite.mjs'

const { makeProject, require, render } = await useInstalledHost(forEsbuild)
const esbuild = require('esbuild')
const svgcast = require('svgcast/esbuild')

function settingsFor(folder, options) {
  return {
    absWorkingDir: folder,
    entryPoints: ['entry.js'],
    bundle: true,
    format: 'esm',
    external: ['react'],
    outfile: 'dist/entry.mjs',
    logLevel: 'silent',
    plugins: [svgcast(options)],
  }
}

async function build(folder, options, extra) {
  const { warnings } = await esbuild.build({ ...settingsFor(folder, options), ...extra })
  const read = (name) => fs.readFileSync(path.join(folder, 'dist', name), 'utf8')
  const exports = loadBuilt(path.join(folder, 'dist/entry.mjs'))
  return { exports, read, warnings: warnings.map(({ text }) => text).join('\n') }
}

hostSuite('esbuild', {
  packages: forEsbuild,
  external: 'asset',
  async build({ folder, options }) {
    const { exports, read, warnings } = await build(folder, options)
    const css = options.defaultExport ? '' : read('entry.css')
    return {
      html: render(exports.default),
      code: read('entry.mjs'),
      css,
      warnings,
      readAsset: read,
    }
  },
})

test("images follow the user's loader, and keep their fragment", async () => {
  const folder = makeProject({
    'a.svg': square(),
    'a.css': 'a { mask: url(a.svg#part) }',
    'entry.js': `import './a.css'; export { default } from './a.svg?url'`,
  })
  expect((await build(folder)).read('entry.css')).toMatch(/\.\/a-\w+\.svg#part/)
  const { exports } = await build(folder, {}, { loader: { '.svg': 'dataurl' } })
  expect(exports.default).toMatch(/^data:image\/svg/)
})

test('an import that asks for a type is left to esbuild, beside the component', async () => {
  const folder = makeProject({
    'a.svg': square(),
    'entry.js': `export { default as text } from './a.svg' with { type: 'text' }
      export { default as bytes } from './a.svg' with { type: 'bytes' }
      export const lazy = import('./a.svg', { with: { type: 'text' } })
      export { default as Icon } from './a.svg'`,
  })
  const { text, bytes, lazy, Icon } = (await build(folder, {}, { target: 'node20' })).exports
  expect([text, String(Buffer.from(bytes)), (await lazy).default]).toEqual(Array(3).fill(square()))
  expect(render(Icon)).toContain('#123456')
})

test('with no output folder, an image is inlined', async () => {
  const folder = makeProject({
    'a.svg': square(),
    'entry.js': `export { default } from './a.svg?url'`,
  })
  const settings = { ...settingsFor(folder), outfile: undefined, write: false }
  expect((await esbuild.build(settings)).outputFiles[0].text).toContain('data:image/svg')
})

test("packages, their exports and aliases are resolved by esbuild's rules", async () => {
  const folder = makeProject({
    'node_modules/set/package.json': '{ "exports": { "./*": "./svg/*.svg" } }',
    'node_modules/set/svg/a.svg': square('#111111'),
    'icons/b.svg': square('#222222'),
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./icons/*"] } } }',
    'entry.js': `export { default as A } from 'set/a'; export { default as B } from '@/b.svg?react'
      export { default as C } from 'lucide-static/icons/x.svg'`,
  })
  const { exports } = await build(folder, { typescript: true, babel: false })
  expect(render(exports.A)).toContain('#111')
  expect(render(exports.B)).toContain('#222')
  expect(render(exports.C)).toContain('lucide-x')
})

test('an excluded file is an image, unless ?react asks', async () => {
  const folder = makeProject({
    'photos/a.svg': square(),
    'entry.js': `export { default as url } from './photos/a.svg'
      export { default as Icon } from './photos/a.svg?react'`,
  })
  const { exports, read } = await build(folder, { exclude: 'photos' })
  expect(read(exports.url)).toBe(square())
  expect(render(exports.Icon)).toContain('#123456')
})

test('a drawing is a file even where images are inlined, and minds its origin', async () => {
  const folder = makeProject({ 'a.svg': square(), 'entry.js': `export { default } from './a.svg'` })
  const { exports, read } = await build(
    folder,
    { external: true },
    { loader: { '.svg': 'dataurl' } },
  )
  expect(read(render(exports.default).match(/<use href="(.*?)#/)[1])).toContain('#123456')
  expect(read('entry.mjs')).not.toContain('#123456')

  const abroad = await build(folder, { external: true }, { publicPath: 'https://cdn.example/' })
  expect(render(abroad.exports.default)).toMatch(/<image [^>]*href="https:\/\/cdn\.example\/a\./)
})

test('with no output folder, ?external stays inline and says why', async () => {
  const entry = `export { default } from './a.svg?external'`
  const folder = makeProject({ 'a.svg': square(), 'entry.js': entry })
  const settings = { ...settingsFor(folder), outfile: undefined, write: false }
  const { outputFiles, warnings } = await esbuild.build(settings)
  expect(outputFiles[0].text).toContain('#123456')
  expect(warnings[0].text).toMatch(/a\.svg: .*outdir/)
})

test("a missing file gets esbuild's own message", async () => {
  const folder = makeProject({ 'entry.js': `export { default } from './gone.svg?react'` })
  await expect(build(folder)).rejects.toThrow('Could not resolve "./gone.svg?react"')
})

test('watch mode notices the file, a new config and its repair', async () => {
  const folder = makeProject({ 'a.svg': square(), 'entry.js': `export { default } from './a.svg'` })
  let last = ''
  const settings = { ...settingsFor(folder), write: false }
  const record = ({ errors, outputFiles }) => void (last = errors[0]?.text ?? outputFiles[0].text)
  settings.plugins.push({ name: 'record', setup: ({ onEnd }) => onEnd(record) })
  const context = await esbuild.context(settings)
  onTestFinished(() => context.dispose())
  await context.watch()
  const shows = (files, text) => {
    writeFiles(folder, files)
    return vi.waitFor(() => expect(last).toContain(text), 20_000)
  }
  await shows({}, '#123456')
  await shows({ 'a.svg': square('#654321') }, '#654321')
  await shows({ '.svgrrc': 'icon: [' }, 'Invalid JSON or YAML')
  await shows({ '.svgrrc': 'icon: 2em' }, '2em')
})
