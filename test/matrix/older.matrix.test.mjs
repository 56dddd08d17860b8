// Versions from before the oldest that is supported either work, or say which one that is.
import { describe, expect, test } from 'vitest'
import { square } from '../hosts/render.mjs'
import { runJest } from '../hosts/run-jest.mjs'
import { useInstalledProjects } from '../install/shared.mjs'
import { runScript } from './project.mjs'
import { supported } from './versions.mjs'

const files = {
  'a.svg': square(),
  'index.html': '<script type="module" src="/entry.js"></script>',
  'entry.js': `import Icon from './a.svg'\nconsole.log(Icon)`,
}
const needs = (host) => `svgcast needs ${supported[host].name} ${supported[host].oldest} or later`

const viteBuild = `const { output } = await require('vite').build({
    logLevel: 'silent',
    plugins: [require('svgcast/vite')()],
    build: { write: false, rollupOptions: { external: ['react'] } },
  })
  console.log(output[0].code)`

describe('Vite 2', () => {
  const makeProject = useInstalledProjects(['vite@2'])

  test.each([
    ['a build', viteBuild],
    [
      'the dev server',
      `const server = { middlewareMode: true, hmr: false }
      await require('vite').createServer({ plugins: [require('svgcast/vite')()], server })
      process.exit()`,
    ],
  ])('%s names the oldest version', async (_, script) => {
    await expect(runScript(makeProject(files), script)).rejects.toThrow(needs('vite'))
  })
})

describe('Vite 3', () => {
  const makeProject = useInstalledProjects(['vite@3'])

  test('still builds', async () => {
    expect(await runScript(makeProject(files), viteBuild)).toMatch(/createElement.*#123456/s)
  })
})

describe('Rollup 1', () => {
  const makeProject = useInstalledProjects(['rollup@1'])

  test('names the oldest version', async () => {
    const script = `await require('rollup').rollup({ input: 'entry.js', plugins: [require('svgcast/vite')()] })`
    await expect(runScript(makeProject(files), script)).rejects.toThrow(needs('rollup'))
  })
})

describe('Jest 26', () => {
  const makeProject = useInstalledProjects(['jest@26', 'react@17'])

  test('gives components and URLs', async () => {
    const folder = makeProject({
      'a.svg': square(),
      'jest.config.js': `module.exports = require('svgcast/jest').withSvgcast({ testEnvironment: 'node' })`,
      'a.test.js': `test('a', () => {
        expect(require('./a.svg').default({}).type).toBe('svg')
        expect(require('./a.svg?url').default).toMatch(/^data:/)
      })`,
    })
    expect(await runJest(folder)).toMatch(/Tests: +1 passed, 1 total/)
  })
})

describe('Node 18', () => {
  const makeProject = useInstalledProjects([])
  const styled = square().replace('<path', '<style>path { stroke: red }</style><path')
  // What Node 18 lacks of the built-in methods.
  const asNode18 = `Object.defineProperty(process.versions, 'node', { value: '18.20.5' })
    for (const name of ['toReversed', 'toSorted', 'toSpliced', 'with']) delete Array.prototype[name]`
  const sentence = 'svgcast needs Node 20.19 or later, and this is Node 18.20.5.'
  const outcomeOf = (code) =>
    runScript(
      makeProject({ 'a.svg': square(), 'styled.svg': styled }),
      `${asNode18}
      const { transform } = require('svgcast')
      try { console.log(${code}) } catch (error) { console.log(error.reason) }`,
    )

  test.each([
    `require('svgcast/jest').process(fs.readFileSync('styled.svg', 'utf8'), process.cwd() + '/styled.svg')`,
    `await transform(fs.readFileSync('a.svg'), {}, { filePath: 'a.svg' })`,
  ])('%s names the oldest version', async (code) => {
    expect(await outcomeOf(code)).toBe(`${sentence}\n`)
  })

  test('what needs nothing newer works', async () => {
    const code = `transform.sync(fs.readFileSync('a.svg'), { prettier: false })`
    expect(await outcomeOf(code)).toContain('#123456')
  })
})
