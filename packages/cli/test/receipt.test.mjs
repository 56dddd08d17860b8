import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { svg, useCli } from './project.mjs'

const makeProject = useCli()
const spy = `process.on('exit', () =>
  require('fs').writeFileSync(process.env.SPY, Object.keys(require.cache).join()))`

/** A project whose command has run until it no longer needs core. */
async function settled(files = {}, inputs = ['art/icons']) {
  const project = makeProject({ 'art/icons/a.svg': svg('<script/>'), 'spy.cjs': spy, ...files })
  const run = async (env) => {
    const spying = { NODE_OPTIONS: '--require ./spy.cjs', SPY: 'loaded', ...env }
    const result = await project.start(['--no-svgo', '-d', 'out', ...inputs], { env: spying }).done
    return { ...result, loadsCore: /core.dist/.test(project.read('loaded')) }
  }
  const first = await run()
  // A file as new as the first run is not trusted until the second.
  await run()
  return { project, run, first }
}

describe.concurrent('a command with nothing to do', () => {
  test('answers without loading core', async () => {
    const { run, first } = await settled({ '.prettierrc': '{ "semi": false }' })
    const { status, stdout, stderr, loadsCore } = await run()
    expect({ status, stderr, loadsCore }).toEqual({
      status: 0,
      stderr: first.stderr,
      loadsCore: false,
    })
    expect(stdout).toMatch(/^1 file: 1 unchanged, 1 warning \(/)
  })

  test.each([
    ['a new file', { 'art/icons/b.svg': svg() }, 'index.js', './B'],
    ['a file in a new folder', { 'art/icons/more/c.svg': svg() }, 'more/index.js', './C'],
    ['an edited source', { 'art/icons/a.svg': svg('<circle r="4"/>') }, 'A.js', '<circle'],
    ['an edited output', { 'out/A.js': '' }, 'A.js', '<svg'],
    ['a new config above the sources', { 'art/.svgrrc': 'memo: true' }, 'A.js', 'memo('],
    ['a new config in .config', { '.config/svgrrc': 'memo: true' }, 'A.js', 'memo('],
    ['an edited package.json', { 'package.json': '{"svgr":{"memo":true}}' }, 'A.js', 'memo('],
    [
      "a formatter's config in the output",
      { 'out/.prettierrc': 'singleQuote: true' },
      'A.js',
      "'react'",
    ],
  ])('notices %s', async (_, change, output, expected) => {
    const { project, run } = await settled({ 'package.json': '{}', '.config/other': '' })
    expect((await run()).loadsCore).toBe(false)
    project.write(change)
    await run()
    expect(project.read(`out/${output}`)).toContain(expected)
  })

  test('notices a deleted source', async () => {
    const { project, run } = await settled({ 'art/icons/b.svg': svg() })
    fs.rmSync(project.path('art/icons/b.svg'))
    await run()
    expect(project.read('out/index.js')).not.toContain('./B')
  })

  test('runs a config that is a script every time', async () => {
    const config = { 'svgr.config.cjs': `module.exports = { memo: Boolean(process.env.MEMO) }` }
    const { project, run } = await settled(config)
    await run({ MEMO: 'yes' })
    expect(project.read('out/A.js')).toContain('memo(')
  })

  test('matches a glob every time', async () => {
    const { project, run } = await settled({}, ['art/*'])
    project.write({ 'art/more/b.svg': svg() })
    await run()
    expect(project.has('out/B.js')).toBe(true)
  })
})
