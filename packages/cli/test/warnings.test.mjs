import { describe, expect, test } from 'vitest'
import { quick, svg, useCli } from './project.mjs'

const makeProject = useCli()
const a = { 'icons/a.svg': svg() }
const vite = { 'package.json': '{ "devDependencies": { "vite": "8" } }' }
const strays = Object.fromEntries(
  ['line/bell', 'line/home', 'bold/bell-bold', 'bold/home-bold', 'bold/bell-bold copy'].map(
    (name) => [`icons/${name}.svg`, svg()],
  ),
)

describe.concurrent("the command's own warning", () => {
  test.each([
    ['repeated-name', a, '--value-props ink=#334,ink=#223', /ink=#334 is dropped/],
    ['jsx-in-js', { ...a, ...vite }, '', /--ext jsx/],
    ['reserved-name', { 'icons/com-1.svg': svg() }, '', /com-1\.svg: Windows .*Com1\.js/],
    ['stray-variant', strays, '--variants line,bold', /bell-bold copy\.svg: /],
    ['renamed-export', { 'icons/c.svg': svg(), 'icons/c++.svg': svg() }, '', /CPlusPlus/],
    ['variants', a, '--variants line', /no folder/],
    ['library', { ...a, 'package.json': '{}' }, '--library', /"type": "module"/],
    ['bad-config', { ...a, 'tsconfig.json': '{ "extends": "./no" }' }, '--typescript', /tsconfig/],
  ])('%s follows the option', async (code, files, line, text) => {
    const project = makeProject(files)
    const flags = [...quick, ...line.split(' ').filter(Boolean), '--silent', '-d', 'out', 'icons']
    const shown = (level) => expect.stringMatching(`^${level} .*\\(${code}\\)\n(The option.*\n)?$`)

    const refused = await project.run('--warnings', `${code}=error`, ...flags)
    expect(refused).toMatchObject({ status: 1, stderr: shown('error') })
    expect(project.has('out')).toBe(false)
    const warned = await project.run(...flags)
    expect(warned).toMatchObject({ status: 0, stderr: shown('warning') })
    expect(warned.stderr).toMatch(text)
    const off = await project.run('--warnings', `${code}=off`, ...flags)
    expect(off).toMatchObject({ status: 0, stderr: '' })
  })

  test('about a namesake fails the second run too', async () => {
    const project = makeProject({ ...a, 'out/index.tsx': 'start()' })
    for (const _ of [1, 2]) {
      const result = await project.run(...quick, '--warnings', 'error', '-d', 'out', 'icons')
      expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('(name-clash)') })
    }
  })

  test.each([
    [vite, '--ext jsx'],
    [vite, '--ext js'],
    [vite, '--typescript'],
    [{ 'package.json': '{ "dependencies": { "next": "16", "vite": "8" } }' }, '--memo'],
    [{ 'icons/console.svg': svg(), 'icons/com-10.svg': svg() }, '--value-props a=red,a=red'],
  ])('is not given for %j with %s', async (files, line) => {
    const project = makeProject({ ...a, ...files })
    expect((await project.run(...quick, ...line.split(' '), '-d', 'out', 'icons')).stderr).toBe('')
  })
})

test.concurrent('a stray file takes no variant from the other icons', async () => {
  const project = makeProject(strays)
  await project.run(...quick, '--variants', 'line,bold', '-d', 'out', 'icons')
  expect(project.list('out')).toEqual(['Bell.js', 'BellBoldCopy.js', 'Home.js', 'index.js'])
})

describe.concurrent("a file's warning", () => {
  const scripted = svg('<path d="M0 0h9v9z" onclick="go()"/>')

  test('is shown once with a count, from threads, from the cache and when printing', async () => {
    const files = Array.from({ length: 14 }, (_, at) => [`icons/i${at + 10}.svg`, scripted])
    const project = makeProject(Object.fromEntries(files))
    for (const flags of [['--threads', '2', '-d', 'out'], ['-d', 'out'], []]) {
      const { stderr } = await project.run(...quick, ...flags, 'icons')
      expect(stderr).toMatch(
        /^warning icons.i10\.svg.*\n {2}14 times, also in icons.i11.* and 3 more\n$/,
      )
    }
  })

  test('as an error keeps the last good component and symbol, whatever the cache holds', async () => {
    const project = makeProject({ ...a, 'icons/b.svg': svg() })
    const run = (...flags) =>
      project.run(...quick, ...flags, '--clean', '--sprite', 'out/sheet.svg', '-d', 'out', 'icons')
    await run()
    const before = project.contents('out')
    project.write({ 'icons/a.svg': scripted.replace('h9', 'h8') })
    expect((await run('--warnings', 'error', '--threads', '2')).status).toBe(1)
    expect(project.contents('out')).toEqual(before)
    expect((await run()).status).toBe(0)
    expect((await run('--warnings', 'error')).status).toBe(1)
    expect((await run('--warnings', 'off')).stderr).toBe('')
  })
})
