import { expect, test } from 'vitest'
import { cascade } from '../../../../src/plugins/native/cascade.js'
import { edited } from '../edited.mjs'

test('turns rules and styles into attributes, by the cascade', () => {
  const markup = '<style>path{fill:red!important}</style><path style="fill:blue;stroke-width:1in"/>'
  expect(edited(cascade, markup)).toBe('<path fill="red" stroke-width="96"/>')
})

test('falls back to a value that devices can read', () => {
  const markup = '<path fill="red" style="fill:color(display-p3 1 0 0)"/>'
  expect(edited(cascade, markup)).toBe('<path fill="red"/>')
})

test('warns of a value that they cannot', () => {
  const markup = '<rect x="1 2"/>'
  expect(edited(cascade, markup)).toBe('<rect/> | dropped-attribute')
})
