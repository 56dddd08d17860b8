import { expect, test } from 'vitest'
import { printNotices } from '../../../src/print/notices.js'
import { compiled, componentOf, fileOf, markupOf, run } from '../compiled.mjs'

const source = fileOf('<g><path d="M0 0h9"/></g><circle r="4" fill="red"/>')

test.each(['classic', 'automatic'])('the %s runtime draws the file', (jsxRuntime) => {
  expect(markupOf(componentOf(source, { jsxRuntime }), { id: 'a' })).toBe(
    '<svg viewBox="0 0 9 9" id="a"><g><path d="M0 0h9"></path></g><circle r="4" fill="red"></circle></svg>',
  )
})

test('an element is built once, unless it reads a prop', () => {
  const Icon = componentOf(source, { valueProps: { ink: 'red' } })
  const [first, second] = ['blue', 'teal'].map((ink) => Icon({ ink }).props.children)
  expect(second[0]).toBe(first[0])
  expect([first[1].props.fill, second[1].props.fill]).toEqual(['blue', 'teal'])
})

test('babel: false leaves the JSX', () => {
  expect(compiled(source, { babel: false }, { format: 'esm' }).code).toContain('<circle')
})

test('a host may redirect an import, and replace the default export', () => {
  const form = {
    format: 'cjs',
    importPath: (specifier) => `layer/${specifier}`,
    exportDefault: (variable) => `exports.wrapped = ${variable}`,
  }
  const exports = run(compiled(source, {}, form).code, {
    'layer/react': { createElement: (tag) => ({ tag, props: {} }) },
  })
  expect(Object.keys(exports)).toEqual(['wrapped'])
  expect(exports.wrapped({}).tag).toBe('svg')
})

test.each([
  [[' MIT ', ' MIT '], '/*! MIT */\n'],
  [['a */ go()'], '/*! a * / go() */\n'],
  [['@jsxImportSource other'], '/*! @ jsxImportSource other */\n'],
])('the notices %j stay a comment that steers nothing', (notices, expected) => {
  expect(printNotices(notices)).toBe(expected)
})
