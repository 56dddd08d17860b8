import { loadConfig } from '@svgcast/core'
import { expect, test } from 'vitest'
import { errorOf, makeProject } from './config-project.mjs'

function load(name, code) {
  const project = makeProject({ [name]: code })
  return loadConfig.sync({ configFile: project.at(name) }, { filePath: project.at('a.svg') })
}

test.each([
  ['config.ts', 'export default {\n  icon: true,\n  memo: ,\n}', 3],
  ['config.mjs', 'export default {\n  memo: true true }', 2],
  ['config.cjs', 'module.exports = {\n  memo: true', 2],
  ['config.js', 'export default { memo: true }\n/* never closed', 2],
])('a syntax error in %s is reported with its line', (name, code, line) => {
  const error = errorOf(() => load(name, code))
  expect(error.code).toBe('bad-config')
  expect(error.message).toMatch(new RegExp(`(Unexpected|Unterminated).*${name}:${line}:`))
})

test('a config that ends in a comment loads', () => {
  expect(load('config.ts', 'export default { memo: true } as object // done').memo).toBe(true)
})
