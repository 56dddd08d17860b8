import { expect, test } from 'vitest'
import { propsFor } from './props-for.mjs'

test(`gives React's names, and leaves data attributes`, () => {
  expect(propsFor({ 'fill-rule': 'evenodd', 'data-a-b': 'x' })).toBe(
    'fillRule="evenodd" data-a-b="x"',
  )
})

test(`leaves SVG's names for Preact`, () => {
  expect(propsFor({ 'fill-rule': 'evenodd' }, { dialect: 'preact' })).toBe('fill-rule="evenodd"')
})
