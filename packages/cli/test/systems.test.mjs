import { describe, expect, test } from 'vitest'
import { bin, quick, svg, useCli } from './project.mjs'

const makeProject = useCli()
const icons = { 'icons/a.svg': svg(), 'icons/b.svg': svg() }

describe.concurrent('on a Node that is too old', () => {
  const node18 = `Object.defineProperty(process.versions, 'node', { value: '18.20.5' })
    delete Array.prototype.toReversed`
  const run = (...args) =>
    makeProject({ ...icons, 'old.cjs': node18 }).node('-r', './old.cjs', bin, ...args)

  test.each([[['icons']], [['-d', 'out', 'icons']]])('%j gives one sentence', async (args) => {
    const stderr = 'error svgcast needs Node 20.19 or later, and this is Node 18.20.5.\n'
    expect(await run(...args)).toMatchObject({ status: 1, stderr })
  })

  test('a command that needs nothing newer works', async () => {
    expect(await run(...quick, 'icons/a.svg')).toMatchObject({ status: 0, stderr: '' })
  })
})

test.concurrent.each([
  [2, 0, ['A.js']],
  [Infinity, 1, []],
])(
  'a rename that is refused %d times gives exit %d, and leaves no draft',
  async (times, status, files) => {
    const scanner = `const fs = require('fs'), { renameSync } = fs
    let left = ${times}
    fs.renameSync = (from, to) => {
      if (to.endsWith('A.js') && left-- > 0) throw Object.assign(new Error('EPERM: not permitted'), { code: 'EPERM' })
      renameSync(from, to)
    }`
    const project = makeProject({ ...icons, 'scanner.cjs': scanner })
    const result = await project.node(
      '-r',
      './scanner.cjs',
      bin,
      ...quick,
      '-d',
      'out',
      'icons/a.svg',
    )
    expect([result.status, project.list('out')]).toEqual([status, files])
  },
)
