import { expect, test } from 'vitest'
import { inlineStyles } from '../../../src/plugins/inline-styles.js'
import { edited } from './edited.mjs'

test('turns a rule into attributes, and keeps the class', () => {
  const markup = '<style>.a{fill:red}</style><path class="a"/>'
  expect(edited(inlineStyles, markup)).toBe('<path class="a" fill="red"/>')
})

test('turns a style attribute into attributes', () => {
  const markup = '<path style="fill:red"/>'
  expect(edited(inlineStyles, markup)).toBe('<path fill="red"/>')
})

test('writes an rgb() colour short, unless it is translucent', () => {
  const markup = '<path style="fill:rgb(42,42,41);stroke:rgb(1,2,3,.5)"/>'
  expect(edited(inlineStyles, markup)).toBe('<path fill="#2a2a29" stroke="rgb(1,2,3,.5)"/>')
})

test('does nothing without SVGO', () => {
  const markup = '<path style="fill:red"/>'
  expect(edited(inlineStyles, markup, { svgo: false })).toBe(markup)
})
