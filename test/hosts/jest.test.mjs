import path from 'node:path'
import { withSvgcast } from 'svgcast/jest'
import { expect, test } from 'vitest'
import { checkout, useProjects } from './project.mjs'
import { runJest } from './run-jest.mjs'

const makeProject = useProjects()

test.each([
  ['CommonJS', 'jest-fixtures/jest.config.js', false],
  ['ES modules', 'jest-fixtures/esm/jest.config.js', true],
])('real Jest runs jest-fixtures as %s', async (_, config, esm) => {
  const flags = ['--config', path.join(checkout, config)]
  expect(await runJest(makeProject(), { esm, flags })).toMatch(/Tests: +4 passed, 4 total/)
})

test('an option that cannot reach the workers is refused', () => {
  expect(() => withSvgcast({}, { template: () => [] })).toThrow(/"template".*svgr\.config\.js/)
})
