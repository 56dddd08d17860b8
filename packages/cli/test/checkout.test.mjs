// What formatters, Git and other systems' disks do to files between two runs.
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { checkout, quick, svg, useCli } from './project.mjs'

const makeProject = useCli()
const prettier = path.join(checkout, 'node_modules/prettier/bin/prettier.cjs')

describe.concurrent('in a checkout with CRLF line ends', () => {
  test.each([
    [{ endOfLine: 'auto' }, ['--sprite', 'out/sheet.svg', '--preview', 'out/page.html'], 0],
    [{ endOfLine: 'lf' }, ['--library', '--clean'], 0],
    [{ endOfLine: 'lf' }, [], 1],
  ])('under %j, --check with %j exits with %i', async (config, flags, status) => {
    const project = makeProject({ 'icons/a.svg': svg(), '.prettierrc': JSON.stringify(config) })
    const run = (...more) => project.run('--no-svgo', ...flags, ...more, '-d', 'out', 'icons')
    await run()
    for (const [name, text] of Object.entries(project.contents('out')))
      project.write({ [`out/${name}`]: text.replaceAll('\n', '\r\n') })
    expect((await run('--check')).status).toBe(status)
  })
})

describe.concurrent('beside Prettier', () => {
  test('a formatted preview page is rebuilt', async () => {
    const project = makeProject({ 'icons/a.svg': svg() })
    const run = () => project.run(...quick, '--preview', 'page.html', 'icons')
    await run()
    expect((await project.node(prettier, '--write', 'page.html')).status).toBe(0)
    project.write({ 'icons/bell.svg': svg() })
    expect(await run()).toMatchObject({ status: 0, stderr: '' })
    expect(project.read('page.html')).toContain('Bell')
  })

  test("--clean's mark goes below the pragma, and still counts", async () => {
    const project = makeProject({
      'icons/a.svg': svg(),
      'icons/b.svg': svg(),
      '.prettierrc': '{ "insertPragma": true }',
    })
    const run = (...inputs) => project.run('--clean', '--no-cache', '-d', 'out', ...inputs)
    await run('icons')
    expect(await project.node(prettier, '--check', 'out')).toMatchObject({ status: 0 })
    await run('icons/a.svg')
    expect(project.list('out')).toEqual(['A.js'])
  })
})

test.concurrent("--library's mark does not let --clean delete", async () => {
  const project = makeProject({ 'icons/a.svg': svg(), 'icons/b.svg': svg() })
  await project.run(...quick, '--library', '-d', 'out', 'icons')
  await project.run(...quick, '--library', '--clean', '-d', 'out', 'icons/a.svg')
  expect(project.list('out')).toEqual(expect.arrayContaining(['B.js', 'B.d.ts', 'index.js']))
})

test.concurrent('on a disk that ignores case, a file takes its new spelling', async () => {
  const project = makeProject({
    'icons/bell.svg': svg(),
    // As on macOS and Windows, a path finds the entry that differs from it only in case.
    'ignore-case.cjs': `const fs = require('fs'), path = require('path')
      const { readdirSync, existsSync, renameSync } = fs
      const stored = (file) => {
        if (typeof file !== 'string' || !existsSync(path.dirname(file))) return file
        const same = (name) => name.toLowerCase() === path.basename(file).toLowerCase()
        const name = file.includes(path.sep + 'out' + path.sep) && readdirSync(path.dirname(file)).find(same)
        return name ? path.join(path.dirname(file), name) : file
      }
      for (const [owner, name] of [[fs, 'statSync'], [fs, 'lstatSync'], [fs, 'readFileSync'], [fs.realpathSync, 'native']]) {
        const real = owner[name]
        owner[name] = (file, ...rest) => real(stored(file), ...rest)
      }
      fs.renameSync = (from, to) => renameSync(from, stored(to) === from ? to : stored(to))`,
  })
  const env = { NODE_OPTIONS: '--require ./ignore-case.cjs' }
  const run = (...flags) =>
    project.start([...quick, '--clean', ...flags, '-d', 'out', 'icons'], { env }).done
  await run()
  expect((await run('--filename-case', 'kebab', '--check')).stderr).toMatch(/bell\.js is out of/)
  expect(project.list('out')).toEqual(['Bell.js', 'index.js'])
  await run('--filename-case', 'kebab')
  expect(project.list('out')).toEqual(['bell.js', 'index.js'])
  await run()
  expect(project.list('out')).toEqual(['Bell.js', 'index.js'])
})
