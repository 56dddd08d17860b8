import { expect, test } from 'vitest'
import { removeStyle } from '../../../src/plugins/remove-style.js'
import { edited } from './edited.mjs'

test('drops style attributes, and no stylesheet', () => {
  const markup = '<style>a{}</style><path style="fill:red"/>'
  expect(edited(removeStyle, markup, { removeStyle: true })).toBe('<style>a{}</style><path/>')
})

test('does nothing by default', () => {
  const markup = '<path style="fill:red"/>'
  expect(edited(removeStyle, markup)).toBe(markup)
})
