import fs from 'node:fs'
import path from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { useInstalledHost } from '../install/host.mjs'
import { checkout } from './project.mjs'
import { jestPackages, runJest } from './run-jest.mjs'

const { makeProject, require } = await useInstalledHost(jestPackages())
const { withSvgcast } = require('svgcast/jest')

test.each([
  ['CommonJS', 'jest.config.js', false],
  ['ES modules', 'esm/jest.config.js', true],
])('real Jest runs jest-fixtures as %s', async (_, config, esm) => {
  const check = 'node_modules/lucide-static/icons/check.svg'
  const files = { [check]: fs.readFileSync(path.join(checkout, check)) }
  const folder = makeProject(files, { copyOf: path.join(checkout, 'jest-fixtures') })
  expect(await runJest(folder, { esm, flags: ['--config', config] })).toMatch(
    /Tests: +4 passed, 4 total/,
  )
})

test('an option that cannot reach the workers is refused', () => {
  expect(() => withSvgcast({}, { template: () => [] })).toThrow(/"template".*svgr\.config\.js/)
})

test.each([
  ['for a moment, as a virus scanner does', 2, false],
  ['for good, since another worker has the same file open', Infinity, true],
])('a generated file is written though Windows refuses %s', (_, times, isThere) => {
  const { renameSync } = fs
  let refusals = 0
  const spy = vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
    if (refusals++ >= times) return renameSync(from, to)
    if (isThere) fs.copyFileSync(from, to)
    throw Object.assign(new Error('EPERM: operation not permitted'), { code: 'EPERM' })
  })
  onTestFinished(() => spy.mockRestore())
  const { resolver } = withSvgcast({ rootDir: makeProject() })
  expect(refusals).toBeGreaterThan(2)
  expect(fs.readdirSync(path.dirname(resolver))).toEqual([path.basename(resolver)])
  expect(require(resolver)).toBeTypeOf('function')
})
