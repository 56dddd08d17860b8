import { expect, test } from 'vitest'
import { inheritance } from '../../../../src/plugins/native/inheritance.js'
import { edited } from '../edited.mjs'

test('writes an inherited marker on each shape that takes one', () => {
  const markup = '<g marker-end="url(#m)"><path/></g>'
  expect(edited(inheritance, markup)).toBe('<g><path marker-end="url(#m)"/></g>')
})

test('gives a clipped element the rule of its clip', () => {
  const markup = '<clipPath id="c"><path/></clipPath><g clip-path="url(#c)"/>'
  expect(edited(inheritance, markup)).toBe(
    '<clipPath id="c"><path/></clipPath><g clip-path="url(#c)" clip-rule="nonzero"/>',
  )
})

test('gives a pattern the paint of its ancestors', () => {
  const markup = '<g fill="red"><pattern><path/></pattern></g>'
  expect(edited(inheritance, markup)).toBe(
    '<g fill="red"><pattern fill="red"><path/></pattern></g>',
  )
})
