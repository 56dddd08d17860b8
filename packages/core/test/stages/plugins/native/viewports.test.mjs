import { expect, test } from 'vitest'
import { viewports } from '../../../../src/plugins/native/viewports.js'
import { edited } from '../edited.mjs'

test('makes a transformed group of a nested svg', () => {
  const markup =
    '<g><svg x="4" width="20" height="20" viewBox="0 0 2 2" overflow="visible"><rect width="50%"/></svg></g>'
  expect(edited(viewports, markup)).toBe(
    '<g><g><g transform="matrix(10 0 0 10 4 0)"><rect width="1"/></g></g></g>',
  )
})

test('folds transform-origin into the transform', () => {
  const markup = '<path transform="scale(2)" transform-origin="center"/>'
  expect(edited(viewports, markup)).toBe(
    '<path transform="translate(20 20) scale(2) translate(-20 -20)"/>',
  )
})

test('resolves a percentage of the diagonal', () => {
  const markup = '<path stroke-dashoffset="10%"/>'
  expect(edited(viewports, markup)).toBe('<path stroke-dashoffset="4"/>')
})
