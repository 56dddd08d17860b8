import fs from 'node:fs'
import prettier from 'prettier'
import { expect, onTestFinished, test, vi } from 'vitest'
import { svg, useCli } from '../../packages/cli/test/project.mjs'

const makeProject = useCli()
const paths = 'svgcast-paths.svg.d.ts'
const soon = (check) => vi.waitFor(check, { timeout: 60_000 })

test('it writes only declarations, whatever else the config asks for, and then leaves them alone', async () => {
  const project = makeProject({
    '.svgrrc': '{ "outDir": "out", "sizeProp": true }',
    'in/arrow-left.svg': svg(),
    'in/sub/Logo.SVG': svg(),
  })
  expect(await project.run('--types', 'in')).toMatchObject({ status: 0, stderr: '' })
  expect(project.list('.').filter((name) => !/\.svg(rrc)?$/i.test(name))).toEqual([
    'in/arrow-left.svg.d.ts',
    'in/sub/Logo.SVG.d.ts',
    `in/${paths}`,
  ])
  const text = project.read('in/arrow-left.svg.d.ts')
  expect(text).toMatch(/declare const ArrowLeft: [^]*size\?[^]*export default ArrowLeft/)
  expect(text.length).toBeLessThan(1000)
  for (const flags of [[], ['--no-cache'], ['--check']]) {
    expect((await project.run('--types', 'in', ...flags)).stdout).toMatch(
      /^Declarations: 2 unchanged/,
    )
  }
})

test("the props are those of --library's declaration", async () => {
  const project = makeProject({ 'in/bell.svg': svg('<path fill="red" d="M0 0h9v9z"/>') })
  const flags = ['--a11y', '--ref', '--value-props', 'accent=red', '--name-pattern', '{name}Icon']
  await project.run('--types', 'in', ...flags)
  await project.run('--library', '--no-prettier', '-d', 'out', 'in', ...flags)
  const declared = (name) => project.read(name).replace(/[^]*declare/, '')
  expect(declared('in/bell.svg.d.ts')).toContain('accent?')
  expect(declared('in/bell.svg.d.ts')).toBe(declared('out/BellIcon.d.ts'))
})

test("in a whole project, it leaves out the build's output and the caches of tools", async () => {
  const names = ['src/a.svg', 'src/build/b.svg', 'dist/c.svg', '.next/d.svg', 'node_modules/e.svg']
  const project = makeProject(Object.fromEntries(names.map((name) => [name, svg()])))
  await project.run('--types', '.')
  const written = project.list('.').filter((name) => name.endsWith('.ts'))
  expect(written).toEqual(['src/a.svg.d.ts', 'src/build/b.svg.d.ts', paths])
})

test('--check names what is missing, stale or left over, and changes nothing', async () => {
  const project = makeProject({ 'in/a.svg': svg(), 'in/b.svg': svg() })
  await project.run('--types', 'in')
  fs.rmSync(project.path('in/b.svg'))
  project.write({ 'in/a.svg': svg('<circle r="4"/>'), 'in/c.svg': svg() })
  const before = project.contents('in')
  const { status, stderr } = await project.run('--types', 'in', '--check')
  expect(status).toBe(1)
  expect(stderr).toMatch(
    /b\.svg\.d\.ts has no source[^]*a\.svg\.d\.ts is out[^]*c\.svg\.d\.ts is out/,
  )
  expect(project.contents('in')).toEqual(before)
})

test('a formatter and CRLF line ends do not make a declaration stale', async () => {
  const project = makeProject({ 'in/a.svg': svg() })
  const flags = ['--types', 'in', '--size-prop', '--a11y', '--display-name']
  await project.run(...flags)
  const style = { parser: 'typescript', semi: false, singleQuote: true, endOfLine: 'crlf' }
  for (const name of ['in/a.svg.d.ts', `in/${paths}`]) {
    project.write({ [name]: await prettier.format(project.read(name), style) })
  }
  expect(await project.run(...flags, '--check')).toMatchObject({ status: 0, stderr: '' })
})

test("a person's declarations stay, and ours go with their files", async () => {
  const theirs = {
    'in/a.svg.d.ts': 'export default 1',
    'in/b.d.svg.ts': '',
    'in/gone.svg.d.ts': '',
  }
  const sources = ['in/a.svg', 'in/b.svg', 'in/c.svg']
  const project = makeProject({
    ...theirs,
    ...Object.fromEntries(sources.map((name) => [name, svg()])),
  })
  expect((await project.run('--types', 'in', '--force')).stdout).toContain(
    '1 written, 2 declared by hand',
  )
  for (const name of sources) fs.rmSync(project.path(name))
  await project.run('--types', 'in')
  expect(project.contents('.')).toEqual(theirs)
})

test('a broken file gives its usual error, and the others are declared', async () => {
  const project = makeProject({ 'in/a.svg': '<svg><g></svg>', 'in/b.svg': svg() })
  const { status, stderr } = await project.run('--types', 'in')
  expect(status).toBe(1)
  expect(stderr).toBe((await project.run('in/a.svg')).stderr)
  expect(project.list('in')).toEqual(['a.svg', 'b.svg', 'b.svg.d.ts', paths])
})

test.each([
  [[], /needs a folder/],
  [['none'], /none does not exist/],
  [['in/a.svg'], /takes folders/],
  [['in', '-d', 'out'], /does not go with --out-dir/],
])('it refuses %j', async (words, message) => {
  const { status, stderr } = await makeProject({ 'in/a.svg': svg() }).run('--types', ...words)
  expect(stderr).toMatch(message)
  expect(status).toBeGreaterThan(0)
})

test('--watch follows SVG and config files as they come, change and go', async () => {
  const project = makeProject({ 'in/a.svg': svg(), 'app/page.tsx': '' })
  const watcher = project.start(['--types', 'in', '--watch'])
  onTestFinished(() => watcher.child.kill())
  await soon(() => expect(watcher.stdout).toContain('Watching'))

  project.write({ 'in/new/b.svg': svg() })
  await soon(() => expect(project.has('in/new/b.svg.d.ts')).toBe(true))
  project.write({ '.svgrrc': '{ "sizeProp": ' })
  await soon(() => expect(watcher.stderr).toContain('.svgrrc'))
  project.write({ '.svgrrc': '{ "sizeProp": true }' })
  await soon(() => expect(project.read('in/a.svg.d.ts')).toContain('size?'))
  fs.rmSync(project.path('.svgrrc'))
  await soon(() => expect(project.read('in/a.svg.d.ts')).not.toContain('size?'))
  fs.rmSync(project.path('in/a.svg'))
  await soon(() => expect(project.has('in/a.svg.d.ts')).toBe(false))
  project.write({ 'app/in/namesake.svg': svg() })
  await soon(() => expect(project.read(`in/${paths}`)).toContain('namesake.svg'))
})
