import { expect, test } from 'vitest'
import { parseModule } from '../../../src/ast/babel.js'
import { isScript, toCommonJs } from '../../../src/print/commonjs.js'
import { generate } from '../../../src/print/generate.js'
import { run } from '../compiled.mjs'

const modules = { marked: { __esModule: true, default: 1, a: 2 }, plain: { a: 3 } }

test.each([
  ['export default 1', { default: 1 }],
  ['export { a as b }; const a = 1', { b: 1 }],
  ['export const { a, b: [c = 2] } = { a: 1, b: [] }', { a: 1, c: 2 }],
  ['import one, { a as two } from "marked"; export { one, two }', { one: 1, two: 2 }],
  ['import whole from "plain"; export default whole.a', { default: 3 }],
  ['export { default, a as b } from "marked"', { default: 1, b: 2 }],
  ['export * from "plain"; export * as all from "plain"', { a: 3, all: { a: 3 } }],
])('%s exports %j', (code, expected) => {
  const exports = run(generate(toCommonJs(parseModule(code))), modules)
  expect({ ...exports }).toEqual(expected)
  expect(exports.__esModule).toBe(true)
})

test.each([
  ['module.exports = 1', true],
  ['import type { A } from "a"; module.exports = 1', true],
  ['import "a"', false],
  ['export {}', false],
])('%s is a script: %s', (code, expected) => {
  expect(isScript(parseModule(code))).toBe(expected)
})
