import { expect, test } from 'vitest'
import { propsFor } from './props-for.mjs'

test(`widens a value that React's types refuse`, () => {
  expect(propsFor({ 'fill-rule': 'odd' }, { typescript: true })).toBe(
    '{...{ fillRule: "odd" } as object}',
  )
})

test('widens a style with a custom property', () => {
  expect(propsFor({ style: '--a:b' }, { typescript: true })).toBe(
    'style={{ "--a": "b" } as object}',
  )
})
