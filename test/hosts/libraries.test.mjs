import path from 'node:path'
import { expect, test } from 'vitest'
import { useInstalledHost } from '../install/host.mjs'
import { forEsbuild, forRollup } from './packages.mjs'
import { square } from './render.mjs'

const { makeProject, require } = await useInstalledHost(forEsbuild)
const { require: requireForRollup } = await useInstalledHost(forRollup)
const libraryWith = (files) =>
  makeProject({
    'package.json': '{ "peerDependencies": { "react": "*" } }',
    'a.svg': square(),
    'index.js': `export { default as Art } from './a.svg?external'
      export { default as url } from './a.svg?url'`,
    ...files,
  })

async function withEsbuild(folder, settings) {
  const { outputFiles, warnings } = await require('esbuild').build({
    absWorkingDir: folder,
    entryPoints: ['index.js'],
    bundle: true,
    format: 'esm',
    external: ['react'],
    outdir: 'dist',
    write: false,
    logLevel: 'silent',
    plugins: [require('svgcast/esbuild')()],
    ...settings,
  })
  return { files: outputFiles.map(({ text }) => text), warnings: warnings.map(({ text }) => text) }
}

async function withRollup(folder) {
  const warnings = []
  const bundle = await requireForRollup('rollup').rollup({
    input: path.join(folder, 'index.js'),
    external: /^react/,
    plugins: [requireForRollup('svgcast/vite')()],
    onwarn: ({ message }) => warnings.push(message),
  })
  return { files: (await bundle.generate({})).output.map(({ code }) => code), warnings }
}

test.each([
  ['esbuild', withEsbuild],
  ['Rollup', withRollup],
])('under %s, a package with React as a peer emits no file to be served', async (_, build) => {
  const { files, warnings } = await build(libraryWith())
  expect(files).toEqual([expect.stringContaining('#123456')])
  expect(files[0]).toContain(`data:image/svg+xml;base64,${btoa(square())}`)
  expect(warnings).toEqual([expect.stringMatching(/a\.svg: .*a library cannot know/)])
})

test('with a public path, it does', async () => {
  const { files, warnings } = await withEsbuild(libraryWith(), { publicPath: '/assets' })
  expect([files.length, warnings]).toEqual([3, []])
})

test.each([
  [`export { default as A } from './a.svg'`, 1],
  [`import a from './a.svg?react'\nexport { a as A }`, 1],
  [`import a from './a.svg'\nexport default a`, 1],
  [`import a from './a.svg'\nexport const A: Icon = a`, 0],
  [`import a from './a.svg'\nconst A = () => a({})\nexport { A }`, 0],
])('in TypeScript, %j gets %i warnings about its declaration', async (code, count) => {
  const { warnings } = await withEsbuild(libraryWith({ 'a.ts': code }), { entryPoints: ['a.ts'] })
  expect(warnings).toEqual(Array(count).fill(expect.stringContaining('untyped-export')))
})

test('the option "warnings" covers that one', async () => {
  const files = { 'a.ts': `export { default } from './a.svg'` }
  const under = (level) =>
    withEsbuild(libraryWith({ ...files, '.svgrrc': `warnings: { untyped-export: '${level}' }` }), {
      entryPoints: ['a.ts'],
    })
  expect((await under('off')).warnings).toEqual([])
  await expect(under('error')).rejects.toThrow('untyped-export')
})
