import { expect, test } from 'vitest'
import { fontUnits } from '../../../../src/plugins/native/font-units.js'
import { edited } from '../edited.mjs'

test('measures em and ex by the font size in force', () => {
  const markup = '<g font-size="50%"><rect width="2em" height="1ex"/></g>'
  expect(edited(fontUnits, markup)).toBe('<g font-size="50%"><rect width="16" height="4"/></g>')
})

test(`gives text a browser's default size`, () => {
  const markup = '<svg><text dy="1em"/></svg>'
  expect(edited(fontUnits, markup)).toBe('<svg font-size="16"><text dy="1em"/></svg>')
})

test('leaves text that has a size', () => {
  const markup = '<svg><text font-size="9"/></svg>'
  expect(edited(fontUnits, markup)).toBe(markup)
})
