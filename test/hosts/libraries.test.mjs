import path from 'node:path'
import * as esbuild from 'esbuild'
import { rollup } from 'rollup'
import inEsbuild from 'svgcast/esbuild'
import inRollup from 'svgcast/vite'
import { expect, test } from 'vitest'
import { useProjects } from './project.mjs'
import { square } from './render.mjs'

const makeProject = useProjects()
const libraryWith = (files) =>
  makeProject({
    'package.json': '{ "peerDependencies": { "react": "*" } }',
    'a.svg': square(),
    'index.js': `export { default as Art } from './a.svg?external'
      export { default as url } from './a.svg?url'`,
    ...files,
  })

async function withEsbuild(folder, settings) {
  const { outputFiles, warnings } = await esbuild.build({
    absWorkingDir: folder,
    entryPoints: ['index.js'],
    bundle: true,
    format: 'esm',
    external: ['react'],
    outdir: 'dist',
    write: false,
    logLevel: 'silent',
    plugins: [inEsbuild()],
    ...settings,
  })
  return { files: outputFiles.map(({ text }) => text), warnings: warnings.map(({ text }) => text) }
}

async function withRollup(folder) {
  const warnings = []
  const bundle = await rollup({
    input: path.join(folder, 'index.js'),
    external: /^react/,
    plugins: [inRollup()],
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
