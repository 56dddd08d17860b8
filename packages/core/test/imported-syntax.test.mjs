// Hosts do not compile what a loader gives them, and Next.js 13 to 15 promise Safari 12.
import { createRequire } from 'node:module'
import { compileModule, resolveOptions } from '@svgcast/core'
import { transformSync } from 'esbuild'
import { createElement } from 'react'
import { expect, test, vi } from 'vitest'
import { renderAll, run, svg } from './rendered.mjs'

const require = createRequire(import.meta.url)
const source = svg(
  `<title>Sun</title><style>path:hover{fill:red}</style><linearGradient id="g"/>
  <path class="ray" d="M0 0h4v4z" fill="url(#g)" stroke="red" stroke-width="2" style="color:red"/>
  <circle r="1" fill="currentColor"/>`,
  'width="40" height="20" viewBox="0 0 40 20" class="sun" style="opacity:.5"',
)

function compiled(given, format = 'cjs') {
  const { options } = resolveOptions({ options: { runtimeConfig: false, svgo: false, ...given } })
  return compileModule(source, options, { format }).code
}

test.each([
  {},
  { reactVersion: 19, jsxRuntime: 'automatic', ref: true, memo: true },
  { preact: true },
  { typescript: true, titleProp: true, descProp: true },
  { a11y: true },
  { sizeProp: true },
  { sizeProp: true, icon: true, dimensions: 'scale' },
  { valueProps: { ink: 'red', weight: 'strokeWidth' } },
  { native: true, sizeProp: true },
])('an imported module is ES2018 under %j', (options) => {
  for (const code of ['esm', 'cjs'].map((format) => compiled(options, format))) {
    const [old, newest] = ['es2018', 'esnext'].map((target) => transformSync(code, { target }).code)
    expect(old).toBe(newest)
  }
})

test.each([
  [{}, '40'],
  [{ size: null }, '40'],
  [{ size: 0 }, '0'],
  [{ size: 8, width: 9 }, '9'],
])('only a missing size falls back: %j', (props, width) => {
  const Icon = run(compiled({ sizeProp: true, dimensions: 'scale' })).default
  expect(renderAll(createElement(Icon, props))[0].attributes.width).toBe(width)
})

test('outside a render a component still draws, but any other error of a hook is thrown', () => {
  const withUseId = (useId) => {
    const exports = {}
    const React = { ...require('react'), captureOwnerStack: undefined, useId }
    new Function('exports', 'require', compiled({}))(exports, () => React)
    return exports.default
  }
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  expect(withUseId(require('react').useId)({}).type).toBe('svg')
  logged.mockRestore()

  const failing = (message) => () => {
    throw new Error(message)
  }
  for (const message of ['Invalid hook call.', 'Minified React error #321;']) {
    expect(withUseId(failing(message))({}).type).toBe('svg')
  }
  const other = 'Rendered more hooks than during the previous render.'
  expect(() => withUseId(failing(other))({})).toThrow(other)
})
